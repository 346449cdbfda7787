import { useEffect, useRef, useState } from "react";
import { type Snippet, textLength } from "../../snippet/snippet";
import { snippetJson } from "../../snippet/snippet-file";
import { drafts, saveVisit } from "./visit";

/** Writing more than this at every keystroke would slow typing, so it waits for a pause. */
const LARGE_LENGTH = 50_000;
const PAUSE_MS = 200;

export type SavedSnippet = { snippet: Snippet; change(snippet: Snippet): void; flush(): void; unsaved: boolean };

/** The snippet being edited, written to storage as it changes. */
export function useSavedSnippet(first: Snippet): SavedSnippet {
  const [snippet, setSnippet] = useState(first);
  const [unsaved, setUnsaved] = useState(false);
  const waiting = useRef<{ snippet: Snippet; timer: ReturnType<typeof setTimeout> }>(undefined);
  const [saver] = useState(() => {
    const flush = (): void => {
      if (!waiting.current) return;
      clearTimeout(waiting.current.timer);
      if (saveVisit(waiting.current.snippet)) void drafts.written.then((isSafe) => setUnsaved(!isSafe));
      else setUnsaved(true);
      waiting.current = undefined;
    };
    const change = (next: Snippet): void => {
      setSnippet(next);
      clearTimeout(waiting.current?.timer);
      // Two tasks, since turning a megabyte into JSON and storing it would together be a long one.
      const prepare = (): void => {
        snippetJson(next);
        waiting.current = { snippet: next, timer: setTimeout(flush) };
      };
      waiting.current = { snippet: next, timer: setTimeout(prepare, PAUSE_MS) };
      if (textLength(next) < LARGE_LENGTH) flush();
    };
    return { flush, change };
  });
  useEffect(() => {
    const listening = new AbortController();
    // A click may leave this history entry, after which a save would go to the wrong one.
    for (const event of ["pagehide", "beforeunload", "pointerdown", "blur"])
      addEventListener(event, saver.flush, { signal: listening.signal });
    return () => {
      listening.abort();
      if (!waiting.current) return;
      clearTimeout(waiting.current.timer);
      drafts.save(undefined, waiting.current.snippet);
    };
  }, [saver]);
  return { snippet, unsaved, ...saver };
}
