import type { SourceFile } from "../snippet/snippet";
import type { Range } from "../text/position";

export type Mark = { range: Range; message: string; severity: "error" | "warning" | "info" };

export type Lens = { range: Range; title: string; act(): void };

/** What the rest of the playground knows of an editor. Monaco and the plain text box both fit it. */
export type EditorProps = {
  label: string;
  /** Each document keeps its own undo history and scroll position. */
  documentId: string;
  language: "typescript" | "javascript" | "yaml" | "ini" | "plaintext";
  text: string;
  onChange(text: string): void;
  placeholder?: string;
  /** Undefined while they are out of date: the earlier ones then move with the text. */
  marks?: Mark[];
  lenses?: Lens[];
  /** Offered as quick fixes on the lines of their ranges. */
  fixes?: (Omit<Lens, "range"> & { ranges: Range[] })[];
  /** For completing an input. */
  jsonSchema?: string;
  /** Scrolled to and highlighted each time a new object is given. */
  reveal?: { range: Range; focus: boolean };
  /** For completion and hovers. */
  project?: { files: SourceFile[]; version: string; packages?: Record<string, string>; file: string };
};
