import type { Drafts } from "../../snippet/drafts";

/** Keeps a mark in storage while code runs. Only a tab that dies fails to take it away. */
export function crashGuard(drafts: Drafts, runKey: () => string): (running: boolean) => void {
  let marked: string | undefined;
  const clear = (): void => mark(false);
  const mark = (running: boolean): void => {
    // An edit can move the snippet to a new draft, and so to a new key.
    const key = running ? runKey() : undefined;
    if (key === marked) return;
    if (marked !== undefined) drafts.markRunning(marked, false);
    if (key !== undefined) drafts.markRunning(key, true);
    if (running) addEventListener("pagehide", clear);
    else removeEventListener("pagehide", clear);
    marked = key;
  };
  return mark;
}
