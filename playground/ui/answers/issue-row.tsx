import { CircleHelp } from "lucide-react";
import type { ReactElement } from "react";
import type { Issue } from "../../report/verdict/replies";
import { formatPath } from "../../text/path";
import { siteUrl } from "../site-url";
import type { Bench } from "../state/use-bench";
import { Hints } from "./hints";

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
      {index !== undefined && (
        <a
          className="zl-issue-help"
          href={siteUrl(`docs/issue-codes/#${encodeURIComponent(issue.code)}`)}
          target="_blank"
          rel="noreferrer"
          aria-label={`What ${issue.code} means`}
          title={`What ${issue.code} means`}
        >
          <CircleHelp aria-hidden />
        </a>
      )}
      {index !== undefined && (
        <Hints
          hints={bench.run.report?.result.explanation?.hints.filter((hint) => hint.issue === index) ?? []}
          bench={bench}
        />
      )}
    </li>
  );
}
