import { useLayoutEffect } from "react";
import type { Snippet } from "../../snippet/snippet";
import { drafts, runKey } from "./visit";

/** Leaves a mark in storage while code runs. Only a tab that dies fails to take it away. */
export function useCrashGuard(snippet: Snippet, running: boolean): void {
  // biome-ignore lint/correctness/useExhaustiveDependencies: an edit can move the snippet to a new draft, and so to a new key
  useLayoutEffect(() => {
    if (!running) return undefined;
    const key = runKey();
    const clear = (): void => drafts.markRunning(key, false);
    drafts.markRunning(key, true);
    addEventListener("pagehide", clear);
    return () => {
      removeEventListener("pagehide", clear);
      clear();
    };
  }, [snippet, running]);
}
