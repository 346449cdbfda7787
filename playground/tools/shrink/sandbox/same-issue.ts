import { foldedPath } from "../../../text/path";
import type { Issue } from "../../../zod/adapter";

type Identity = Pick<Issue, "code" | "message" | "path">;

/** The same complaint about the same field, though list positions may have moved. */
export function isSameIssue(a: Identity, b: Identity): boolean {
  return a.code === b.code && a.message === b.message && foldedPath(a.path) === foldedPath(b.path);
}
