import { type ReactElement, useEffect, useState } from "react";
import { downloadStore } from "../../browser/downloads";
import { plural } from "../../text/words";
import { CodeText } from "../controls/lazy";
import { StatusBadge } from "../controls/status";
import type { Bench } from "../state/use-bench";
import { Changes, Unions } from "./explanation";
import { Hints } from "./hints";
import { Dimmed, Empty, Panel } from "./panel";
import { ProblemBox } from "./problem";
import { Trace } from "./trace";

const PENDING_MS = 400;

/** Says that a run is under way, but only after a moment, so that a quick one does not flicker. */
function Running(): ReactElement | null {
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(setSlow, PENDING_MS, true);
    return () => clearTimeout(timer);
  }, []);
  return isSlow ? <small aria-hidden>running…</small> : null;
}

/** Whether the panel has more to show than the verdict. A hint about an issue stands under that issue instead. */
export function hasResultToShow({ run }: Bench): boolean {
  const { status, explanation } = run.lastResult ?? {};
  return (
    status !== "invalid" ||
    Boolean(explanation?.unions.length || explanation?.hints.some(({ issue }) => issue === undefined))
  );
}

type ResultPanelProps = { bench: Bench; isTracing: boolean; onTracing(isTracing: boolean): void };

export function ResultPanel({ bench, isTracing, onTracing }: ResultPanelProps): ReactElement {
  const { report, lastResult, failure } = bench.run;
  const result = report?.result;
  const explanation = result?.explanation;
  const verdict = (
    <div className="zl-verdict" role="status">
      {result && (
        <span data-testid="verdict" data-status={result.status}>
          <StatusBadge status={result.status} />
        </span>
      )}
      {result?.status === "invalid" && <small>{plural(result.issueCount, "issue")}</small>}
      {!bench.run.settled && !failure && !bench.paused && <Running />}
    </div>
  );
  const canTrace =
    result?.status === "valid" ||
    result?.status === "invalid" ||
    (result?.status === "threw" && !result.problem?.early);
  return (
    <Panel
      title="Result"
      controls={verdict}
      copy={result?.output ?? result?.problem?.message ?? result?.errors?.pretty}
    >
      {!result && <Empty>{failure ?? (bench.paused ? "Paused." : "Waiting for the first run…")}</Empty>}
      {failure && (
        <button type="button" className="zl-button zl-more" onClick={downloadStore.retry}>
          Run again
        </button>
      )}
      {result?.problem && <ProblemBox problem={result.problem} bench={bench} />}
      {lastResult?.output !== undefined && (
        <Dimmed when={lastResult !== result}>
          <CodeText text={lastResult.output} testId="output" />
        </Dimmed>
      )}
      {result?.status === "invalid" && !hasResultToShow(bench) && !isTracing && (
        <Empty>Zod rejected the input, so there is no value.</Empty>
      )}
      {explanation && (
        <>
          <Hints hints={explanation.hints.filter(({ issue }) => issue === undefined)} bench={bench} />
          <Unions unions={explanation.unions} bench={bench} />
          <Changes {...explanation} />
        </>
      )}
      {canTrace && (
        <button
          type="button"
          className="zl-link zl-more"
          data-testid="trace"
          aria-expanded={isTracing}
          onClick={() => onTracing(!isTracing)}
        >
          {isTracing ? "Hide the trace" : "Trace the value"}
        </button>
      )}
      {canTrace && isTracing && <Trace bench={bench} />}
    </Panel>
  );
}
