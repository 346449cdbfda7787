import type { RecordsReport } from "../engine/records/records-report";
import type { Notice, Report } from "../engine/run-report";
import type { Fix } from "../hints/edits/edits";
import type { HintFix } from "../hints/fixes/find-fixes";
import { NO_EXPLANATION } from "../report/verdict/empty-replies";
import type { Hint, Issue, UnionReport } from "../report/verdict/replies";
import { describesSchemas } from "../snippet/convertible";
import type { Input } from "../snippet/snippet";
import { positionAt, positionFinder } from "../text/position";
import { listOf } from "../text/words";
import type { Rule } from "../tools/find-rule/find-rule";
import type {
  CheckedCause,
  CheckedChange,
  CheckedFacts,
  CheckedFix,
  CheckedInput,
  CheckedIssue,
  CheckedUnion,
} from "./api";
import type { Loaded } from "./load-snippet";

// Turns the engine's report on one input into the library's plain answer, with files and lines in place of offsets.

/** Hints, and the fixes that follow them. */
export type Help = { hints: string[]; fixes: CheckedFix[] };

/** A cause with what the page shows under it. `position` is that of its first issue, among Zod's. */
export type ExplainedCause = CheckedCause &
  Help & { position: number; first: CheckedIssue; unions: CheckedUnion[]; facts?: CheckedFacts };

/** What the tools add to a report. `rules` has one for each cause, as far as they were sought. */
export type Additions = { fixes: HintFix[]; rules?: (Rule | undefined)[]; newestZod?: Hint };

/** For an input of records, what an example says of each of its causes. */
export type DescribedRecords = RecordsReport & { help: (Help & { facts?: CheckedFacts })[] };

/** `checked` is the library's answer. The rest arranges the same facts as the command prints them. */
export type DescribedInput = {
  checked: CheckedInput;
  text: string;
  /** The largest first. */
  causes: ExplainedCause[];
  /** What is about no cause. */
  general: Help;
  records?: DescribedRecords;
};

const MAX_CAUSES = 1000;

export function describeFix(
  { snippet, paths }: Loaded,
  input: Input,
  { label, file, edits, preview, effects }: Fix,
): CheckedFix {
  const { name = "", text } = snippet.files[file ?? -1] ?? input;
  return {
    label,
    file: file === undefined ? name : (paths.get(name) ?? name),
    line: positionAt(text, edits[0]?.start ?? 0).line,
    ...preview,
    effects,
  };
}

/** A notice with its buttons as the flags that do the same. */
function noticeText({ kind, text, actions = [] }: Notice, selected: string | undefined): string {
  if (kind === "environment") return `${text} Pass --env ${actions[0]?.variables?.[0] ?? "NAME"}=… to set a variable.`;
  const flags = actions.flatMap(({ snippet, input }) => {
    if (input?.each) return "--each";
    if (input?.at !== undefined) return `--at ${/^[\w.-]+$/.test(input.at) ? input.at : `'${input.at}'`}`;
    if (input?.variant === "plain") return `--format ${input.format}`;
    return snippet?.schema && snippet.schema !== selected ? `--schema ${snippet.schema}` : [];
  });
  if (flags[0] === "--each") return `${text} To check each item, pass --each.`;
  return flags.length > 0 ? `${text} For another, pass ${listOf(flags, "or")}.` : text;
}

function describeProblem({ result, outline }: Report, inputName: string, { paths }: Loaded): CheckedInput["problem"] {
  if (!result.problem) return undefined;
  const { status, message, file = "", line, column } = result.problem;
  const ids = status === "error" ? (outline?.schemas.map(({ id }) => id) ?? []) : [];
  return {
    message: ids.length > 0 ? `${message} Choose from: ${ids.join(", ")}.` : message,
    file: paths.get(file) ?? (status === "unreadable" ? inputName : ([...paths.values()][0] ?? "")),
    line,
    column,
  };
}

function describeUnion(
  { path, summary, issue, branches }: UnionReport,
  place: (issue: Issue) => CheckedIssue,
): CheckedUnion {
  return {
    ...{ path, summary, issue },
    branches: branches.map(({ name, closest, issues, unions }) => ({
      name,
      nearest: closest,
      issues: issues.map(place),
      unions: unions.map((inner) => describeUnion(inner, place)),
    })),
  };
}

