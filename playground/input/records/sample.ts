import { type PayloadPlace, payloadIn } from "../../text/payload";
import { type Entry, valueOfEntry } from "./entry";
import { type Spot, spotsIn } from "./find-payload";
import type { Layout } from "./layouts";

/** The first records of a text under one layout, with the values of those that can be read. */
export type Sample = { layout: Layout; entries: Entry[]; values: unknown[]; spots: Spot[] };

const STEP_LENGTH = 64_000;
const RECORDS = { least: 200, whileNoneFits: 20_000 };

/** `isWhole`: the text is not just the start of a file, so its last line is complete. */
export function sampleOf(layout: Layout, text: string, keys: string[], isWhole: boolean): Sample {
  const splitter = layout.splitter();
  let entries: Entry[] = [];
  let seen = 0;
  for (let read = 0; ; read += STEP_LENGTH) {
    const isLast = read + STEP_LENGTH >= text.length;
    entries = [
      ...entries,
      ...splitter.push(text.slice(read, read + STEP_LENGTH)),
      ...(isLast && isWhole ? splitter.end() : []),
    ];
    if (!isLast && entries.length < RECORDS.least) continue;
    const values = entries.flatMap((entry) => valueOfEntry(entry) ?? []);
    const spots = spotsIn(values, keys);
    seen += entries.length;
    // A log may start with thousands of lines about something else.
    const isReadable = values.length > 0 || entries.every(({ json, problem }) => (json ?? problem) === undefined);
    const goesOn = !isLast && keys.length > 0 && isReadable && !spots[0]?.known && seen < RECORDS.whileNoneFits;
    if (!goesOn) return { layout, entries, values, spots };
    entries = entries.slice(0, RECORDS.least / 2);
  }
}

export function payloadsOf(values: unknown[], place: PayloadPlace): unknown[] {
  return values.flatMap((value) => {
    try {
      return payloadIn(value, place) ?? [];
    } catch {
      return [];
    }
  });
}
