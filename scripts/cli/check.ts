import type { Report } from "../../playground/engine/run-report";
import type { Status } from "../../playground/report/verdict/replies";
import type { Input } from "../../playground/snippet/snippet";
import { formatPath, type Path } from "../../playground/text/path";
import { positionFinder } from "../../playground/text/position";
import { plural } from "../../playground/text/words";
import { runSnippet } from "../node/run";
import type { Loaded } from "./load-snippet";

type Location = { file: string; line?: number; column?: number };

/** One entry of `--json`. */
type Checked = {
  file: string;
  status: Status;
  issues: (Location & { code: string; path: Path; message: string })[];
  output?: string;
  problem?: Location & { message: string };
  notices: string[];
  hints: string[];
};

function checkedOf({ name: file = "", text }: Input, { result, notices, outline }: Report, { paths }: Loaded): Checked {
  const positionOf = positionFinder(text);
  const { status, problem, output } = result;
  const source = paths.get(problem?.file ?? "") ?? (status === "unreadable" ? file : ([...paths.values()][0] ?? ""));
  const choices =
    status === "error" && outline?.schemas.length
      ? ` Choose from: ${outline.schemas.map(({ id }) => id).join(", ")}.`
      : "";
  return {
    file,
    status,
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
    notices: notices.map((notice) => notice.text),
    hints: result.explanation?.hints.map((hint) => `${hint.text} ${hint.fix}`) ?? [],
  };
}

/** Control characters in a key or a message would otherwise drive the terminal. */
function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function linesOf({ file, status, issues, problem, notices, hints }: Checked): string[] {
  const at = (place: Location): string =>
    [place.file, place.line, place.column].filter((part) => part !== undefined).join(":");
  return [
    `${file}: ${status}${issues.length > 0 ? `, ${plural(issues.length, "issue")}` : ""}`,
    ...issues.map((issue) => `  ${at(issue)}: ${formatPath(issue.path)}: ${issue.message}`),
    ...(problem ? [`  ${at(problem)}: ${problem.message}`] : []),
    ...notices.map((notice) => `  note: ${notice}`),
    ...hints.map((hint) => `  hint: ${hint}`),
  ].map(printable);
}

/** Prints the results and returns the exit code. */
export async function check(loaded: Loaded, asJson: boolean): Promise<number> {
  const reports = await runSnippet(loaded.snippet);
  const results = reports.map((report, index) => checkedOf(loaded.snippet.inputs[index] as Input, report, loaded));
  const [{ version, outline }] = reports as [Report];
  if (asJson) console.log(JSON.stringify({ zod: version, schema: outline?.selected, results }, null, 2));
  else
    console.log(
      [
        ...(outline?.selected ? [`Checking with ${outline.selected} on Zod ${version}`] : []),
        ...results.flatMap(linesOf),
      ].join("\n"),
    );
  return Math.max(...results.map(({ status }) => (status === "valid" ? 0 : status === "invalid" ? 1 : 2)));
}
