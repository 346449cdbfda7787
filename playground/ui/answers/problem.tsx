import { type Context, createContext, type ReactElement, use } from "react";
import { fileNameFor, isPackageName, type Missing, type Problem, splitSpecifier } from "../../engine";
import { LIMITS } from "../../snippet/limits";
import { lineRange, offsetAt } from "../../text/position";
import { listOf } from "../../text/words";
import { addMissingFile } from "../state/actions";
import type { PlaygroundState } from "../state/use-playground-state";
import { InstallButton } from "./install-button";

export type FolderOffer = { label: string; act(): void };

/** Set for a snippet that came from a folder, where a missing import may be found. */
export const TakeFromFolder: Context<FolderOffer | undefined> = createContext<FolderOffer | undefined>(undefined);

export function ProblemBox({ problem, state }: { problem: Problem; state: PlaygroundState }): ReactElement {
  const { status, message, file, line, column, missing, alsoMissing = [], avoidable, providable } = problem;
  const fromFolder = use(TakeFromFolder);
  const fillable = [...(missing ? [missing] : []), ...alsoMissing].filter((item) => item.fillable);
  const names = [missing, ...alsoMissing].flatMap((item) =>
    item?.installable ? splitSpecifier(item.specifier).name : [],
  );
  const uninstalled = [...new Set(names)].filter((name) => !Object.hasOwn(state.snippet.packages ?? {}, name));
  const hasFile = ({ specifier, importer }: Missing): boolean =>
    state.snippet.files.some(({ name }) => name === fileNameFor(specifier, importer));
  const goThere = (): void => {
    const text = state.snippet.files.find(({ name }) => name === file)?.text;
    const start = offsetAt(state.input.text, { line: line ?? 1, column: column ?? 1 });
    if (file !== undefined && text !== undefined) state.showPlace({ file, range: lineRange(text, line ?? 1) }, true);
    else state.showInInput({ start, end: start + 1 });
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
        {missing && fromFolder && (
          <button type="button" className="zl-button" onClick={fromFolder.act}>
            {fromFolder.label}
          </button>
        )}
        {uninstalled.length > 0 && <InstallButton names={uninstalled} state={state} />}
        {avoidable && (
          <button
            type="button"
            className="zl-button"
            onClick={() => state.edit((latest) => ({ ...latest, setAside: "ignore" }))}
          >
            Run without it
          </button>
        )}
        {fillable.map((item) => (
          <button key={item.specifier} type="button" className="zl-button" onClick={() => addMissingFile(state, item)}>
            {!hasFile(item) ? "Add a file" : isPackageName(item.specifier) ? "Use the file" : "Show the file"} for{" "}
            {item.specifier}
          </button>
        ))}
        {providable && (
          <button type="button" className="zl-button" onClick={() => state.provide({ names: providable })}>
            Provide {listOf(providable)}
          </button>
        )}
        {status === "timeout" && !state.runsLong && (
          <button type="button" className="zl-button" onClick={state.runLonger}>
            Run for longer ({LIMITS.longRunMs / 1000} s)
          </button>
        )}
      </div>
    </div>
  );
}
