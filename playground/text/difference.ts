import type { Range } from "./position";

/** Whole blocks are compared first, because a megabyte is slow to compare a character at a time. */
const BLOCK = 4096;

function sharedLength(most: number, isSame: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const step of [BLOCK, 1]) while (length + step <= most && isSame(length, length + step)) length += step;
  return length;
}

/** The one edit that turns `before` into `after`: the range of `before` that it replaces, and with what. */
export function differenceOf(before: string, after: string): Range & { text: string } {
  const most = Math.min(before.length, after.length);
  const start = sharedLength(most, (from, to) => before.slice(from, to) === after.slice(from, to));
  const tail = sharedLength(
    most - start,
    (from, to) =>
      before.slice(before.length - to, before.length - from) === after.slice(after.length - to, after.length - from),
  );
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) };
}

/** Whether an edit took out more than half of the text, as pasting over it does. */
export function isMostlyReplaced(before: string, after: string): boolean {
  const { start, end } = differenceOf(before, after);
  return end - start > before.length / 2;
}
