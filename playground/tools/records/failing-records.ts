import type { Case } from "../../engine/case";
import type { EngineHost } from "../../engine/host";
import { readOne } from "../../engine/read-input";
import type { RecordWatch } from "../../engine/records/check-records";
import { evaluationOf, withSandbox } from "../../engine/run-case";
import { type Entry, sourceOnOneLine } from "../../input/records/entry";

/** The records as lines of a file in their own format. The items of a JSON array become JSON Lines. */
export function linesOf(entries: Entry[]): string {
  // Several records may come from one line.
  return entries
    .map((entry, index) => (entry.offset === entries[index - 1]?.offset ? "" : `${sourceOnOneLine(entry)}\n`))
    .join("");
}

/** A file with the records that failed or could not be read. */
export function failingRecords(host: EngineHost, subject: Case): Promise<Blob> {
  const parts: Blob[] = [];
  const failing: RecordWatch["failing"] = (entries, header) =>
    parts.push(new Blob([parts.length === 0 && header ? `${header}\n` : "", linesOf(entries)]));
  return withSandbox(host, async (sandbox) => {
    const evaluation = await evaluationOf(host, sandbox, subject);
    const { records, problem } = await evaluation.parse(await readOne(host, subject.input), { failing });
    if (!records) throw new Error(problem?.message ?? "This input holds no records.");
    return new Blob(parts, { type: "text/plain" });
  });
}
