import { samePath, startsWith, type Visit } from "../report/explain/walk-schema";
import { copyContainers, isObject, isPlain } from "../report/values/containers";
import type { Path } from "../text/path";
import type { Issue, Parsed, Schema } from "../zod/adapter";
import type { Advice, Remedy, Run } from "./rules/rule";

// Tries a hint's change on the selected Zod before the hint is shown.

function withChange(value: unknown, path: Path, change: (found: unknown) => unknown): unknown {
  const [key, ...rest] = path;
  if (key === undefined) return change(value);
  if (Array.isArray(value)) return value.with(Number(key), withChange(value[Number(key)], rest, change));
  return isPlain(value) ? { ...value, [key]: withChange(value[key], rest, change) } : value;
}

function changedValue(start: Visit, remedy: Remedy): unknown {
  const value = copyContainers(start.value);
  if (remedy.kind === "schema") return value;
  const path = remedy.path.slice(start.path.length);
  if (remedy.kind === "value") return withChange(value, path, () => remedy.value);
  const rename = (owner: unknown): unknown =>
    isObject(owner)
      ? Object.fromEntries(Object.entries(owner).map(([key, item]) => [key === path.at(-1) ? remedy.key : key, item]))
      : owner;
  return withChange(value, path.slice(0, -1), rename);
}

/** Rebuilds each schema from the changed one up to `start`, as running the edited code would. */
function changedSchema(start: Visit, remedy: Remedy, { adapter }: Run): Schema {
  if (remedy.kind !== "schema") return start.schema;
  let schema = adapter.build(remedy.build);
  for (let visit = remedy.visit; visit !== start && visit.parent; visit = visit.parent)
    schema = adapter.replacePart(visit.parent.schema, visit.schema, schema);
  return schema;
}

function allIssues(issues: Issue[]): Issue[] {
  return issues.flatMap((issue) => [issue, ...allIssues(issue.branches?.flat() ?? [])]);
}

function count(parsed: Parsed, base: Path, { code, message, path }: Issue): number {
  const isIt = (found: Issue): boolean =>
    found.code === code && found.message === message && samePath([...base, ...found.path], path);
  return parsed.ok ? 0 : allIssues(parsed.issues).filter(isIt).length;
}

/** The outermost list element around a visit. Trying a change on that alone spares a long list. */
function elementAround(visit: Visit, path: Path): Visit | undefined {
  const outer = visit.parent && elementAround(visit.parent, path);
  return outer ?? (visit.parent?.view.kind === "array" && startsWith(path, visit.path) ? visit : undefined);
}

export async function isProven(
  { remedy, works }: Advice,
  visit: Visit,
  issue: Issue | undefined,
  run: Run,
): Promise<boolean> {
  if (!remedy) return true;
  const changedPath =
    remedy.kind === "schema" ? remedy.visit.path : remedy.kind === "key" ? remedy.path.slice(0, -1) : remedy.path;
  const element = elementAround(visit, changedPath);
  const alone = element && (await run.reparse(element.schema, copyContainers(element.value)));
  // An issue that a refinement further out raised can be judged only on the whole input.
  const [start, before] =
    element && alone && (!issue || count(alone, element.path, issue) > 0) ? [element, alone] : [run.root, run.parsed];
  try {
    const after = await run.reparse(changedSchema(start, remedy, run), changedValue(start, remedy));
    if (!after || works) return after !== undefined && works?.(after, before) === true;
    const howMany = (parsed: Parsed): number => (parsed.ok ? 0 : parsed.issues.length);
    return issue
      ? count(after, start.path, issue) < count(before, start.path, issue)
      : howMany(after) <= howMany(before);
  } catch {
    return false;
  }
}
