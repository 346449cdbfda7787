import type { ReactElement } from "react";
import type { Problem } from "../../report/verdict/replies";
import { LIMITS } from "../../snippet/limits";
import { fileNameFor } from "../../source/resolve";
import { lineRange, offsetAt } from "../../text/position";
import { addMissingFile } from "../state/actions";
import type { Bench } from "../state/use-bench";

export function ProblemBox({ problem, bench }: { problem: Problem; bench: Bench }): ReactElement {
  const { status, message, file, line, column, missing } = problem;
  const hasFile =
    missing && bench.snippet.files.some(({ name }) => name === fileNameFor(missing.specifier, missing.importer));
  const goThere = (): void => {
    const text = bench.snippet.files.find(({ name }) => name === file)?.text;
    const start = offsetAt(bench.input.text, { line: line ?? 1, column: column ?? 1 });
    if (file !== undefined && text !== undefined) bench.showPlace({ file, range: lineRange(text, line ?? 1) }, true);
    else bench.showInInput({ start, end: start + 1 });
  };
  return (
    <div className="zl-problem" data-testid="problem">
      <p>{message}</p>{" "}
      <div className="zl-row">
        {line !== undefined && (
          <button type="button" className="zl-link" onClick={goThere}>
            {file ?? "Input"}, line {line}
            {column !== undefined && `, column ${column}`}
          </button>
        )}{" "}
        {missing?.fillable && (
          <button type="button" className="zl-button" onClick={() => addMissingFile(bench, missing)}>
            {hasFile ? "Show the file" : "Add a file"} for {missing.specifier}
          </button>
        )}
        {status === "timeout" && !bench.runsLong && (
          <button type="button" className="zl-button" onClick={bench.runLonger}>
            Run for longer ({LIMITS.longRunMs / 1000} s)
          </button>
        )}
      </div>
    </div>
  );
}
