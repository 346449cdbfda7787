import { Lightbulb } from "lucide-react";
import type { MouseEvent, ReactElement } from "react";
import type { Cause, InputResult } from "../../engine";
import { formatPath } from "../../text/path";
import { More } from "../controls/lazy";
import type { PlaygroundState } from "../state/use-playground-state";

type Row = { cause: Cause; index: number; step: number; issue: Cause["issues"][number] };

/**
 * A row for each listed issue, in Zod's order, which the `issue` hook promises. A cause is the row of its first issue,
 * and the other rows are hidden while the list is grouped.
 */
function rowsOf({ causes = [], issues }: InputResult): Row[] {
  return causes
    .flatMap((cause, index) => cause.issues.map((issue, step) => ({ cause, index, step, issue })))
    .filter(({ step, issue }) => step === 0 || issue.position < issues.length)
    .sort((a, b) => a.issue.position - b.issue.position);
}

type CauseListProps = { result: InputResult; state: PlaygroundState; isGrouped: boolean; onOpen(): void };

export function CauseList({ result, state, isGrouped, onOpen }: CauseListProps): ReactElement {
  const { issues, issueCount, causes = [], causeCount = 0, explanation } = result;
  const hinted = new Set(explanation?.hints.flatMap((hint) => hint.causes ?? []));
  const left = isGrouped ? causeCount - causes.length : issueCount - issues.length;
  const row = ({ cause, index, step, issue }: Row): ReactElement => {
    const { code, path, message, position } = issue;
    const isListed = position < issues.length;
    const isOpen = isGrouped ? index === state.openCause : position === state.selectedIssue;
    const open = ({ nativeEvent }: MouseEvent): void => {
      // By touch or keyboard the first press leaves the focus here, within reach of the fixes.
      const focus = isOpen || (nativeEvent as PointerEvent).pointerType === "mouse";
      state.showCause(cause, isOpen ? state.step : step, { focus, withRule: true });
      if (!focus) onOpen();
    };
    return (
      <li
        key={position}
        hidden={isGrouped ? step > 0 : !isListed}
        {...(step === 0 && { "data-testid": "cause", "data-count": cause.count })}
      >
        <button
          type="button"
          className="zl-issue"
          aria-expanded={isOpen}
          onClick={open}
          {...(isListed && { "data-testid": "issue", "data-code": code, "data-path": JSON.stringify(path) })}
        >
          <bdi data-varies={(isGrouped && cause.varies) || undefined}>
            <code className="zl-path">{isGrouped && step === 0 ? cause.path : formatPath(path)}</code>{" "}
            <span>{message}</span> <small className="zl-unseen">{code}</small>
          </bdi>
          {isGrouped && step === 0 && cause.count > 1 && (
            <b className="zl-tag" data-kind="stripped">{` ×${cause.count.toLocaleString("en")}`}</b>
          )}
          {step === 0 && hinted.has(index) && <Lightbulb role="img" aria-label="Has a hint" aria-hidden={false} />}
        </button>
      </li>
    );
  };
  return (
    <div className="zl-issues">
      <ul>{rowsOf(result).map(row)}</ul>
      {left > 0 && (
        <More
          key={issues.length}
          label={`Show more (${left.toLocaleString("en")} left)`}
          onMore={state.loadMoreIssues}
        />
      )}
    </div>
  );
}
