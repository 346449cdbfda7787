import { payloadIn } from "../../text/payload";
import { positionFinder } from "../../text/position";
import { messageOf } from "../../text/words";
import type { InputFormat } from "../formats";
import { jsonSpan, skipSpace } from "../formats/json-scan";
import { loadReader } from "../load-reader";
import type { Reading, Span } from "../reading";
import { type Entry, positionInText, type Splitter, valueOfEntry } from "./entry";
import { InnerLogSplitter } from "./inner-log";
import { ArraySplitter, readJsonLine } from "./json-records";
import { LineSplitter, ValueSplitter } from "./lines";
import { literalValue } from "./literal";
import { readLogfmtLine, readLogLine, type Wanted } from "./log-records";

/** One way to cut a text into records. A link names it by `format` and `variant`. */
export type Layout = {
  label: string;
  format: InputFormat;
  variant?: string;
  /** Every value in a record is text. */
  isText?: boolean;
  /** A new one for each pass over the text. */
  splitter(): Splitter;
};

const lineBreakOf = (head: string): string => (head.includes("\r") && !head.includes("\n") ? "\r" : "\n");

class EachLine extends LineSplitter {
  constructor(
    head: string,
    private readonly read: (line: Entry) => Entry,
  ) {
    super(lineBreakOf(head));
  }

  protected take(line: Entry): void {
    if (line.source.trim() !== "") this.found.push(this.read({ ...line, source: line.source.replace(/\r$/, "") }));
  }

  protected flush(): void {
    // No line waits for another.
  }
}

export const JSON_ARRAY: Layout = { label: "JSON", format: "js", splitter: () => new ArraySplitter() };

export function jsonLines(head: string): Layout {
  return { label: "JSON Lines", format: "jsonl", splitter: () => new ValueSplitter(lineBreakOf(head), readJsonLine) };
}

export function logLines(head: string, wanted: Wanted): Layout {
  return {
    ...{ label: "Log lines", format: "js", variant: "log" },
    splitter: () =>
      new ValueSplitter(lineBreakOf(head), (lines, found) => found.push(...readLogLine(lines, wanted)), true),
  };
}

export function logfmtLines(head: string, keys?: string[]): Layout {
  const splitter = (): Splitter => new EachLine(head, (line) => readLogfmtLine(line, keys));
  return { label: "logfmt", format: "env", variant: "logfmt", isText: true, splitter };
}

export function textLines(head: string): Layout {
  const splitter = (): Splitter => new EachLine(head, (line) => ({ ...line, json: JSON.stringify(line.source) }));
  return { label: "Plain text", format: "text", isText: true, splitter };
}

export async function csvRows(head: string, keys: string[]): Promise<Layout> {
  const { CsvSplitter, tableOf } = await loadReader("CSV", import("./csv-records"));
  const table = tableOf(head, keys);
  return { label: "CSV", format: "csv", isText: true, splitter: () => new CsvSplitter(lineBreakOf(head), table) };
}

/** The items of a list that has been read whole, such as one in YAML. Any other value is a single record. */
export function itemsOf(text: string, reading: Reading): Layout {
  const { label, format, variant, program } = reading;
  const entries = (): Entry[] => {
    const [root, positionOf] = [reading.root(), positionFinder(text)];
    try {
      const whole = literalValue(program);
      return (Array.isArray(whole) ? whole : [whole]).map((value, index): Entry => {
        const span = Array.isArray(whole) ? root?.children?.().get(String(index)) : root;
        const { start = 0, end = 0 } = span?.range ?? {};
        return { ...positionOf(start), offset: start, source: text.slice(start, end), value: [value] };
      });
    } catch (error) {
      return [{ line: 1, offset: 0, source: text, problem: messageOf(error) }];
    }
  };
  return { label, format, variant, splitter: () => ({ push: () => [], end: entries }) };
}

/** The items of the list at a path, each with its own place. Undefined unless the list is written as JSON in the record. */
function writtenItems(entry: Entry, keys: string[]): Entry[] | undefined {
  const { json, jsonStart, source, offset } = entry;
  if (json === undefined || jsonStart === undefined) return undefined;
  const root = jsonSpan(json, { start: skipSpace(json, 0), end: json.trimEnd().length });
  const list = keys.reduce<Span | undefined>((span, key) => span?.children?.().get(key), root);
  const positionOf = positionFinder(source);
  return (
    list?.children &&
    Array.from(list.children().values(), ({ range: { start, end } }): Entry => {
      const [place, text] = [positionInText(entry, positionOf(jsonStart + start)), json.slice(start, end)];
      return { ...place, offset: offset + jsonStart + start, source: text, json: text, jsonStart: 0 };
    })
  );
}

/** The same layout, where each record holds a list at a path, and the items of those lists are to be the records. */
export function withItemsAt(layout: Layout, keys: string[]): Layout {
  const itemsIn = (entry: Entry): Entry[] => {
    const { json, jsonStart, value, ...place } = entry;
    const record = valueOfEntry(entry);
    try {
      const [list] = (record && payloadIn(record[0], { keys, unpacks: true })) ?? [];
      if (!Array.isArray(list) || list.length === 0) return [record ? place : entry];
      return writtenItems(entry, keys) ?? list.map((item): Entry => ({ ...place, value: [item] }));
    } catch {
      return [{ ...place, problem: "The JSON inside a string of this record is broken, and may have been cut off." }];
    }
  };
  const splitter = (): Splitter => {
    const outer = layout.splitter();
    return {
      push: (text) => outer.push(text).flatMap(itemsIn),
      end: () => outer.end().flatMap(itemsIn),
      get header() {
        return outer.header;
      },
    };
  };
  return { ...layout, isText: false, splitter };
}

/** The same layout, where the strings at a path are the lines of a log. */
export function withLogAt(layout: Layout, keys: string[], wanted: Wanted): Layout {
  return { ...layout, splitter: () => new InnerLogSplitter(layout.splitter(), keys, wanted) };
}
