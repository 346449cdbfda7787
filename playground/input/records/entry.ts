import type { Position } from "../../text/position";

/** One record as it was cut out of a text. It has one of `json`, `value` and `problem`, or else it holds no value. */
export type Entry = {
  /** Where it starts. */
  line: number;
  column?: number;
  offset: number;
  /** Its text, with whatever a log puts around the value. */
  source: string;
  /** `source` with spaces for the prefix that a log repeats on each of its lines, if there is one. */
  unprefixed?: string;
  /** The value as JSON. Nobody has parsed it yet, so it may be broken. */
  json?: string;
  /** Where `json` stands in `source`, if it is written there. */
  jsonStart?: number;
  /** The value in a list, where JSON cannot hold it. */
  value?: [unknown];
  /** In a log, the word before the value. */
  label?: string;
  /** In a log, whether the value was written inside a quoted string. */
  isQuoted?: boolean;
  /** Why it cannot be read. */
  problem?: string;
};

/** Cuts a text into entries. The text may come in pieces that end anywhere. */
export type Splitter = {
  push(text: string): Entry[];
  end(): Entry[];
  /** A table's header row, once it has been read. */
  header?: string;
};

/** The value in a list, or undefined if there is none that can be read. */
export function valueOfEntry({ json, value }: Pick<Entry, "json" | "value">): [unknown] | undefined {
  try {
    return json === undefined ? value : [JSON.parse(json)];
  } catch {
    return undefined;
  }
}

/** Where a position in the entry's `source` is in the whole text. */
export function positionInText({ line, column = 1 }: Entry, own: Position): Position {
  return { line: line + own.line - 1, column: own.line > 1 ? own.column : column + own.column - 1 };
}

/** The record's text, with JSON that was written over several lines on one. */
export function sourceOnOneLine({ source, json }: Entry): string {
  return json === source ? source.replace(/\s*\n\s*/g, " ") : source;
}
