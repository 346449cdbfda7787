import { lazyModule } from "../../browser/downloads";
import { Drafts, type DraftVersion } from "../../snippet/drafts";
import { indexedTexts } from "../../snippet/indexed-texts";
import { LargeDrafts } from "../../snippet/large-drafts";
import type { Snippet } from "../../snippet/snippet";

// Ties each entry of the browser's history to what it shows, so that reload, Back and Forward all work.

const loadIndexedDb = lazyModule("the store for large drafts", () => import("idb-keyval"));

export const drafts: Drafts = new Drafts(() => localStorage, new LargeDrafts(indexedTexts(loadIndexedDb)));

/** What an entry keeps in `history.state`. A duplicated tab gets a copy of it. */
export type Mark = {
  /** Finds the entry in memory, for as long as the page lives. Absent while the entry shows a link as it was sent. */
  memory?: string;
  draft?: string;
  /** The entry wrote that draft. */
  own?: boolean;
  /** The user chose that draft from the list, to go on with it. */
  chosen?: boolean;
  /** A snippet that holds no new work and so has no draft, such as an example. */
  opened?: Snippet;
  active?: number;
};

export type Entry = Pick<Mark, "memory" | "own" | "chosen"> & {
  snippet: Snippet;
  /** The snippet as it was opened. */
  start: Snippet;
  /** The position of the input on show. */
  active: number;
  /** The stored draft as this entry last read or wrote it. */
  draft?: DraftVersion;
};

export const entries: Map<string, Entry> = new Map();

export const newKey = (): string => Math.random().toString(36).slice(2);

export function currentMark(): Mark | undefined {
  return history.state?.zodlab;
}

export function hasLink(): boolean {
  return location.hash !== "" || location.search !== "";
}

function markOf({ memory, draft, own, chosen, snippet, start, active }: Entry): Mark {
  if (memory === undefined) return { active };
  const isInDraft = draft && (own || snippet === start);
  return { memory, draft: draft?.id, own, chosen, active, opened: isInDraft ? undefined : snippet };
}

/** Makes the current entry of the history, or a new one, stand for `entry`. */
export function writeMark(how: "pushState" | "replaceState", entry: Entry, url: string = location.href): void {
  const mark = markOf(entry);
  const known = currentMark();
  // Browsers limit how often the history may be written, so a keystroke that changes nothing in it must not.
  const isKnown = !mark.opened && !known?.opened && JSON.stringify(mark) === JSON.stringify(known);
  if (how === "replaceState" && url === location.href && isKnown) return;
  try {
    history[how]({ zodlab: mark }, "", url);
  } catch {
    // The snippet is too large for the history, so it lasts only as long as the page.
    history[how]({ zodlab: { ...mark, opened: undefined } }, "", url);
  }
}

/** Lets Back and Forward find the entry again. */
export function keepInMemory(entry: Entry): Entry {
  entry.memory ??= newKey();
  entries.set(entry.memory, entry);
  return entry;
}
