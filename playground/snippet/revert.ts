import { differenceOf } from "../text/difference";
import { isSame } from "./same";
import { isRecord, type Snippet } from "./snippet";

// A three-way merge. `before` and `after` are the two sides of one action, and `now` has later edits on top of `after`.

/** Stands for a part that both the action and a later edit have changed. */
const CLASH = Symbol("clash");

function revertText(before: string, after: string, now: string): unknown {
  const [undo, typed] = [differenceOf(after, before), differenceOf(after, now)];
  if (undo.end >= typed.start && typed.end >= undo.start) return CLASH;
  const shift = typed.end < undo.start ? now.length - after.length : 0;
  return now.slice(0, undo.start + shift) + undo.text + now.slice(undo.end + shift);
}

/** Files and inputs are added at the end, so the positions in `after` still hold in a longer `now`. */
function revertList(before: unknown[], after: unknown[], now: unknown[]): unknown {
  if (now.length < after.length) return CLASH;
  if (before.length === after.length) {
    const items = now.map((item, index) =>
      index < after.length ? revertPart(before[index], after[index], item) : item,
    );
    return items.includes(CLASH) ? CLASH : items;
  }
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && isSame(before[head], after[head])) head++;
  while (head + tail < most && isSame(before.at(-1 - tail), after.at(-1 - tail))) tail++;
  const end = after.length - tail;
  if (!isSame(now.slice(head, end), after.slice(head, end))) return CLASH;
  return [...now.slice(0, head), ...before.slice(head, before.length - tail), ...now.slice(end)];
}

function revertPart(before: unknown, after: unknown, now: unknown, key?: string): unknown {
  if (isSame(before, after)) return now;
  if (isSame(after, now)) return before;
  if (key === "text") return revertText(String(before), String(after), String(now));
  if (Array.isArray(before) && Array.isArray(after) && Array.isArray(now)) return revertList(before, after, now);
  if (!isRecord(before) || !isRecord(after) || !isRecord(now)) return CLASH;
  const fields = Object.keys({ ...now, ...before }).map(
    (name) => [name, revertPart(before[name], after[name], now[name], name)] as const,
  );
  return fields.some(([, value]) => value === CLASH)
    ? CLASH
    : Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

/** `now` without the change from `before` to `after`. Undefined if taking that back would also take back a later edit. */
export function revert(before: Snippet, after: Snippet, now: Snippet): Snippet | undefined {
  const reverted = revertPart(before, after, now);
  return reverted === CLASH ? undefined : (reverted as Snippet);
}
