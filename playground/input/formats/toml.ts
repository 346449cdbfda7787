import { parse, TomlError } from "smol-toml";
import { LIMITS } from "../../snippet/limits";
import { offsetAt, type Range } from "../../text/position";
import { InputError, once, type Reading, type Span } from "../reading";
import { checkDepth, tooDeep } from "../warnings";

const KEY = String.raw`(?:[\w-]+|"(?:[^"\\\n]|\\.)*"|'[^'\n]*')`;
const DOTTED = String.raw`${KEY}(?:[ \t]*\.[ \t]*${KEY})*`;
const LINE = new RegExp(
  String.raw`^([ \t]*)(?:(\[\[?)[ \t]*(${DOTTED})[ \t]*\]\]?|(${DOTTED})([ \t]*=[ \t]*)("""[\s\S]*?"""|'''[\s\S]*?'''|[^\r\n]*))`,
  "gm",
);

/** The parser's own message would not help with a character that cannot be seen. */
const UNSEEN: Record<string, string> = { "\u00a0": "this is a no-break space, and TOML needs an ordinary one" };

type Place = Span & { members: Map<string, Place>; isList?: boolean };

function placeOf(range: Range, key?: Range): Place {
  const members = new Map<string, Place>();
  return { range, key, members, children: () => members };
}

/** The parser gives no positions, so tables and keys are found line by line. An inline value is marked as a whole. */
function spansOf(text: string): Span {
  const root = placeOf({ start: 0, end: text.trimEnd().length });
  const descend = (from: Place, dotted: string, range: Range, key: Range): Place =>
    (dotted.match(new RegExp(KEY, "g")) ?? []).reduce((owner, written) => {
      const table = owner.isList ? (owner.members.get(String(owner.members.size - 1)) ?? owner) : owner;
      const name = written.replace(/^(["'])(.*)\1$/, "$2");
      const next = table.members.get(name) ?? placeOf(range, key);
      table.members.set(name, next);
      return next;
    }, from);
  let table = root;
  for (const { 0: whole, 1: indent = "", 2: bracket, 3: header, 4: name = "", 5: equals = "", index } of text.matchAll(
    LINE,
  )) {
    const line = { start: index + indent.length, end: index + whole.length };
    if (header === undefined)
      descend(
        table,
        name,
        { ...line, start: line.start + name.length + equals.length },
        { ...line, end: line.start + name.length },
      );
    else table = descend(root, header, line, line);
    if (bracket !== "[[") continue;
    const element = placeOf(line);
    table.isList = true;
    table.members.set(String(table.members.size), element);
    table = element;
  }
  return root;
}

function depthOf(value: unknown, depth = 1): number {
  if (typeof value !== "object" || value === null || depth > LIMITS.inputDepth)
    return typeof value === "object" ? depth : depth - 1;
  return Object.values(value).reduce((deepest: number, item) => Math.max(deepest, depthOf(item, depth + 1)), depth);
}

export function readToml(written: string): Reading {
  // A carriage return by itself ends a line in files from old Macs.
  const text = written.replace(/\r(?!\n)/g, "\n");
  try {
    const value = parse(text, { maxDepth: LIMITS.inputDepth + 1, integersAsBigInt: "asNeeded" });
    checkDepth(depthOf(value), 0);
    return {
      label: "TOML",
      format: "toml",
      kind: "object",
      program: { kind: "data", value },
      notices: [],
      root: once(() => spansOf(text)),
    };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const offset = offsetAt(text, error);
    const reason =
      UNSEEN[text[offset] ?? ""] ?? error.message.split("\n", 1)[0]?.replace(/^Invalid TOML document: /, "") ?? "";
    throw /nested/.test(reason) ? tooDeep() : new InputError(`This is not valid TOML: ${reason}.`, offset);
  }
}
