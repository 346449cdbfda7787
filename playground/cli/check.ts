import type { Notice, Report } from "../engine/run-report";
import type { InputFormat } from "../input/formats";
import type { Loaded } from "../node/load-snippet";
import { runSnippet } from "../node/run";
import type { Status } from "../report/verdict/replies";
import type { Input } from "../snippet/snippet";
import { formatPath, type Path } from "../text/path";
import { positionFinder } from "../text/position";
import { listOf, plural } from "../text/words";
import { DEFAULT_VERSION } from "../zod/versions";
import { fixesFor, fixLines, type PrintedFix, providerCheck } from "./advice";
import { printable } from "./printable";

type Location = { file: string; line?: number; column?: number };

/** One entry of `--json`. */
type Checked = {
  file: string;
  status: Status;
  /** As `--format` names it, and as the page shows it. */
  format?: InputFormat;
  formatName?: string;
  issueCount: number;
  issues: (Location & { code: string; path: Path; message: string })[];
  output?: string;
  problem?: Location & { message: string };
  notices: string[];
  hints: string[];
  fixes?: PrintedFix[];
};

/** A notice with its buttons as the flags that do the same. */
function noticeText({ kind, text, actions = [] }: Notice): string {
  const others = actions.flatMap(({ snippet, input }) =>
    input?.variant === "plain"
      ? `--format ${input.format}`
      : snippet?.schema && kind === "schemaChoice"
        ? `--schema ${snippet.schema}`
        : [],
  );
  return others.length > 0 ? `${text} For another, pass ${listOf(others, "or")}.` : text;
}

function checkedOf(
  { name: file = "", text }: Input,
  { result, notices, outline, formats }: Report,
  { paths }: Loaded,
): Checked {
  const positionOf = positionFinder(result.issues.length > 0 ? text : "");
  const { status, problem, output } = result;
  const source = paths.get(problem?.file ?? "") ?? (status === "unreadable" ? file : ([...paths.values()][0] ?? ""));
  const choices =
    status === "error" && outline?.schemas.length
      ? ` Choose from: ${outline.schemas.map(({ id }) => id).join(", ")}.`
      : "";
  return {
    file,
    status,
    format: formats.find(Boolean)?.format,
    formatName: result.formatName,
    issueCount: result.issueCount,
    issues: result.issues.map(({ code, path, message, ranges }) => ({
      code,
      path,
      message,
      file,
      ...positionOf(ranges?.[0]?.start ?? 0),
    })),
    output,
    problem: problem && {
      message: problem.message + choices,
      file: source,
      line: problem.line,
      column: problem.column,
    },
    notices: [
      ...notices.map(noticeText),
      ...(problem?.avoidable ? ["Pass --run-without to get a verdict without that line."] : []),
    ],
    hints: result.explanation?.hints.map((hint) => `${hint.text} ${hint.howToFix}`) ?? [],
  };
}

const EXCERPT_LENGTH = 100;

/** The input's line, or of a long one the part around the column, with a mark under the column. */
function excerpt(line: string, column: number): string[] {
  const from = Math.max(0, column - 1 - EXCERPT_LENGTH / 2);
  const lead = printable(`${from > 0 ? "…" : ""}${line.slice(from, column - 1).replaceAll("\t", " ")}`);
  const rest = line.slice(column - 1, from + EXCERPT_LENGTH).replaceAll("\t", " ");
  return [`    ${lead}${rest}${line.length > from + EXCERPT_LENGTH ? "…" : ""}`, `    ${" ".repeat(lead.length)}^`];
}

function linesOf(
  { file, status, formatName, issueCount, issues, problem, notices, hints, fixes = [] }: Checked,
  text: string,
): string[] {
  const inputLines =
    issues.length > 0 || status === "unreadable"
      ? text.split(/\r\n|\r|\n/, Math.max(problem?.line ?? 0, ...issues.map(({ line = 0 }) => line)))
      : [];
  const quoted = ({ line, column }: Location): string[] =>
    line && column ? excerpt(inputLines[line - 1] ?? "", column) : [];
  const at = (place: Location): string =>
    [place.file, place.line, place.column].filter((part) => part !== undefined).join(":");
  return [
    `${file || "The schema"}: ${status}${issues.length > 0 ? `, ${plural(issueCount, "issue")}` : ""}`,
    ...(formatName ? [`  format: ${formatName}`] : []),
    ...issues.flatMap((issue) => [`  ${at(issue)}: ${formatPath(issue.path)}: ${issue.message}`, ...quoted(issue)]),
    ...(problem ? [`  ${at(problem)}: ${problem.message}`, ...(status === "unreadable" ? quoted(problem) : [])] : []),
    ...(issueCount > issues.length
      ? [`  ${(issueCount - issues.length).toLocaleString("en")} more are not shown. --json lists them all.`]
      : []),
    ...(status === "timeout" ? ["  note: --timeout gives it more seconds."] : []),
    ...notices.map((notice) => `  note: ${notice}`),
    ...hints.map((hint) => `  hint: ${hint}`),
    ...fixes.flatMap(fixLines),
  ].map(printable);
}

/** Why this version ran, as a clause. */
function versionReason({ snippet: { zod }, zodSource }: Loaded, version: string): string {
  if (!zodSource)
    return version === DEFAULT_VERSION
      ? "the default, since the project names none"
      : "since the code runs only on Zod 3";
  return zod === version ? zodSource : `the nearest bundled version to ${zod}, which is ${zodSource}`;
}

/** Prints the results and returns the exit code. */
export async function check(
  loaded: Loaded,
  { asJson, limitMs }: { asJson: boolean; limitMs: number },
): Promise<number> {
  const { snippet, host } = loaded;
  const reports = await runSnippet(snippet, host, { limitMs, brief: asJson ? "output" : "issues" });
  const [first] = reports as [Report];
  const { version, outline } = first;
  const provider = await providerCheck(loaded, first);
  const results: Checked[] = [];
  for (const [index, report] of reports.entries()) {
    const input = snippet.inputs[index] as Input;
    // --provider needs no input.
    if (input.name !== undefined || !provider)
      results.push({ ...checkedOf(input, report, loaded), fixes: await fixesFor(loaded, input, report) });
  }
  const zodReason = versionReason(loaded, version);
  const heading = `Checking${outline?.selected ? ` with ${outline.selected}` : ""} on Zod ${version} (${zodReason})`;
  console.log(
    asJson
      ? JSON.stringify(
          { zod: version, zodReason, schema: outline?.selected, results, provider: provider?.json },
          null,
          2,
        )
      : [
          printable(heading),
          ...results.flatMap((result, index) => linesOf(result, snippet.inputs[index]?.text ?? "")),
          ...(provider?.lines.map(printable) ??
            (snippet.provider ? ["The provider check needs a schema that runs."] : [])),
        ].join("\n"),
  );
  return Math.max(
    provider?.isBroken ? 1 : 0,
    ...results.map(({ status }) => (status === "valid" ? 0 : status === "invalid" ? 1 : 2)),
  );
}
