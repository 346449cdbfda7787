import { useCallback, useEffect, useState, useSyncExternalStore } from "react";
import type { Snippet } from "../../snippet/snippet";
import type { Entry } from "./history-entry";
import { onSaveState, type SaveState, saveEdit, saveIfUnsaved, saveStateOf, watchOverWork } from "./saving";

export type SavedSnippet = { snippet: Snippet; change(snippet: Snippet): void; saveState: SaveState };

/** The snippet being edited, written to storage as it changes. */
export function useSavedSnippet(entry: Entry): SavedSnippet {
  const [snippet, setSnippet] = useState(entry.snippet);
  useEffect(watchOverWork, []);
  useEffect(() => saveIfUnsaved(entry), [entry]);
  const change = useCallback(
    (next: Snippet): void => {
      if (next === entry.snippet) return;
      setSnippet(next);
      saveEdit(entry, next);
    },
    [entry],
  );
  return { snippet, change, saveState: useSyncExternalStore(onSaveState, () => saveStateOf(entry)) };
}