/** A check that passes often runs in CI, whose log should not gain a value that the schema left out, or a .env file's. */
function withoutSecrets(change: CheckedChange, format: string | undefined): CheckedChange {
  const { kind, path, reason } = change;
  return kind === "stripped" || (kind === "changed" && format === "env") ? { kind, path, reason } : change;
}

function sentenceOf({ text, howToFix }: Hint): string {
  return `${text} ${howToFix}`.trim();
}

export function describeInput(
  loaded: Loaded,
  index: number,
  report: Report,
  { fixes, rules, newestZod }: Additions,
): DescribedInput {
  const input = loaded.snippet.inputs[index] as Input;
  const { name: file = "", text } = input;
  const { result, outline } = report;
  const format = report.formats[index]?.format;
  const { providable } = result.problem ?? {};
  const refusal = result.records ? undefined : loaded.snippet.inputs[index]?.large?.refusal;
  const { changes, droppedChanges, ...explanation } = result.explanation ?? NO_EXPLANATION;
  const hints = [
    ...explanation.hints,
    ...(rules ?? []).flatMap((rule, cause) => (rule?.hint ? { ...rule.hint, causes: [cause] } : [])),
    ...(newestZod ? [newestZod] : []),
  ];
  const positionOf = positionFinder(result.issueCount > 0 && !result.records ? text : "");
  const place = ({ code, path, message, ranges, line, column }: Issue): CheckedIssue => ({
    ...{ code, path, message, file },
    ...(line ? { line, column } : positionOf(ranges?.[0]?.start ?? 0)),
  });
  const unions = explanation.unions.map((union) => describeUnion(union, place));
  const helpFor = (cause: number | undefined): Help => ({
    hints: hints.filter(({ causes }) => (cause === undefined ? !causes : causes?.includes(cause))).map(sentenceOf),
    fixes: fixes.filter((fix) => fix.cause === cause).map((fix) => describeFix(loaded, input, fix)),
  });
  const causes = [...(result.causes ?? []).entries()]
    .sort(([, a], [, b]) => b.count - a.count)
    .slice(0, MAX_CAUSES)
    .map(([cause, { path, count, issues }]): ExplainedCause => {
      const first = issues[0] as (typeof issues)[number];
      const { code, message, position } = first;
      const own = unions.filter((union) => issues.some((issue) => issue.position === union.issue));
      const rule = rules?.[cause];
      const { value, returned, stop, form } = explanation.facts.find(({ issue }) => issue === position) ?? {};
      const at = rule && { code: rule.code, file: loaded.paths.get(rule.file) ?? rule.file, line: rule.line };
      const facts = value === undefined ? undefined : { path: first.path, rule: at, value, returned, stop, form };
      return { path, code, message, count, position, first: place(first), unions: own, facts, ...helpFor(cause) };
    });
  const checked: CheckedInput = {
    file,
    status: result.status,
    format,
    formatName: result.formatName,
    issueCount: result.issueCount,
    issues: result.issues.map(place),
    causes: causes.map(({ path, code, message, count }) => ({ path, code, message, count })),
    causeCount: result.causeCount ?? 0,
    facts: causes.flatMap(({ facts }) => facts ?? []),
    unions,
    output: result.output,
    changes: changes.map((change) => withoutSecrets(change, format)),
    changeCount: changes.length + droppedChanges,
    problem:
      refusal && result.status === "unreadable" ? { message: refusal, file } : describeProblem(report, file, loaded),
    notices: [
      ...loaded.notices.flatMap((notice) => ((notice.input ?? index) === index ? notice.text : [])),
      ...report.notices.map((notice) => noticeText(notice, outline?.selected)),
      ...(result.problem?.avoidable ? ["Pass --run-without to get a verdict without that line."] : []),
      ...(result.status === "error" &&
      outline?.schemas.length === 0 &&
      describesSchemas(loaded.snippet.files[0]?.text ?? "")
        ? ["zodlab generate can write schemas from this file."]
        : []),
      ...(providable
        ? [`Pass ${providable.map((name) => `--provide '${name}=…'`).join(" ")} to supply what is missing.`]
        : []),
    ],
    hints: hints.map(sentenceOf),
    fixes: fixes.map((fix) => describeFix(loaded, input, fix)),
    logs: result.logs.map((log) => log.text),
  };
  return { checked, text, causes, general: helpFor(undefined) };
}
