import { isMap, isNode, isScalar, isSeq, parseAllDocuments, visit } from "yaml";
import { messageOf } from "../text/words";
import { InputError, once, type Reading, type Spot } from "./reading";
import { checkDepth, Warnings } from "./warnings";

function rangeOf(node: unknown): Spot["range"] | undefined {
  return isNode(node) && node.range ? { start: node.range[0], end: node.range[1] } : undefined;
}

function spotOf(node: unknown, key?: unknown): Spot {
  const own = rangeOf(node);
  const children = (): Map<string, Spot> => {
    if (isSeq(node)) return new Map(node.items.map((item, index) => [String(index), spotOf(item)]));
    return new Map(isMap(node) ? node.items.map((pair) => [String(pair.key), spotOf(pair.value, pair.key)]) : []);
  };
  // An empty value has no text of its own, so its key stands for it.
  return {
    range: (own && own.end > own.start ? own : rangeOf(key)) ?? { start: 0, end: 0 },
    key: rangeOf(key),
    children: once(children),
  };
}

/** Evens out no-break spaces in indentation and after colons and dashes, but never inside a string. */
function plainSpacing(text: string): string {
  if (!text.includes("\u00a0")) return text;
  const strings: Spot["range"][] = [];
  for (const document of parseAllDocuments(text, { logLevel: "silent" })) {
    visit(document, {
      Scalar: (_, node) => void (node.type !== "PLAIN" && strings.push(rangeOf(node) as Spot["range"])),
    });
  }
  return text.replace(/^[ \u00a0]*(?:-[ \u00a0]+)*(?:[^\s"':#][^:\r\n]*:[ \u00a0]+)?/gm, (lead, at: number) =>
    !lead.includes("\u00a0") || strings.some(({ start, end }) => at > start && at < end)
      ? lead
      : lead.replaceAll("\u00a0", " "),
  );
}

export function readYaml(typed: string): Reading {
  // The parser does not take a lone carriage return for a line break.
  const text = plainSpacing(typed.replace(/\r(?!\n)/g, "\n"));
  const documents = parseAllDocuments(text, {
    uniqueKeys: false,
    merge: true,
    prettyErrors: false,
    logLevel: "silent",
  });
  const filled = documents.filter(({ contents }) => (rangeOf(contents)?.end ?? 0) > (rangeOf(contents)?.start ?? 0));
  const warnings = new Warnings(text);
  for (const document of documents) {
    const [error] = document.errors;
    if (error) throw new InputError(`This is not valid YAML. ${error.message}.`, error.pos[0]);
    warnings.notices.push(...document.warnings.slice(0, 3).map(({ message }) => `YAML: ${message}.`));
    visit(document, {
      Map(_, map, ancestors) {
        checkDepth(ancestors.length / 2, map.range?.[0] ?? 0);
        const seen = new Set<string>();
        for (const { key } of map.items)
          if (isScalar(key) && typeof key.value !== "symbol") warnings.key(seen, String(key), key.range?.[0] ?? 0);
      },
      Scalar(_, scalar) {
        const { value, source = "", range, type } = scalar;
        if (type === "PLAIN") scalar.value = warnings.withoutCurlyQuotes(source) ?? value;
        if (typeof value === "number") warnings.number(source, value, range?.[0] ?? 0);
      },
    });
  }
  let values: unknown[];
  try {
    values = filled.map((document) => document.toJS());
  } catch (error) {
    throw new InputError(`This is not valid YAML. ${messageOf(error)}.`);
  }
  const spots = filled.map(({ contents }) => spotOf(contents));
  if (values.length <= 1)
    return {
      label: "YAML",
      program: { kind: "data", value: values[0] ?? null },
      notices: warnings.notices,
      root: () => spots[0],
    };
  return {
    label: "YAML",
    program: { kind: "data", value: values },
    notices: [`The ${values.length} YAML documents are read as one list.`, ...warnings.notices],
    root: once(() => ({
      range: { start: 0, end: text.length },
      children: once(() => new Map(spots.map((spot, index) => [String(index), spot]))),
    })),
  };
}
