// biome-ignore-all lint/suspicious/noArrayIndexKey: these lists are replaced whole by each run

import type { ReactElement } from "react";
import type { Explanation } from "../../engine";
import { formatPath } from "../../text/path";
import { LazyList } from "../controls/lazy";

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
