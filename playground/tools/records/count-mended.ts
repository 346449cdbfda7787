import type { Case } from "../../engine/case";
import type { Evaluation } from "../../engine/evaluation";
import type { EngineHost } from "../../engine/host";
import { type ReadInput, readOne } from "../../engine/read-input";
import { checkRecords, type RecordWatch } from "../../engine/records/check-records";
import { evaluationOf, withSandbox } from "../../engine/run-case";
import { type TextChange, withChange } from "../../hints/edits/edits";
import type { RecordPlan } from "../../input/records/plan";
import type { Mended } from "../../text/record-counts";

/** The offsets of the records that do not pass, in order, and how many of those are invalid. */
type Failures = { offsets: Float64Array; invalid: number };

async function failuresOf(evaluation: Evaluation, read: ReadInput, plan: RecordPlan): Promise<Failures | undefined> {
  const offsets: number[] = [];
  const failing: RecordWatch["failing"] = (entries) => {
    for (const { offset } of entries) offsets.push(offset);
  };
  const { records } = await checkRecords(evaluation, read, plan, { failing });
  return records && { offsets: Float64Array.from(offsets).sort(), invalid: records.invalid };
}

function mendedBetween({ offsets: before, invalid }: Failures, { offsets: after }: Failures): Mended {
  let [next, shared] = [0, 0];
  for (const offset of before) {
    while ((after[next] ?? Infinity) < offset) next++;
    if (after[next] !== offset) continue;
    shared++;
    next++;
  }
  return { mended: before.length - shared, failing: invalid, broken: after.length - shared || undefined };
}

/**
 * For each change to the code, how many records it mends. All are run again and not only the failing ones, since a
 * refinement may remember the others.
 */
export function countMended(host: EngineHost, subject: Case, changes: TextChange[]): Promise<(Mended | undefined)[]> {
  return withSandbox(host, async (sandbox) => {
    const read = await readOne(host, subject.input);
    const original = await evaluationOf(host, sandbox, subject);
    // The payload stays where it was, whatever a change does to the schema's keys.
    const plan = await original.recordsOf(read);
    const before = plan && (await failuresOf(original, read, plan));
    const count = async (change: TextChange): Promise<Mended | undefined> => {
      sandbox.rest();
      const evaluation = await evaluationOf(host, sandbox, {
        ...subject,
        snippet: withChange(subject.snippet, 0, change),
      });
      if (!plan || !before || (await evaluation.inspect()).problem) return undefined;
      const after = await failuresOf(evaluation, read, plan);
      return after && mendedBetween(before, after);
    };
    const counts: (Mended | undefined)[] = [];
    for (const change of changes) counts.push(change.file === undefined ? undefined : await count(change));
    return counts;
  });
}
