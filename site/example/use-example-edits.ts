import { useMemo, useRef } from "react";
import { useLocation } from "react-router";
import { isSame } from "../../playground/snippet/same";
import { type Snippet, toSnippet } from "../../playground/snippet/snippet";
import type { ExampleData } from "./example-data";
import { exampleKey, hasUnstored, useStored } from "./use-stored";

const PREFIX = "zodlab:example:";

/** Format 1 of the stored edits to one example: a snippet for each variant, or null where that is as it was written. */
type Stored = { format: 1; variants: unknown[] };

export type ExampleEdits = {
  /** The reader's version of each variant, where there is one. */
  edits: (Snippet | undefined)[];
  /** Changing a variant back to its original clears its edit. */
  change(variant: number, snippet: Snippet): void;
  isUnsaved: boolean;
};

function parseEdits(text: string | null): ExampleEdits["edits"] {
  try {
    const { format, variants }: Stored = JSON.parse(text ?? "");
    return format === 1 ? variants.map((snippet) => (snippet ? toSnippet(snippet) : undefined)) : [];
  } catch {
    return [];
  }
}

function askIfUnsaved(event: BeforeUnloadEvent): void {
  if (hasUnstored(PREFIX)) event.preventDefault();
}

/** What the reader has made of an example. It is stored at each edit, and follows the edits of other tabs. */
export function useExampleEdits({ id, variants }: ExampleData): ExampleEdits {
  const key = exampleKey(PREFIX, useLocation().pathname, id);
  const [stored, store] = useStored(key);
  // Parsing our own text again would give new objects, and the playground would take every file for changed.
  const written = useRef<{ text: string | null; edits: ExampleEdits["edits"] }>(undefined);
  const edits = useMemo(
    () => (written.current?.text === stored ? written.current.edits : parseEdits(stored)),
    [stored],
  );
  return {
    edits,
    isUnsaved: stored !== null && hasUnstored(key),
    change(changed, snippet) {
      const next = variants.map((variant, index) =>
        index !== changed ? edits[index] : isSame(snippet, variant.snippet) ? undefined : snippet,
      );
      const text = next.some(Boolean) ? JSON.stringify({ format: 1, variants: next } satisfies Stored) : null;
      written.current = { text, edits: next };
      store(text);
      // It outlasts this example, since the text is kept while the reader goes on to other pages.
      if (hasUnstored(key)) addEventListener("beforeunload", askIfUnsaved);
    },
  };
}
