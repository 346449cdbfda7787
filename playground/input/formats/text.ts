import type { Reading } from "../reading";

/** The text itself, without the line break that ends a file or a copied line. */
export function readText(written: string, isChosen: boolean): Reading {
  const text = written.replace(/(\r\n|\r|\n)$/, "");
  return {
    ...{ label: "Text", format: "text", kind: "string", isWeak: !isChosen },
    program: { kind: "json", text: JSON.stringify(text) },
    notices: [],
    root: () => ({ range: { start: 0, end: text.length } }),
  };
}
