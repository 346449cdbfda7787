import { type Node, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import { InputError, once, type Reading, type Spot } from "./reading";
import { checkDepth, Warnings } from "./warnings";

export function isJsonText(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function spotOf(node: Node, base: number, key?: Node): Spot {
  const rangeOf = ({ offset, length }: Node): Spot["range"] => ({ start: base + offset, end: base + offset + length });
  const childOf = (child: Node, index: number): [string, Spot] => {
    const [name, value] = child.type === "property" ? (child.children ?? []) : [];
    return name && value ? [name.value, spotOf(value, base, name)] : [String(index), spotOf(child, base)];
  };
  return {
    range: rangeOf(node),
    key: key && rangeOf(key),
    children: node.children && once(() => new Map(node.children?.map(childOf))),
  };
}

function rootOf(text: string, base: number): Spot | undefined {
  const tree = parseTree(text);
  return tree && spotOf(tree, base);
}

/** `JSON.parse` says nothing of depth, repeated keys or lost digits. */
function inspect(text: string, base: number, warnings: Warnings): void {
  const open: Set<string>[] = [];
  const enter = (offset: number): void => checkDepth(open.push(new Set()), base + offset);
  const leave = (): void => void open.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty: (key, offset) => warnings.key(open.at(-1) ?? new Set(), key, base + offset),
      onLiteralValue: (value, offset, length) => {
        if (typeof value === "number" && length > 15)
          warnings.number(text.slice(offset, offset + length), value, base + offset);
      },
      onError: (code, offset) => {
        const words = printParseErrorCode(code).replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
        throw new InputError(`This line is not JSON. ${words}.`, base + offset);
      },
    },
    { disallowComments: true },
  );
}

/** `text` must be JSON. */
export function readJson(text: string): Reading {
  const warnings = new Warnings(text);
  inspect(text, 0, warnings);
  return {
    label: "JSON",
    program: { kind: "json", text },
    notices: warnings.notices,
    root: once(() => rootOf(text, 0)),
  };
}

function filledLines(text: string): { line: string; start: number }[] {
  return Array.from(text.matchAll(/[^\r\n]+/g), (match) => ({ line: match[0], start: match.index })).filter(
    ({ line }) => line.trim(),
  );
}

/** Two or more lines, the first a whole JSON object or array and the second starting like one. */
export function looksLikeJsonLines(text: string): boolean {
  const [, first] = /^\s*([[{][^\r\n]*)[\r\n]\s*[[{]/.exec(text) ?? [];
  return first !== undefined && isJsonText(first);
}

export function readJsonLines(text: string): Reading {
  const warnings = new Warnings(text);
  const lines = filledLines(text);
  for (const { line, start } of lines) {
    inspect(line, start, warnings);
    if (!isJsonText(line)) throw new InputError("This line is not JSON.", start);
  }
  const spotOfLine = ({ line, start }: (typeof lines)[number]): Spot => ({
    range: { start, end: start + line.length },
    children: once(() => rootOf(line, start)?.children?.() ?? new Map()),
  });
  return {
    label: "JSON Lines",
    program: { kind: "json", text: `[${lines.map(({ line }) => line).join(",")}]` },
    notices: warnings.notices,
    root: once(() => ({
      range: { start: 0, end: text.length },
      children: once(() => new Map(lines.map((line, index) => [String(index), spotOfLine(line)]))),
    })),
  };
}
