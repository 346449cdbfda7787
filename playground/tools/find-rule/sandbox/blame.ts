import type { Origin } from "../../../report/explain/origins";
import { childrenOf, samePath, type Visit, type Walker } from "../../../report/explain/walk-schema";
import type { Place } from "../../../report/verdict/replies";
import type { Issue, Schema } from "../../../zod/adapter";

/**
 * Finds the smallest part of the schema that raises the issue by itself: first back along the chain of
 * method calls, then down into the parts. That holds for every kind of check in both majors.
 */
export async function blame(
  root: Visit,
  issue: Issue,
  walker: Walker,
  origins: WeakMap<Schema, Origin>,
): Promise<Place | undefined> {
  const { adapter } = walker;
  const raises = async ({ schema, value, path }: Visit): Promise<boolean> => {
    try {
      const parsed = await adapter.parse(schema, value, { async: true });
      const matches = (own: Issue): boolean =>
        own.code === issue.code && own.message === issue.message && samePath([...path, ...own.path], issue.path);
      return !parsed.ok && parsed.issues.some(matches);
    } catch {
      return false;
    }
  };
  const descend = async (visit: Visit, known: Origin | undefined): Promise<Origin | undefined> => {
    const origin = origins.get(visit.schema);
    const children = [...childrenOf(visit, walker, issue.path)];
    const earlier = origin?.receiver && { ...visit, schema: origin.receiver, view: adapter.view(origin.receiver) };
    for (const next of earlier ? [earlier, ...children] : children)
      if (await raises(next)) return descend(next, origin ?? known);
    // A key that must be present fails in its object, but the field is what the reader looks for.
    const field =
      issue.code === "invalid_type" ? children.find(({ path }) => path.length > visit.path.length) : undefined;
    return (field && origins.get(field.schema)) ?? origin ?? known;
  };
  const found = await descend(root, undefined);
  return found && { file: found.file, range: found.range };
}
