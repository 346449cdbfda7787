import { caseOf } from "../engine/case";
import type { EngineHost } from "../engine/host";
import type { RecordCause, RecordsReport } from "../engine/records/records-report";
import type { Report } from "../engine/run-report";
import type { Fix } from "../hints/edits/edits";
import { MESSAGE_LENGTH } from "../report/verdict/record-replies";
import type { Issue } from "../report/verdict/replies";
import type { Snippet } from "../snippet/snippet";
import { foldedPath } from "../text/path";
import { shorten } from "../text/words";
import { toolsOn } from "../tools/registry";
import { additionsTo } from "./additions";
import type { CheckedFix, CheckedRecordCause } from "./api";
import { type DescribedInput, type DescribedRecords, describeFix, describeInput } from "./describe-input";
import type { Loaded } from "./load-snippet";
import { runSnippet } from "./run";

/** Each example is run again as an ordinary input, so only the largest causes get hints and fixes. */
const EXPLAINED_CAUSES = 10;

type Explained = Omit<DescribedRecords["help"][number], "fixes"> & { fixes: Fix[] };

function isSameIssue({ path, code, message }: Issue, first: Issue): boolean {
  return (
    foldedPath(path) === foldedPath(first.path) &&
    code === first.code &&
    shorten(message, MESSAGE_LENGTH) === first.message
  );
}

/** What one example of each cause gives as an ordinary input. A fix to its own text would mend no other, and is left out. */
async function explainCauses(
  host: EngineHost,
  loaded: Loaded,
  base: Snippet,
  causes: RecordCause[],
  { skipsFixes, limitMs }: { skipsFixes: boolean; limitMs: number },
): Promise<Explained[]> {
  const texts = causes.map(({ kind, examples }) => (kind === "issue" ? examples[0]?.text : undefined));
  const distinct = [...new Set(texts.filter((text) => text !== undefined))];
  const { direction } = base.inputs[0] ?? {};
  const snippet = { ...base, inputs: distinct.map((text) => ({ text, format: "js", direction })) };
  const reports = await runSnippet(snippet, host, { brief: "issues", limitMs });
  const additions = await additionsTo(reports, snippet, toolsOn(host), { areApart: true, skipsFixes });
  return causes.map(({ first }, position) => {
    const index = distinct.indexOf(texts[position] ?? "");
    const [report, added] = [reports[index], additions[index]];
    const own = report?.result.causes?.findIndex(({ issues }) => issues.some((issue) => isSameIssue(issue, first)));
    const issue = report?.result.causes?.[own ?? -1]?.issues[0];
    if (!report || !added || !issue) return { hints: [], fixes: [] };
    const described = describeInput({ ...loaded, snippet }, index, report, added);
    const { hints = [], facts } = described.causes.find((cause) => cause.position === issue.position) ?? {};
    return { hints, facts, fixes: added.fixes.filter(({ cause, file }) => cause === own && file !== undefined) };
  });
}

function checkedCause({ first: { code, message }, varies, ...cause }: RecordCause): CheckedRecordCause {
  return { ...cause, code, message };
}

/** Adds to the description of an input what is known of its records. */
export async function withRecords(
  host: EngineHost,
  loaded: Loaded,
  index: number,
  report: Report,
  described: DescribedInput,
  limitMs: number,
): Promise<DescribedInput> {
  const { records } = report.result;
  if (!records) return described;
  const { total, invalid, unreadable, at, causes } = records;
  const subject = caseOf(loaded.snippet, report, index);
  const base = { ...subject.snippet, zod: subject.version, inputs: [subject.input] };
  // Proving fixes and counting what they mend would double the time and the memory of a streamed check.
  const skipsFixes = subject.input.large !== undefined;
  const explained = await explainCauses(host, loaded, base, causes.slice(0, EXPLAINED_CAUSES), { skipsFixes, limitMs });
  const keyOf = ({ file, edits }: Fix): string => JSON.stringify([file, edits]);
  const all = new Map(explained.flatMap(({ fixes }) => fixes.map((fix) => [keyOf(fix), fix] as const)));
  const counts = all.size > 0 ? await toolsOn(host).countMended(subject, [...all.values()], limitMs) : [];
  const fixes = new Map(
    [...all].map(([key, fix], position): [string, CheckedFix] => [
      key,
      { ...describeFix(loaded, subject.input, fix), records: counts[position] },
    ]),
  );
  const help = explained.map((one) => ({ ...one, fixes: one.fixes.flatMap((fix) => fixes.get(keyOf(fix)) ?? []) }));
  const hints = [...new Set(help.flatMap((one) => one.hints))];
  const advice = "For fixes, save the failing records with --failures, and check that file.";
  return {
    ...described,
    records: { ...records, help },
    checked: {
      ...described.checked,
      ...{ records: { total, invalid, unreadable }, at, recordCauses: causes.map(checkedCause) },
      facts: help.flatMap(({ facts }) => facts ?? []),
      hints,
      notices: [...described.checked.notices, ...(skipsFixes && hints.length > 0 ? [advice] : [])],
      fixes: [...fixes.values()],
    },
  };
}

/** One record by itself would be taken for an ordinary input, and checked with all that its logger put around it. */
export function aboutSavedRecords({ invalid, unreadable, at }: RecordsReport, file: string): string[] {
  const inItem = at.split("[]").at(-1)?.replace(/^\./, "");
  const flag = inItem ? `--at ${/^[\w.]+$/.test(inItem) ? inItem : `'${inItem}'`}` : "--each";
  return invalid + unreadable === 1 ? [`One record went to ${file}. To check it as a record, add ${flag}.`] : [];
}
