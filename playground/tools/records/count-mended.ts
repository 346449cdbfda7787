import type { Case } from "../../engine/case";
import type { EngineHost } from "../../engine/host";
import { readOne } from "../../engine/read-input";
import { checkRecords } from "../../engine/records/check-records";
import { evaluationOf, withSandbox } from "../../engine/run-case";
import { type TextChange, withChange } from "../../hints/edits/edits";
import type { Mended } from "../../text/record-counts";

/**
 * For each change to the code, how many fewer records fail with it. All are run again and not only the failing ones, since
 * a refinement may remember the others. `known` is how many fail now, if the caller has counted them.
 */
export function countMended(
  host: EngineHost,
  subject: Case,
  changes: TextChange[],
  known?: number,
): Promise<(Mended | undefined)[]> {
  return withSandbox(host, async (sandbox) => {
    const read = await readOne(host, subject.input);
    const original = await evaluationOf(host, sandbox, subject);
    // The payload stays where it was, whatever a change does to the schema's keys.
    const plan = await original.recordsOf(read);
    const failing = known ?? (await original.parse(read)).records?.invalid;
    const count = async (change: TextChange): Promise<Mended | undefined> => {
      sandbox.rest();
      const evaluation = await evaluationOf(host, sandbox, {
        ...subject,
        snippet: withChange(subject.snippet, 0, change),
      });
      if (!plan || failing === undefined || (await evaluation.inspect()).problem) return undefined;
      const { records } = await checkRecords(evaluation, read, plan);
      return records && { mended: Math.max(0, failing - records.invalid), failing };
    };
    const counts: (Mended | undefined)[] = [];
    for (const change of changes) counts.push(change.file === undefined ? undefined : await count(change));
    return counts;
  });
}
