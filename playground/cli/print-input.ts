import type { CheckedChange, CheckedFix, CheckedInput, CheckedIssue, CheckedUnion, Location } from "../node/api";
import type { DescribedInput, ExplainedCause, Help } from "../node/describe-input";
import { LIMITS } from "../snippet/limits";
import { foldedPath, formatPath } from "../text/path";
import { plural } from "../text/words";
import { block, type Line, labelled, printable, type Style } from "./terminal";

// The text about one input. Editors and scripts read its `file:line:column` lines, so their form never changes.

const EXCERPT_LENGTH = 100;
/** How many of each are printed. The rest are counted. */
const MOST = { causes: 50, changes: 20, branchIssues: 10, branches: 5 };

/** Gives the line of the input that a location points at, with a mark under the column. */
type Quote = (location: Location) => Line[];

function quoterOf(text: string): Quote {
  let lines: string[] = [];
  return ({ line: row, column }) => {
    if (!row || !column) return [];
    // Only as much of a long input is split as is needed.
    if (lines.length < row) lines = text.split(/\r\n|\r|\n/, row * 2);
    const line = (lines[row - 1] ?? "").replaceAll("\t", " ");
    const from = Math.max(0, column - 1 - EXCERPT_LENGTH / 2);
    const lead = printable(`${from > 0 ? "…" : ""}${line.slice(from, column - 1)}`);
    const rest = `${line.slice(column - 1, from + EXCERPT_LENGTH)}${line.length > from + EXCERPT_LENGTH ? "…" : ""}`;
    return [[`    ${lead}${rest}`], [`    ${" ".repeat(lead.length)}`, ["red", "^"]]];
  };
}

function at({ file, line, column }: Location): string {
  return [file, line, column].filter((part) => part !== undefined).join(":");
}

function issueLine(issue: CheckedIssue): Line {
  return ["  ", ["dim", `${at(issue)}:`], " ", ["bold", formatPath(issue.path)], `: ${issue.message}`];
}

function unlisted(count: number, noun: string, plurals?: string): Line[] {
  return count > 0 ? [[`  and ${plural(count, `more ${noun}`, plurals && `more ${plurals}`)}`]] : [];
}

function indented(lines: Line[]): Line[] {
  return lines.map((line) => ["  ", ...line]);
}

/** The nearest branch with its issues. Where no branch is nearer than the rest, each is shown. */
function unionLines({ summary, branches }: CheckedUnion): Line[] {
  const shown = branches.slice(0, branches[0]?.nearest ? 1 : MOST.branches);
  return [
    labelled("union", "cyan", summary),
    ...shown.flatMap(({ name, nearest, issues, unions }) => [
      labelled(nearest ? "nearest branch" : "branch", "cyan", name),
      ...indented([
        ...issues.slice(0, MOST.branchIssues).map(issueLine),
        ...unlisted(issues.length - MOST.branchIssues, "issue"),
        ...unions.flatMap(unionLines),
      ]),
    ]),
    ...unlisted(branches.length - shown.length, "branch", "branches"),
  ];
}

export function fixLines({ label, file, line, before, after }: CheckedFix): Line[] {
  return [
    labelled("fix", "green", `${label} (${file}:${line})`),
    ["    ", ["red", `- ${before}`]],
    ["    ", ["green", `+ ${after}`]],
  ];
}

function helpLines({ hints, fixes }: Help): Line[] {
  return [...hints.map((hint) => labelled("hint", "cyan", hint)), ...fixes.flatMap(fixLines)];
}

function explanationOf(cause: ExplainedCause): Line[] {
  return [...(cause.union ? unionLines(cause.union) : []), ...helpLines(cause)];
}

/** Where each issue has a cause of its own, its explanation follows it. Otherwise the causes follow the list of issues. */
function issueLines({ checked, causes }: DescribedInput, quote: Quote): Line[] {
  const { issueCount, causeCount } = checked;
  if (causeCount === issueCount && causeCount <= MOST.causes)
    return causes.flatMap((cause) => [issueLine(cause.first), ...quote(cause.first), ...explanationOf(cause)]);
  const listed = checked.issues.slice(0, LIMITS.printedIssues);
  const firsts = new Set(causes.map(({ position }) => position));
  const dropped = issueCount - listed.length;
  // A cause with a hint is printed however small it is.
  const shown = causes.filter(({ hints }, rank) => rank < MOST.causes || hints.length > 0);
  return [
    ...listed.flatMap((issue, position) => [issueLine(issue), ...(firsts.has(position) ? quote(issue) : [])]),
    ...(dropped > 0 ? [[`  ${dropped.toLocaleString("en")} more are not shown. --json lists them all.`]] : []),
    [],
    ["  ", ["bold", `${plural(issueCount, "issue")} from ${plural(causeCount, "cause")}`]],
    ...shown.flatMap((cause) => [
      labelled("cause", "red", ["bold", cause.path], ` (${plural(cause.count, "issue")}): ${cause.message}`),
      ...explanationOf(cause),
    ]),
    ...unlisted(causeCount - shown.length, "cause"),
  ];
}

/** One line for each change. The same change in several elements of a list is one line. */
function changeLines({ changes, changeCount }: CheckedInput): Line[] {
  const groups = new Map<string, CheckedChange[]>();
  for (const change of changes) {
    const key = JSON.stringify([change.kind, foldedPath(change.path), change.reason]);
    groups.set(key, [...(groups.get(key) ?? []), change]);
  }
  const shown = [...groups.values()].slice(0, MOST.changes);
  const lines = shown.map((group) => {
    const { kind, path, before, after, reason } = group[0] as CheckedChange;
    const values = [before, after].filter((value) => value !== undefined).join(" → ");
    const isMany = group.length > 1;
    const places = `${changes.length < changeCount ? "at least " : ""}${plural(group.length, "place")}`;
    const where = isMany ? foldedPath(path) : formatPath(path);
    const what = isMany ? ` in ${places}, such as ${values}` : ` ${values}`;
    return labelled(kind, "yellow", ["bold", where], what, reason === kind ? "" : ` (${reason})`);
  });
  return [...lines, ...unlisted(changeCount - shown.flat().length, "change")];
}

function styleOf(status: CheckedInput["status"]): Style {
  return status === "valid" ? "green" : status === "invalid" ? "red" : "yellow";
}

export function inputLines(described: DescribedInput, showsOutput: boolean): Line[] {
  const { checked, text, general } = described;
  const { file, status, formatName, issueCount, problem, notices, logs, output, flattened } = checked;
  const quote = quoterOf(text);
  const count = issueCount > 0 ? `, ${plural(issueCount, "issue")}` : "";
  return [
    [["bold", file || "The schema"], ": ", [styleOf(status), status], count],
    ...(formatName ? [labelled("format", "dim", formatName)] : []),
    ...issueLines(described, quote),
    ...(problem ? [[`  ${at(problem)}: ${problem.message}`], ...(status === "unreadable" ? quote(problem) : [])] : []),
    ...changeLines(checked),
    ...(status === "timeout" ? [labelled("note", "yellow", "--timeout gives it more seconds.")] : []),
    ...notices.map((notice) => labelled("note", "yellow", notice)),
    ...helpLines(general),
    ...logs.flatMap((log) => log.split("\n").map((line) => labelled("console", "dim", line))),
    ...(showsOutput && output !== undefined ? block(["  ", ["cyan", "output:"]], output) : []),
    ...(flattened === undefined ? [] : block(["  ", ["cyan", "flattened:"]], JSON.stringify(flattened, null, 2))),
  ];
}
