import type { Case } from "../../engine/case";
import type { Evaluation } from "../../engine/evaluation";
import type { EngineHost } from "../../engine/host";
import { type ReadInput, readOne } from "../../engine/read-input";
import { checkRecords, type RecordWatch } from "../../engine/records/check-records";
import type { RecordsReport } from "../../engine/records/records-report";
import { evaluationOf, withSandbox } from "../../engine/run-case";
import { type TextChange, withChange } from "../../hints/edits/edits";
import type { RecordPlan } from "../../input/records/plan";
import { LIMITS } from "../../snippet/limits";
import type { Snippet } from "../../snippet/snippet";
import type { Mended } from "../../text/record-counts";

/** The offsets of the records that do not pass, in order, and how many of those are invalid. */
type Failures = { offsets: Float64Array } & Pick<RecordsReport, "invalid" | "gaveUpAt">;

async function failuresOf(evaluation: Evaluation, read: ReadInput, plan: RecordPlan): Promise<Failures | undefined> {
  const offsets: number[] = [];
  const failing: RecordWatch["failing"] = (entries) => {
    for (const { offset } of entries) offsets.push(offset);
  };
  const { records } = await checkRecords(evaluation, read, plan, { failing });
  return (
    records && { offsets: Float64Array.from(offsets).sort(), invalid: records.invalid, gaveUpAt: records.gaveUpAt }
  );
}

/** A record that either check did not reach is neither mended nor broken. */
function mendedBetween(original: Failures, changed: Failures): Mended {
  const [end] = [original, changed].flatMap(({ gaveUpAt }) => gaveUpAt ?? []).sort((a, b) => a.offset - b.offset);
  const reached = ({ offsets }: Failures): Float64Array =>
    end ? offsets.filter((offset) => offset <= end.offset) : offsets;
  const [before, after] = [reached(original), reached(changed)];
  let [next, shared] = [0, 0];
  for (const offset of before) {
    while ((after[next] ?? Infinity) < offset) next++;
    if (after[next] !== offset) continue;
    shared++;
    next++;
  }
  const [mended, broken] = [before.length - shared, after.length - shared || undefined];
  return { mended, failing: original.invalid, broken, upToLine: end?.line };
}

/**
 * For each change to the code, how many records it mends. All are run again and not only the failing ones, since a
 * refinement may remember the others.
 */
export function countMended(
  host: EngineHost,
  subject: Case,
  changes: TextChange[],
  limitMs: number = LIMITS.runMs,
): Promise<(Mended | undefined)[]> {
  return withSandbox(host, async (sandbox) => {
    const read = await readOne(host, subject.input);
    const evaluate = async (snippet: Snippet): Promise<Evaluation> => {
      const evaluation = await evaluationOf(host, sandbox, { ...subject, snippet });
      evaluation.job.limitMs = limitMs;
      return evaluation;
    };
    const original = await evaluate(subject.snippet);
    // The payload stays where it was, whatever a change does to the schema's keys.
    const plan = await original.recordsOf(read);
    const before = plan && (await failuresOf(original, read, plan));
    const count = async (change: TextChange): Promise<Mended | undefined> => {
      sandbox.rest();
      const evaluation = await evaluate(withChange(subject.snippet, 0, change));
      if (!plan || !before || (await evaluation.inspect()).problem) return undefined;
      const after = await failuresOf(evaluation, read, plan);
      return after && mendedBetween(before, after);
    };
    const counts: (Mended | undefined)[] = [];
    for (const change of changes) counts.push(change.file === undefined ? undefined : await count(change));
    return counts;
  });
}
