import type { Issue } from "../../zod/adapter";

type Identity = Pick<Issue, "code" | "message" | "path">;

/** The same complaint about the same field, though list positions may have moved. */
export function isSameIssue(a: Identity, b: Identity): boolean {
  const field = ({ path }: Identity): string => JSON.stringify(path.map((key) => (typeof key === "number" ? 0 : key)));
  return a.code === b.code && a.message === b.message && field(a) === field(b);
}
