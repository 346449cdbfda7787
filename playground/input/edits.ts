import type { Range } from "../text/position";

export type Edit = Range & { text: string };

/** A rewritten text that knows where each of its characters came from. */
export type Edited = { text: string; originalOffset(offset: number): number };

export function unedited(text: string): Edited {
  return { text, originalOffset: (offset) => offset };
}

/** The edits must not overlap. */
export function applyEdits(base: Edited, edits: Edit[]): Edited {
  if (edits.length === 0) return base;
  const placed: { from: Edit; start: number; end: number }[] = [];
  let text = "";
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    text += base.text.slice(copied, edit.start);
    placed.push({ from: edit, start: text.length, end: text.length + edit.text.length });
    text += edit.text;
    copied = edit.end;
  }
  const lastEditAt = (offset: number): (typeof placed)[number] | undefined => {
    let [low, high] = [0, placed.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((placed[middle]?.start ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return placed[low - 1];
  };
  return {
    text: text + base.text.slice(copied),
    originalOffset(offset) {
      const edit = lastEditAt(offset);
      if (!edit) return base.originalOffset(offset);
      return base.originalOffset(offset < edit.end ? edit.from.start : edit.from.end + offset - edit.end);
    },
  };
}
