import { samePath, startsWith, type Visit } from "../report/explain/walk-schema";
import { copyContainers, isObject, isPlain } from "../report/values/containers";
import type { Path } from "../text/path";
import type { Issue, Parsed, Schema } from "../zod/adapter";
import type { CandidateHint, Repair, Run } from "./rules/rule";

// Tries a hint's change on the selected Zod before the hint is shown.

function withChange(value: unknown, path: Path, change: (found: unknown) => unknown): unknown {
  const [key, ...rest] = path;
  if (key === undefined) return change(value);
  if (Array.isArray(value)) return value.with(Number(key), withChange(value[Number(key)], rest, change));
  return isPlain(value) ? { ...value, [key]: withChange(value[key], rest, change) } : value;
}

function changedValue(start: Visit, repair: Repair): unknown {
  const value = copyContainers(start.value);
  if (repair.kind === "schema") return value;
  const path = repair.path.slice(start.path.length);
  if (repair.kind === "value") return withChange(value, path, () => repair.value);
  const rename = (owner: unknown): unknown =>
    isObject(owner)
      ? Object.fromEntries(Object.entries(owner).map(([key, item]) => [key === path.at(-1) ? repair.key : key, item]))
      : owner;
  return withChange(value, path.slice(0, -1), rename);
}

/** Rebuilds each schema from the changed one up to `start`, as running the edited code would. */
function changedSchema(start: Visit, repair: Repair, { adapter }: Run): Schema {
  if (repair.kind !== "schema") return start.schema;
  let schema = adapter.build(repair.build);
  for (let visit = repair.visit; visit !== start && visit.parent; visit = visit.parent)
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
  { repair, works }: CandidateHint,
  visit: Visit,
  issue: Issue | undefined,
  run: Run,
): Promise<boolean> {
  if (!repair) return true;
  const changedPath =
    repair.kind === "schema" ? repair.visit.path : repair.kind === "key" ? repair.path.slice(0, -1) : repair.path;
  const element = elementAround(visit, changedPath);
  const alone = element && (await run.reparse(element.schema, copyContainers(element.value)));
  // An issue that a refinement further out raised can be judged only on the whole input.
  const [start, before] =
    element && alone && (!issue || count(alone, element.path, issue) > 0) ? [element, alone] : [run.root, run.parsed];
  try {
    const after = await run.reparse(changedSchema(start, repair, run), changedValue(start, repair));
    if (!after || works) return after !== undefined && works?.(after, before) === true;
    const howMany = (parsed: Parsed): number => (parsed.ok ? 0 : parsed.issues.length);
    return issue
      ? count(after, start.path, issue) < count(before, start.path, issue)
      : howMany(after) <= howMany(before);
  } catch {
    return false;
  }
}
