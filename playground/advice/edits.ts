import { applyEdits, type Edit, unedited } from "../input/edits";
import { withFileText, withInput } from "../snippet/edit";
import type { Snippet } from "../snippet/snippet";
import { shorten } from "../text/words";

/** An edit to one text of a snippet: a file by its index, or else the input. */
export type TextChange = { file?: number; edits: Edit[] };

/** An edit that has been run and seen to work. */
export type Fix = TextChange & {
  label: string;
  /** The lines that it changes, as they are and as they would be. */
  preview: { before: string; after: string };
};

const PREVIEW_LENGTH = 240;

export function edited(text: string, edits: Edit[]): string {
  return applyEdits(unedited(text), edits).text;
}

export function textToChange(snippet: Snippet, active: number, { file }: TextChange): string {
  return (file === undefined ? snippet.inputs[active] : snippet.files[file])?.text ?? "";
}

export function withChange(snippet: Snippet, active: number, change: TextChange): Snippet {
  const text = edited(textToChange(snippet, active, change), change.edits);
  return change.file === undefined ? withInput(snippet, active, { text }) : withFileText(snippet, change.file, text);
}

export function previewOf(text: string, edits: Edit[]): Fix["preview"] {
  const first = Math.min(...edits.map(({ start }) => start));
  const last = Math.max(...edits.map(({ end }) => end));
  const start = Math.max(text.lastIndexOf("\n", first - 1) + 1, first - 40);
  const end = Math.min(`${text}\n`.indexOf("\n", last), last + 30);
  const moved = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const tidy = (part: string): string =>
    shorten(
      `${start > 0 && text[start - 1] !== "\n" ? "…" : ""}${part.trim().replace(/\s*\n\s*/g, " ")}${end < text.length && !/[\r\n]/.test(text.charAt(end)) ? "…" : ""}`,
      PREVIEW_LENGTH,
    );
  return { before: tidy(text.slice(start, end)), after: tidy(edited(text.slice(start, end), moved)) };
}
