import { useState } from "react";
import { ISSUES_AT_FIRST, type RunOptions } from "../../engine";
import { LIMITS } from "../../snippet/limits";
import type { Snippet } from "../../snippet/snippet";

/** The limits of a run that the user can raise. */
export type RunLimits = {
  /** The run has been given more time. The next edit takes that back. */
  runsLong: boolean;
  runLonger(): void;
  loadMoreIssues(): void;
};

export function useRunLimits(snippet: Snippet): [RunLimits, Pick<RunOptions, "issueLimit" | "limitMs">] {
  const [issueLimit, setIssueLimit] = useState(ISSUES_AT_FIRST);
  const [longRunFor, setLongRunFor] = useState<Snippet>();
  const runsLong = longRunFor === snippet;
  return [
    {
      runsLong,
      runLonger: () => setLongRunFor(snippet),
      loadMoreIssues: () => setIssueLimit((limit) => limit + ISSUES_AT_FIRST),
    },
    { issueLimit, limitMs: runsLong ? LIMITS.longRunMs : undefined },
  ];
}
