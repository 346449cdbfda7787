import { prefetch } from "../../browser/engine-client";
import { firstRequest, Runs } from "../../browser/runs";
import { Drafts } from "../../snippet/drafts";
import { indexedDrafts } from "../../snippet/large-drafts";
import { snippetInLink } from "../../snippet/open-link";
import type { Snippet } from "../../snippet/snippet";
import { FIRST_SNIPPET } from "../../snippet/starters";
import { messageOf } from "../../text/words";
import { crashGuard } from "./crash-guard";

// Ties each entry of the browser's history to what it shows, so that reload, Back and Forward all work.

export const drafts: Drafts = new Drafts(() => localStorage, indexedDrafts());

/** `own`: this entry made the draft and may write to it. `memory` finds a snippet that storage could not hold. */
type Mark = { draft?: string; own?: boolean; memory?: string };

export type Visit = {
  key: string;
  snippet: Snippet;
  notice?: string;
  /** Its last run may have crashed the tab, so it has not been started. */
  paused: boolean;
  runs: Runs;
};

/** With `?embed` the page is for another site's frame, and leaves storage alone. */
export const isEmbedded: boolean = new URLSearchParams(location.search).has("embed");

const inMemory = new Map<string, Snippet>();
const newKey = (): string => Math.random().toString(36).slice(2);

function currentMark(): Mark | undefined {
  return history.state?.zodlab;
}

function write(how: "pushState" | "replaceState", zodlab: Mark, url: string = location.href): void {
  history[how]({ zodlab }, "", url);
}

function hasLink(): boolean {
  return location.hash !== "" || location.search !== "";
}

/** Names the code of the current entry, for the mark that detects a crash. */
function runKey(): string {
  return currentMark()?.draft ?? `${location.href.length}${location.href.slice(-40)}`;
}

/** Starts the visit's first run, without waiting for anything to be drawn. */
function begin(snippet: Snippet = FIRST_SNIPPET, notice?: string): Visit {
  // Before storage is read, which the first time is a wait for another process.
  prefetch(snippet);
  const paused = !isEmbedded && drafts.wasRunning(runKey());
  const runs = new Runs(isEmbedded ? undefined : crashGuard(drafts, runKey));
  if (!paused) runs.start(firstRequest(snippet));
  return { key: newKey(), snippet, notice, paused, runs };
}

/** A crash mark may belong to a live tab, which removes it when its run ends. Returns a function that stops waiting. */
export function whenMarkIsGone(resume: () => void): () => void {
  const key = runKey();
  const check = (): void => {
    if (!drafts.wasRunning(key)) resume();
  };
  check();
  addEventListener("storage", check);
  return () => removeEventListener("storage", check);
}

function linkedSnippet(): Partial<Visit> {
  try {
    return { snippet: snippetInLink(location.href) };
  } catch (error) {
    return {
      notice: `This link cannot be opened: ${messageOf(error)}. Ask for it again, or for the snippet as a file. Below is only the starting example.`,
    };
  }
}

export function currentVisit(): Visit {
  const mark = isEmbedded ? undefined : currentMark();
  const stored = mark?.draft === undefined ? undefined : drafts.open(mark.draft);
  const known = inMemory.get(mark?.memory ?? "") ?? stored?.snippet;
  const { snippet, notice } = known ? { snippet: known, notice: undefined } : linkedSnippet();
  if (snippet || notice || mark || isEmbedded) return begin(snippet, notice);
  const [latest] = drafts.list();
  write("replaceState", { draft: latest?.id });
  return begin(latest?.snippet);
}

/** Whether the user went to another entry while the interface loaded. */
let hasMoved = false;
addEventListener(
  "popstate",
  () => {
    hasMoved = true;
  },
  { once: true },
);

/** Hears of Back, Forward and a link pasted into the address bar. Returns a function that stops it. */
export function followHistory(show: (visit: Visit) => void): () => void {
  const follow = (): void => show(currentVisit());
  if (hasMoved) follow();
  addEventListener("popstate", follow);
  return () => removeEventListener("popstate", follow);
}

/** Opens a snippet in a new history entry. Its first edit makes a new draft, so nothing is overwritten. */
export function openVisit(snippet: Snippet, draft?: string): Visit {
  const memory = newKey();
  inMemory.set(memory, snippet);
  write(
    "pushState",
    { draft: draft ?? drafts.save(undefined, snippet), own: draft === undefined, memory },
    location.pathname,
  );
  return begin(snippet);
}

/** Returns false if storage is full or off; the snippet then lasts as long as the tab. */
export function saveVisit(snippet: Snippet): boolean {
  const mark = currentMark();
  const draft = drafts.save(mark?.own ? mark.draft : undefined, snippet);
  const next: Mark = {
    draft: draft ?? mark?.draft,
    own: draft !== undefined || mark?.own,
    memory: mark?.memory ?? newKey(),
  };
  inMemory.set(next.memory ?? "", snippet);
  // Editing what a link opened starts a new entry, so that Back shows the link as it was sent.
  if (hasLink() && mark?.memory === undefined) write("pushState", next, location.pathname);
  else if (hasLink() || JSON.stringify(next) !== JSON.stringify(mark)) write("replaceState", next, location.pathname);
  return draft !== undefined;
}

export function showLink(link: string): void {
  // Browsers refuse or cut an address of a few megabytes.
  if (link.length < 100_000) history.replaceState(history.state, "", link);
}
