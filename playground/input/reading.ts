import type { Path } from "../text/path";
import type { Range } from "../text/position";
import type { InputFormat } from "./formats";

/**
 * How the sandbox makes the value. Only `code` is evaluated; it returns the value inside an array. The engine
 * compiles code that `isTypeScript` before it is sent.
 */
export type InputProgram =
  | { kind: "json"; text: string }
  | { kind: "data"; value: unknown }
  | { kind: "code"; code: string; names: string[]; isTypeScript?: boolean };

/** Where a value stands in the text. Children are worked out only when an issue asks for them. */
export type Span = {
  range: Range;
  key?: Range;
  children?: () => Map<string, Span>;
  /** One child, where finding it is quicker than finding them all. */
  child?: (key: string) => Span | undefined;
  /** A Map's entries in order, since Zod 3 reports them by position. */
  entries?: () => Span[];
};

export type Reading = {
  /** The format, as shown to the user. */
  label: string;
  /** The choice of format that reads the text this way. */
  format: InputFormat;
  /** Tells it from the format's other readings of the same text. */
  variant?: string;
  kind: "object" | "array" | "string" | "other";
  /** It is chosen only if the schema's shape asks for it. */
  isWeak?: boolean;
  /** It is never chosen, only offered when there is no other. */
  isOnlyOffered?: boolean;
  /** It is a JavaScript object, list or string as written, which is never read as anything else. */
  isLiteral?: boolean;
  /** It runs as code, but is as likely text without its quotes: a timestamp, or a number with a sign or dashes. */
  mayBeText?: boolean;
  /** The text is strict JSON. */
  isJson?: boolean;
  program: InputProgram;
  notices: string[];
  /** Notices that matter only to code which turns a number back into text. */
  noticesIfText?: string[];
  root(): Span | undefined;
  /** Where a name is first used, for code. */
  findName?(name: string): number | undefined;
};

/** Every reading that accounts for the whole text, likeliest first, and why the likeliest reader failed if it did. */
export type Readings = {
  readings: Reading[];
  error?: InputError;
  /** The same again, if these keys of the schema show a better way to read the text. */
  forKeys?(keys: string[]): Readings | undefined;
};

/** The text cannot be read; `offset` says where. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly offset = 0,
    /** No other reading may be tried, because the text is known to be incomplete or past a limit. */
    readonly isFinal = false,
  ) {
    super(message);
  }
}

/** The same, in a parser's words, which a closer look may improve on. */
export class ParserError extends InputError {}

/** The same, for a piece of text that was written without its quotes. Nothing more needs saying about it. */
export class NeedsQuotes extends InputError {}

export function kindOfValue(value: unknown): Reading["kind"] {
  return Array.isArray(value)
    ? "array"
    : typeof value === "string"
      ? "string"
      : typeof value === "object" && value
        ? "object"
        : "other";
}

/** The same reading for a text that it was cut out of. `toOuter` maps its offsets. */
export function within(reading: Reading, toOuter: (offset: number) => number, ...notices: string[]): Reading {
  const moveRange = ({ start, end }: Range): Range => ({
    start: toOuter(start),
    end: end > start ? toOuter(end - 1) + 1 : toOuter(start),
  });
  const move = ({ range, key, children, entries }: Span): Span => ({
    range: moveRange(range),
    key: key && moveRange(key),
    children: children && once(() => new Map([...children()].map(([name, child]) => [name, move(child)]))),
    entries: entries && (() => entries().map(move)),
  });
  const root = once(() => {
    const inner = reading.root();
    return inner && move(inner);
  });
  const findName = (name: string): number => toOuter(reading.findName?.(name) ?? 0);
  return { ...reading, notices: [...notices, ...reading.notices], root, findName };
}

export function once<Value>(make: () => Value): () => Value {
  let made: [Value] | undefined;
  return () => {
    made ??= [make()];
    return made[0];
  };
}

const MAX_KEYS = 500;

/** The keys of an object, or those of a list's first object with `[]` in front. Undefined for any other value. */
export function topKeys(reading: Reading): string[] | undefined {
  const root = reading.root();
  const first = root && childOf(root, "0");
  const keys = (first ?? root)?.children?.().keys();
  return keys && [...keys].slice(0, MAX_KEYS).map((key) => (first ? `[]${key}` : key));
}

/** Such keys without the `[]` that marks those of a list's items. */
export function bareKeys(keys: string[]): string[] {
  return keys.map((key) => key.replace(/^\[\]/, ""));
}

function childOf({ child, children }: Span, key: string): Span | undefined {
  return child ? child(key) : children?.().get(key);
}

export function spanAt(root: Span, path: Path): { span: Span; exact: boolean } {
  let span = root;
  for (const [index, key] of path.entries()) {
    const byPosition = typeof key === "number" && ["key", "value"].includes(String(path[index + 1]));
    const next = (byPosition ? span.entries?.()[key] : undefined) ?? childOf(span, String(key));
    if (!next) return { span, exact: false };
    span = next;
  }
  return { span, exact: true };
}

/** The text to underline for an issue: its value, the keys it names, or the parent of a key that is missing. */
export function locate(root: Span, path: Path, keys: string[] = []): Range[] {
  const { span, exact } = spanAt(root, path);
  const named = exact ? keys.flatMap((key) => span.children?.().get(key)?.key ?? []) : [];
  return named.length > 0 ? named : [span.range];
}
