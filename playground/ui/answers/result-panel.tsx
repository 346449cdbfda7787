import { type ReactElement, useEffect, useState } from "react";
import { downloadStore } from "../../browser/downloads";
import { plural } from "../../text/words";
import { CodeText } from "../controls/lazy";
import { StatusBadge } from "../controls/status";
import type { Bench } from "../state/use-bench";
import { Changes, Hints, Unions } from "./explanation";
import { Dimmed, Empty, Panel } from "./panel";
import { ProblemBox } from "./problem";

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

export function ResultPanel({ bench }: { bench: Bench }): ReactElement {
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
  const hasMore = explanation && explanation.unions.length + explanation.hints.length > 0;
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
      {result?.status === "invalid" && !hasMore && (
        <Empty>
          Zod rejected the input, so there is no value. Click an issue under Errors to see its place and its rule.
        </Empty>
      )}
      {explanation && (
        <>
          <Hints hints={explanation.hints} />
          <Unions unions={explanation.unions} bench={bench} />
          <Changes {...explanation} />
        </>
      )}
    </Panel>
  );
}
