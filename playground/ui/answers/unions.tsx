// biome-ignore-all lint/suspicious/noArrayIndexKey: these lists are replaced whole by each run

import type { ReactElement } from "react";
import type { Branch, UnionReport } from "../../engine";
import { formatPath } from "../../text/path";
import { plural } from "../../text/words";
import { LazyList } from "../controls/lazy";
import type { PlaygroundState } from "../state/use-playground-state";

/** The farther branches start folded if they take more lines than this, or would push a hint out of view. */
const UNFOLDED_LINES = 5;

function branchRow({ name, closest, issues, unions }: Branch, index: number, state: PlaygroundState): ReactElement {
  return (
    <li key={index} data-testid="branch" data-closest={closest || undefined}>
      <p>
        <code>{name}</code> {closest && <span className="zl-tag">nearest</span>}
      </p>
      <ul>
        {issues.map((issue, row) => (
          <li key={row}>
            <button type="button" className="zl-issue" onClick={() => state.showIssue(issue, true)}>
              <code className="zl-path">{formatPath(issue.path)}</code> <span>{issue.message}</span>
            </button>
          </li>
        ))}
      </ul>
      {unions.map((union, at) => (
        <Union key={at} union={union} state={state} />
      ))}
    </li>
  );
}

type UnionProps = { union: UnionReport; state: PlaygroundState; hidden?: boolean; hasHint?: boolean };

/** Why each branch of a union failed, the nearest first. */
export function Union({ union, state, hidden, hasHint }: UnionProps): ReactElement {
  const { path, summary, branches, issue } = union;
  const [nearest, ...others] = branches;
  const lines = others.reduce((sum, { issues }) => sum + 1 + issues.length, 0);
  return (
    <div className="zl-union" hidden={hidden}>
      <p>
        {issue === undefined && path.length > 0 && <code className="zl-path">{formatPath(path)} </code>}
        {summary}
      </p>
      {nearest && <ul className="zl-branches">{branchRow(nearest, 0, state)}</ul>}
      {others.length > 0 && (
        <details open={lines <= UNFOLDED_LINES && !hasHint}>
          <summary>{plural(others.length, "other branch", "other branches")}</summary>
          <LazyList items={others} className="zl-branches">
            {(branch, index) => branchRow(branch, index, state)}
          </LazyList>
        </details>
      )}
    </div>
  );
}
