import { findRecords } from "../../engine/find-records";
import type { EngineHost } from "../../engine/host";
import { readOne } from "../../engine/read-input";
import { nothingAt } from "../../engine/records/records-notice";
import { chooseReading } from "../../input/choose-reading";
import { InputError } from "../../input/reading";
import type { Note } from "../../sketch/sketch";
import { commentsFor } from "../../sketch/write-schema";
import { WHAT_CONVERTS } from "../../snippet/convertible";
import { type Input, inputLabel } from "../../snippet/snippet";
import { positionAt } from "../../text/position";
import { messageOf } from "../../text/words";
import { askAbout } from "./ask-about";
import { type Generated, shareOf } from "./generated";
import { SampleRecords } from "./sample-records";
import type { Sample } from "./sandbox";

/** A large file is passed over until the schema accepts all of it, but no more often than this. */
const MOST_PASSES = 6;

type Gathered = { samples: Sample[]; notes: Note[]; records: Map<number, SampleRecords> };

async function gather(host: EngineHost, inputs: Input[]): Promise<Gathered> {
  const { samples, notes, records }: Gathered = { samples: [], notes: [], records: new Map() };
  for (const [index, input] of inputs.entries()) {
    if (input.text.trim() === "" || input.expect === "invalid") continue;
    const file = inputLabel(input, index);
    const read = await readOne(host, input);
    const { reading } = chooseReading(read, input);
    const plan = await findRecords(read, reading, { kinds: ["object"], keys: [], names: [] });
    const isProse = !(reading instanceof InputError) && reading.format === "text" && input.format !== "text";
    if (plan) {
      const own = new SampleRecords(read, plan);
      await own.readFirst();
      if (plan.at && own.payloads.length === 0) throw new Error(`${file}: ${nothingAt(plan)}`);
      records.set(index, own);
      samples.push({
        input: { kind: "data", value: own.payloads },
        hasRecords: true,
        isText: plan.layout.isText === true && plan.packings.length === 0,
      });
    } else if (reading instanceof InputError || isProse) {
      const { message = "It is in no format that is read here.", offset = 0 } =
        reading instanceof InputError ? reading : {};
      notes.push({ file, line: positionAt(input.text, offset).line, text: `${file} was not used. ${message}` });
    } else
      samples.push({ input: reading.program, hasRecords: false, isText: /^(csv|env|query)$/.test(reading.format) });
  }
  return { samples, notes, records };
}

/**
 * A schema that accepts every input, and of an input of records every record. An input that should fail is no sample.
 * `withRecords` has the positions of the inputs whose records it describes.
 */
export async function fromSamples(
  host: EngineHost,
  inputs: Input[],
  version: string,
  progress?: (share: number) => unknown,
): Promise<Generated & { withRecords: number[] }> {
  const { samples, notes, records } = await gather(host, inputs);
  if (samples.length === 0)
    throw new Error(`${notes[0] ? `Line ${notes[0].line}: ${notes[0].text}` : "There is no input."} ${WHAT_CONVERTS}`);
  const large = [...records.values()].filter(({ isLarge }) => isLarge);
  for (let pass = 1; ; pass++) {
    const written = await askAbout(host, "", version, { kind: "samples", samples }).catch((error: unknown) =>
      Promise.reject(new Error(`${messageOf(error) || "That took too long."} ${WHAT_CONVERTS}`)),
    );
    let { code = "", tried, agreed } = written;
    if (tried === 0) throw new Error("The input has no records to learn from.");
    let refused = 0;
    for (const file of large) {
      const sampled = file.payloads.length;
      const all = await file.tryAll(host, code, version, progress);
      refused += all.refused;
      [tried, agreed] = [tried + all.tried - sampled, agreed + all.tried - sampled - all.refused];
    }
    if (refused > 0 && pass < MOST_PASSES) continue;
    for (const [index, own] of records) notes.push(...own.noteOn(inputLabel(inputs[index] as Input, index)));
    return {
      ...{ notes, withRecords: [...records.keys()], main: "Schema", names: ["Schema"], inputs: [] },
      code: commentsFor(notes) + code,
      proof: { holds: agreed === tried, text: `It accepts ${shareOf(agreed, tried, "sample")}.` },
    };
  }
}
