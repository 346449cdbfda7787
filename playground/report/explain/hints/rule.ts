import { formatPath } from "../../../text/path";
import type { Issue, Parsed } from "../../../zod/adapter";
import type { Hint } from "../../verdict/replies";
import type { Visit, Walker } from "../walk-schema";

export type Advice = Omit<Hint, "rule">;

export type Run = Walker & {
  root: Visit;
  parsed: Parsed;
  wasAsync: boolean;
  /** The snippet's schemas that this one is not built from, with their keys if they are objects. */
  unrelated(): { label: string; keys: string[] }[];
};

/** Looks at one schema with its part of the input. */
export type ValueRule = (visit: Visit, run: Run) => Advice | undefined;

/** Looks at one issue with a schema at its path. */
export type IssueRule = (issue: Issue, visit: Visit, run: Run) => Advice | undefined;

/** Looks at the run as a whole. */
export type RunRule = (run: Run) => Advice | undefined;

/** Names the place for a sentence; backticks mark code. */
export function place({ path }: Pick<Visit, "path">): string {
  return path.length > 0 ? `\`${formatPath(path)}\`` : "the input";
}
