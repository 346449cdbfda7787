import type { Shape } from "../input/choose-reading";
import { loadReader } from "../input/load-reader";
import { InputError, type Reading, topKeys } from "../input/reading";
import { asksForRecords, mayHoldRecords, takesWhole } from "../input/records/may-hold";
import type { RecordPlan } from "../input/records/plan";
import type { ReadInput } from "./read-input";
import type { Notice } from "./run-report";

export function loadRecords(): Promise<typeof import("./records")> {
  return loadReader("records", import("./records"));
}

/** How an input is cut into records for a schema of this shape. Undefined if it is one value. */
export async function findRecords(
  { input }: ReadInput,
  reading: Reading | InputError,
  shape: Shape,
): Promise<RecordPlan | undefined> {
  const { large } = input;
  const mayHold = large ? asksForRecords(input) || !takesWhole(shape) : mayHoldRecords(input, reading, shape);
  return mayHold ? (await loadRecords()).planRecords(input, large ? undefined : reading, shape) : undefined;
}

/** For an input that did not pass as one value, and could be read as records. */
export function recordsOffer({ input }: ReadInput, reading: Reading | InputError, shape: Shape): Notice[] {
  const actions = [{ label: "Check each item", input: { each: true } }];
  const isList = /^\s*\[/.test(input.text) && !asksForRecords(input);
  if (input.large) {
    const text = "A larger file is checked record by record, against a schema for one record.";
    return [{ kind: "records", text, actions: isList && !takesWhole(shape) ? actions : [] }];
  }
  if (takesWhole(shape)) {
    const hasLists = isList && !(reading instanceof InputError) && reading.format === "jsonl";
    return hasLists
      ? [{ kind: "records", text: "The lines were checked as one list, but each is a list too.", actions }]
      : [];
  }
  if (input.each === false) return [{ kind: "records", text: "The input was checked as one value.", actions }];
  if (reading instanceof InputError || reading.kind !== "array") return [];
  // The keys are looked at last, since that walks the whole list.
  const fits = shape.keys && topKeys(reading)?.some((key) => shape.keys?.includes(key.slice(2)));
  return fits ? [{ kind: "records", text: "The input is a list, and the schema describes one item.", actions }] : [];
}
