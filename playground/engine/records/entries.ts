import type { InputProgram } from "../../input/reading";
import { blobSource, CHUNK_BYTES, textOf } from "../../input/records/chunks";
import { type Entry, valueOfEntry } from "../../input/records/entry";
import { type RecordPlan, recordsText } from "../../input/records/plan";
import { isJson } from "../../report/values/containers";
import { printAsInput } from "../../report/values/print-value";
import { payloadIn } from "../../text/payload";
import { messageOf } from "../../text/words";
import type { ReadInput } from "../read-input";

/** The records of one piece of the text, and what is known of the whole by then. */
export type Batch = { entries: Entry[]; header?: string; share?: number; isWindows1252?: boolean };

function* slicesOf(text: string): Iterable<string> {
  for (let at = 0; at < text.length; at += CHUNK_BYTES) yield text.slice(at, at + CHUNK_BYTES);
}

/** One pass over an input's records. A file that breaks off ends in a record that cannot be read. */
export async function* batchesOf(
  { input: { text: whole, large } }: ReadInput,
  { layout }: RecordPlan,
): AsyncGenerator<Batch> {
  const splitter = layout.splitter();
  const known: Omit<Batch, "entries"> = {};
  const source = large && (large.content instanceof Blob ? blobSource(large.content) : large.content);
  const bytes = source?.((share) => (known.share = share));
  const texts = bytes ? textOf(bytes, () => (known.isWindows1252 = true)) : slicesOf(recordsText(whole));
  let [line, problem] = [0, ""];
  try {
    for await (const text of texts) {
      const entries = splitter.push(text);
      line = entries.at(-1)?.line ?? line;
      yield { ...known, entries, header: splitter.header };
    }
  } catch (error) {
    problem = `The file cannot be read past this point: ${messageOf(error).replace(/\.$/, "")}.`;
  }
  const entries = splitter.end();
  const last = entries.at(-1);
  // The line that the failure cut is the one to blame, if there is one.
  if (problem && last && !valueOfEntry(last)) Object.assign(last, { json: undefined, problem });
  else if (problem) entries.push({ line: (last?.line ?? line) + 1, offset: 0, source: "", problem });
  yield { ...known, entries, header: splitter.header };
}

/** A record's payload in a list, or undefined if it has none that can be read. */
export function payloadOf(entry: Entry, { place }: RecordPlan): [unknown] | undefined {
  try {
    const record = valueOfEntry(entry);
    return record && payloadIn(record[0], place);
  } catch {
    return undefined;
  }
}

/** The payload as the sandbox is given an ordinary input. */
export function programOf(entry: Entry, plan: RecordPlan): InputProgram | undefined {
  const payload = payloadOf(entry, plan);
  if (!payload) return undefined;
  const isWhole = entry.json !== undefined && plan.place.keys.length === 0;
  return isWhole ? { kind: "json", text: entry.json as string } : { kind: "data", value: payload[0] };
}

/** The payload as the text of an ordinary input. */
export function payloadText(entry: Entry, plan: RecordPlan): string | undefined {
  const payload = payloadOf(entry, plan);
  try {
    return payload && (isJson(payload[0]) ? JSON.stringify(payload[0], null, 2) : printAsInput(payload[0]));
  } catch {
    // It is nested too deeply to be written again.
    return entry.json;
  }
}

/** A part of a string keeps all of that string in memory, which here is half a megabyte for each record that is kept. */
export function detached(entry: Entry): Entry {
  return structuredClone(entry);
}
