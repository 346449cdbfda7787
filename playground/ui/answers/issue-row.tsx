import type { ReactElement } from "react";
import type { Issue } from "../../report/verdict/replies";
import { formatPath } from "../../text/path";
import type { Bench } from "../state/use-bench";

/** With `index`, one of Zod's own issues; without, an issue of a union's branch. */
export function IssueRow({ issue, index, bench }: { issue: Issue; index?: number; bench: Bench }): ReactElement {
  const hooks =
    index === undefined
      ? {}
      : { "data-testid": "issue", "data-code": issue.code, "data-path": JSON.stringify(issue.path) };
  return (
    <li>
      <button
        type="button"
        className="zl-issue"
        aria-current={index === bench.selectedIssue || undefined}
        onClick={() => bench.showIssue(issue, index)}
        {...hooks}
      >
        <code className="zl-path">{formatPath(issue.path)}</code> <span>{issue.message}</span>
        {index !== undefined && (
          <>
            {" "}
            <small>{issue.code}</small>
          </>
        )}
      </button>
    </li>
  );
}
