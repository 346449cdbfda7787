import type { Issue } from "../../zod/adapter";
import type { Subject } from "../../zod/recognise";
import { copyContainers, isPlain } from "../values/containers";
import { isSameIssue } from "../verdict/same-issue";

const TIME_BUDGET_MS = 3000;
/** A shorter string is left whole: `"ada@"` says more about a bad address than `""` does. */
const READABLE_LENGTH = 40;

type Holds = (value: unknown) => Promise<boolean>;
type Entry = [key: unknown, value: unknown];

/** A container as a list of entries, and the way back. */
function open(value: unknown): { entries: Entry[]; close(entries: Entry[]): unknown } | undefined {
  const values = (entries: Entry[]): unknown[] => entries.map(([, item]) => item);
  if (Array.isArray(value)) return { entries: [...value.entries()], close: values };
  if (value instanceof Set) return { entries: [...value.entries()], close: (entries) => new Set(values(entries)) };
  if (value instanceof Map) return { entries: [...value], close: (entries) => new Map(entries) };
  if (isPlain(value)) return { entries: Object.entries(value), close: (entries) => Object.fromEntries(entries) };
  if (typeof value !== "string" || value.length <= READABLE_LENGTH) return undefined;
  return { entries: [...[...value].entries()], close: (entries) => values(entries).join("") };
}

/** Drops halves, then quarters and so on, then does the same inside what is left. */
async function reduce(value: unknown, holds: Holds, deadline: number): Promise<unknown> {
  const container = open(value);
  if (!container) return value;
  let { entries } = container;
  for (let size = entries.length; size > 0; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (let at = 0; at < entries.length && Date.now() < deadline; ) {
      const fewer = entries.toSpliced(at, size);
      if (await holds(container.close(fewer))) entries = fewer;
      else at += size;
    }
  }
  for (const [index, [key, item]] of entries.entries()) {
    if (Date.now() >= deadline) break;
    entries[index] = [
      key,
      await reduce(item, (smaller) => holds(container.close(entries.with(index, [key, smaller]))), deadline),
    ];
  }
  return container.close(entries);
}

/** The smallest part of the input found that still raises the issue. */
export function reduceInput(
  { schema, adapter }: Subject,
  input: unknown,
  issue: Issue,
  encode: boolean,
): Promise<unknown> {
  const holds: Holds = async (value) => {
    try {
      const parsed = await adapter.parse(schema, copyContainers(value), { async: true, encode });
      return !parsed.ok && parsed.issues.some((found) => isSameIssue(found, issue));
    } catch {
      return false;
    }
  };
  return reduce(input, holds, Date.now() + TIME_BUDGET_MS);
}
