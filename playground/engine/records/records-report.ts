import type { Issue } from "../../report/verdict/replies";
import type { RecordCounts } from "../../text/record-counts";

/** A record's payload as the text of an input. For one that has none, it is the record as written, with the reason. */
export type RecordExample = { line: number; text: string; problem?: string };

/** The records that went wrong in one way. Those that were `skipped` have no payload, and are not counted as records. */
export type RecordCause = {
  kind: "issue" | "threw" | "timeout" | "unreadable" | "skipped";
  /** With its list indexes folded, as in `lines[].price`. */
  path: string;
  /** The first of its issues, with its line. For the other kinds, the code is the kind. */
  first: Issue;
  /** Not all of its issues have the first one's message. */
  varies: boolean;
  /** For a union, what is wrong in the nearest branch. */
  nearest?: string;
  /** One record can have an issue in several items of a list. */
  count: number;
  records: number;
  /** The commonest first. If there were too many kinds to count them all, `valuesAreRough` is set. */
  values: { text: string; count: number }[];
  valuesAreRough: boolean;
  lines: number[];
  examples: RecordExample[];
};

export type RecordsReport = RecordCounts & {
  /** Those among the invalid that threw, and those that hung. */
  threw: number;
  hung: number;
  skipped: number;
  /** The largest first. */
  causes: RecordCause[];
  /** The issues whose causes came after the limit. */
  unlistedIssues: number;
  /** The payload's path, and the others that it could be. The empty one is the record itself. */
  at: string;
  paths: string[];
  /** The first record that passed. */
  passing?: RecordExample;
  /** The line of the record whose errors the result holds in all their forms. */
  errorsLine?: number;
  /** The last record that was checked, if too many had hung to go on. */
  gaveUpAt?: { line: number; offset: number };
  /** Set while more is to be read. `share` is how much of the file has been, if its size is known. */
  progress?: { share?: number };
};
