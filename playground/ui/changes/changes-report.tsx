import { proxy } from "comlink";
import { type ReactElement, useEffect, useState } from "react";
import { askEngine } from "../../browser/engine-client";
import { type Difference, isBreaking, summaryOf, type ToolResult } from "../../engine";
import { type Input, inputLabel, type Snippet } from "../../snippet/snippet";
import { failureText } from "../state/use-editing";
import type { OpenFile } from "../state/use-large-file";
import { DifferenceList } from "./difference-list";

export type Side = { snippet: Snippet; version?: string };

type ChangesReportProps = {
  sides: [before: Side, after: Side];
  inputs: Input[];
  /** Its records are tried too, as one more input. */
  largeFile?: OpenFile;
  onChoose(difference: Difference): void;
};

/** Compares the two sides once, so it needs a new key for another pair. */
export function ChangesReport({ sides, inputs: typed, largeFile, onChoose }: ChangesReportProps): ReactElement {
  const inputs = largeFile ? [...typed, largeFile.input] : typed;
  const [answer, setAnswer] = useState<ToolResult<"whatChanged"> | string>();
  const [share, setShare] = useState<number>();
  // biome-ignore lint/correctness/useExhaustiveDependencies: once for each key
  useEffect(() => {
    let isWanted = true;
    const progress = (done: number): boolean => {
      setShare(done);
      return isWanted;
    };
    askEngine((engine) => engine.whatChanged(sides, inputs, proxy(progress))).then(setAnswer, (error: unknown) =>
      setAnswer(failureText(error)),
    );
    return () => {
      isWanted = false;
    };
  }, []);
  if (typeof answer !== "object")
    return (
      <>
        <p role="status">{answer ?? "Trying inputs on both…"}</p>
        {!answer && <progress aria-label="Inputs tried" value={share} />}
      </>
    );
  const { differences, notes, problems = {}, schemas, versions, unlisted } = answer;
  const breaking = differences.filter(isBreaking).length;
  const list = { labels: inputs.map(inputLabel), onChoose };
  const remarks = [
    problems.before && `Old: ${problems.before}`,
    problems.after && `New: ${problems.after}`,
    schemas[0] && schemas[1] && schemas[0] !== schemas[1] && `${schemas[0]} was compared with ${schemas[1]}.`,
    versions[0] !== versions[1] && `The old side ran on Zod ${versions[0]}, and the new on Zod ${versions[1]}.`,
    unlisted > 0 && `Only the first ${differences.length} are listed.`,
    ...notes,
  ].filter((remark) => typeof remark === "string");
  return (
    <>
      <p role="status" data-testid="changes-summary">
        <b>{summaryOf(answer)}</b>{" "}
        {differences.length > 0 && `${breaking || "None"} ${breaking > 1 ? "are" : "is"} breaking.`}
      </p>
      {remarks.map((remark) => (
        <p key={remark} className="zl-note">
          {remark}
        </p>
      ))}
      <DifferenceList title="Your inputs" differences={differences.filter(({ own }) => own !== undefined)} {...list} />
      <DifferenceList
        title="Inputs that tell them apart"
        differences={differences.filter(({ own }) => own === undefined)}
        {...list}
      />
    </>
  );
}
