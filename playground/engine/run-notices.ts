import type { Outline } from "../report/verdict/replies";
import type { Snippet } from "../snippet/snippet";
import { listOf } from "../text/words";
import type { InputResult, Notice } from "./run-report";

const NAMES_SHOWN = 6;

function namesOf(table: Record<string, string> = {}): string {
  const names = Object.keys(table);
  return listOf(
    names.length > NAMES_SHOWN ? [...names.slice(0, NAMES_SHOWN), `${names.length - NAMES_SHOWN} more`] : names,
  );
}

/** Says that a verdict rests on values that are not in the code. It gives only their names, since they may be secrets. */
export function providedNotice({ env, provide }: Snippet): Notice[] {
  const [variables, names] = [namesOf(env), namesOf(provide)];
  const sentences = [
    ...(names ? [`The result uses the values provided for ${names}, unless the code has its own.`] : []),
    ...(variables ? [`process.env is given ${variables}.`] : []),
  ];
  return sentences.length > 0
    ? [{ kind: "provided", text: sentences.join(" "), actions: [{ label: "Edit the values", variables: [] }] }]
    : [];
}

/** The notices of the outline and of the parse, each once, with the buttons that belong to them. */
export function runNotices(outline: Outline, { notices }: InputResult): Notice[] {
  const byText = new Map([...outline.notices, ...notices].map((notice) => [notice.text, notice]));
  return [...byText.values()].map(({ kind, text, names = [] }): Notice => {
    if (kind === "ranWithout")
      return { kind, text, actions: [{ label: "Block instead", snippet: { setAside: undefined } }] };
    return kind === "environment"
      ? { kind, text, actions: [{ label: "Set variables", variables: names }] }
      : { kind, text };
  });
}
