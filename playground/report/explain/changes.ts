import type { Path } from "../../text/path";
import { toPath } from "../../zod/adapter";
import { isObject, isPlain } from "../values/containers";
import { previewValue, printValue } from "../values/print-value";
import type { Change } from "../verdict/replies";
import { samePath, type Visit, visitsFrom, type Walker } from "./walk-schema";

const MAX_CHANGES = 500;

type Difference = { kind: Change["kind"]; path: Path; before?: unknown; after?: unknown };

/** A container's members by key, if both values are the same kind of container. */
function membersOf(value: unknown, other: unknown): Map<unknown, unknown> | undefined {
  if (value instanceof Map && other instanceof Map) return [...value.keys()].some(isObject) ? undefined : value;
  if (Array.isArray(value) && Array.isArray(other)) return new Map(value.entries());
  return isPlain(value) && isPlain(other) ? new Map(Object.entries(value)) : undefined;
}

/** A quick yes for the usual case, a plain copy. It looks only a few levels down, which also ends a cycle. */
function isPlainCopy(before: unknown, after: unknown, depth = 6): boolean {
  if (Object.is(before, after)) return true;
  if (depth === 0) return false;
  if (Array.isArray(before) && Array.isArray(after)) {
    if (before.length !== after.length) return false;
    // Not `every`, which skips holes.
    for (let index = 0; index < before.length; index++)
      if (!isPlainCopy(before[index], after[index], depth - 1)) return false;
    return true;
  }
  if (!isPlain(before) || !isPlain(after)) return false;
  const keys = Object.keys(before);
  return (
    keys.length === Object.keys(after).length &&
    keys.every((key) => Object.hasOwn(after, key) && isPlainCopy(before[key], after[key], depth - 1))
  );
}

export function differences(input: unknown, output: unknown): Difference[] {
  const found: Difference[] = [];
  const open = new Set<unknown>();
  const compare = (before: unknown, after: unknown, path: Path): void => {
    if (open.has(before) || isPlainCopy(before, after)) return;
    const old = membersOf(before, after);
    const fresh = membersOf(after, before);
    if (!old || !fresh) {
      if (!isObject(before) || printValue(before) !== printValue(after))
        found.push({ kind: "changed", path, before, after });
      return;
    }
    open.add(before);
    for (const [key, item] of old) {
      if (!fresh.has(key)) found.push({ kind: "stripped", path: [...path, ...toPath([key])], before: item });
      else if (item !== fresh.get(key)) compare(item, fresh.get(key), [...path, ...toPath([key])]);
    }
    for (const [key, item] of fresh)
      if (!old.has(key)) found.push({ kind: "added", path: [...path, ...toPath([key])], after: item });
    open.delete(before);
  };
  compare(input, output, []);
  return found;
}

function reasonFor({ kind, path }: Difference, root: Visit, walker: Walker): string {
  const visits = visitsFrom(root, walker, path);
  const here = visits.filter((visit) => samePath(visit.path, path));
  const has = (among: Visit[], ...kinds: string[]): boolean => among.some(({ view }) => kinds.includes(view.kind));
  const fellBack = ({ view, value }: Visit): boolean =>
    view.kind === "catch" && view.inner !== undefined && walker.probe(view.inner, value)?.ok === false;
  const owner = visits.find((visit) => visit.view.shape && visit.path.length === path.length - 1);
  if (visits.some(fellBack)) return "fallback from catch";
  if (kind === "stripped" && path.at(-1) === "__proto__") return "Zod never copies this key";
  if (kind === "stripped" && here.length === 0 && owner?.view.unknownKeys === "strip") return "not in the schema";
  if (here.some(({ value }) => value === undefined) && has(here, "default", "prefault")) return "default";
  if (visits.some(({ view }) => view.pipe?.codec)) return "converted by a codec";
  if (has(visits, "transform")) return "transformed";
  if (here.some(({ view }) => view.coerce)) return "coerced";
  return visits.some(({ view }) => view.checks.some((check) => check.kind === "overwrite"))
    ? "rewritten by a check"
    : kind;
}

export function explainChanges(
  root: Visit,
  output: unknown,
  walker: Walker,
): { changes: Change[]; droppedChanges: number } {
  const all = differences(root.value, output);
  const changes = all.slice(0, MAX_CHANGES).map(
    (difference): Change => ({
      kind: difference.kind,
      path: difference.path,
      before: difference.kind === "added" ? undefined : previewValue(difference.before),
      after: difference.kind === "stripped" ? undefined : previewValue(difference.after),
      reason: reasonFor(difference, root, walker),
    }),
  );
  return { changes, droppedChanges: all.length - changes.length };
}
