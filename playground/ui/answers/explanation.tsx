// biome-ignore-all lint/suspicious/noArrayIndexKey: these lists are replaced whole by each run

import type { ReactElement } from "react";
import type { Explanation, UnionReport } from "../../report/verdict/replies";
import { formatPath } from "../../text/path";

import { LazyList } from "../controls/lazy";

import type { Bench } from "../state/use-bench";
import { IssueRow } from "./issue-row";

export function Unions({ unions, bench }: { unions: UnionReport[]; bench: Bench }): ReactElement {
  return (
    <>
      {unions.map(({ path, summary, branches }, index) => (
        <div key={index} className="zl-union">
          <p>
            {path.length > 0 && (
              <>
                <code className="zl-path">{formatPath(path)}</code>{" "}
              </>
            )}
            {summary}
          </p>
          <LazyList items={branches} className="zl-branches">
            {({ name, closest, issues, unions: nested }, at) => (
              <li key={at} data-testid="branch" data-closest={closest || undefined}>
                <p>
                  <code>{name}</code> {closest && <span className="zl-tag">nearest</span>}
                </p>
                <ul>
                  {issues.map((issue, row) => (
                    <IssueRow key={row} issue={issue} bench={bench} />
                  ))}
                </ul>
                <Unions unions={nested} bench={bench} />
              </li>
            )}
          </LazyList>
        </div>
      ))}
    </>
  );
}

export function Changes({ changes, droppedChanges }: Explanation): ReactElement | null {
  if (changes.length === 0) return null;
  return (
    <div>
      <h3>What changed</h3>
      <LazyList items={changes} className="zl-changes">
        {({ kind, path, before, after, reason }, index) => (
          <li key={index} data-testid="change" data-kind={kind} data-path={JSON.stringify(path)}>
            <span className="zl-tag" data-kind={kind}>
              {kind}
            </span>{" "}
            <code className="zl-path">{formatPath(path)}</code>{" "}
            <code>{[before, after].filter((value) => value !== undefined).join(" → ")}</code>{" "}
            {reason !== kind && <small>{reason}</small>}
          </li>
        )}
      </LazyList>
      {droppedChanges > 0 && <small>{droppedChanges.toLocaleString("en")} more are not listed.</small>}
    </div>
  );
}
