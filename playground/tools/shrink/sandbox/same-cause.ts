import { isObject, valueAt } from "../../../report/values/containers";
import type { Issue } from "../../../zod/adapter";
import { isSameIssue } from "./same-issue";

/** An issue with the input that raised it. */
export type Failure = { issue: Issue; input: unknown };

/**
 * Whether two issues have one cause. The same message is not enough: a custom message, or a union's, also fits a key
 * that was merely dropped. The value at fault must still be there, and no branch of a union may fail in a new way.
 */
export function isSameCause(found: Failure, original: Failure): boolean {
  if (!isSameIssue(found.issue, original.issue)) return false;
  const [now, before] = [found, original].map(({ issue, input }) => valueAt(input, issue.path));
  const mayShorten = isObject(before) || original.issue.code === "too_big" || original.issue.code === "invalid_type";
  if (mayShorten ? typeof now !== typeof before : !Object.is(now, before)) return false;
  return (found.issue.branches ?? []).every((branch, index) =>
    branch.every((issue) =>
      original.issue.branches?.[index]?.some((known) =>
        isSameCause({ issue, input: found.input }, { issue: known, input: original.input }),
      ),
    ),
  );
}
