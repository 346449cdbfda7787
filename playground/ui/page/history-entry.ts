import { lazyModule } from "../../browser/downloads";
import { Drafts, type DraftVersion } from "../../snippet/drafts";
import { indexedTexts } from "../../snippet/indexed-texts";
import { LargeDrafts } from "../../snippet/large-drafts";
import { type Snippet, textLength } from "../../snippet/snippet";

// Ties each entry of the browser's history to what it shows, so that reload, Back and Forward all work.

/** Copying more than this would slow a click. */
const BACKUP_LENGTH = 1_000_000;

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
  /** That draft was the newest, and opened without being asked for. */
  resumed?: boolean;
  /** The draft as the entry last wrote it, in case another tab goes on with it while this one is away. */
  backup?: { savedAt: number; snippet: Snippet };
  /** A snippet that is in no draft, such as an example. */
  opened?: Snippet;
  /** It is the user's work, and has yet to be saved. */
  unsaved?: boolean;
  active?: number;
};

export type Entry = Pick<Mark, "memory" | "own" | "chosen" | "resumed" | "unsaved"> & {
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

function markOf({ memory, draft, own, chosen, resumed, unsaved, snippet, start, active }: Entry): Mark {
  if (memory === undefined) return { active };
  const isInDraft = draft && !unsaved && (own || snippet === start);
  return { memory, draft: draft?.id, own, chosen, resumed, unsaved, active, opened: isInDraft ? undefined : snippet };
}

/** Makes the current entry of the history, or a new one, stand for `entry`. */
export function writeMark(how: "pushState" | "replaceState", entry: Entry, url: string = location.href): void {
  const mark = markOf(entry);
  const known = currentMark();
  // Browsers limit how often the history may be written, so a keystroke that changes nothing in it must not.
  const isKnown = !mark.opened && !known?.opened && !known?.backup && JSON.stringify(mark) === JSON.stringify(known);
  if (how === "replaceState" && url === location.href && isKnown) return;
  // A snippet that is too large for the history lasts only as long as the page.
  if (!tryToWrite(how, mark, url)) tryToWrite(how, { ...mark, opened: undefined }, url);
}

function tryToWrite(how: "pushState" | "replaceState", mark: Mark, url?: string): boolean {
  try {
    history[how]({ zodlab: mark }, "", url);
    return true;
  } catch {
    return false;
  }
}

/** Copies the current entry's draft into the history. It is for when the user may be leaving. */
export function backUpCurrentEntry(): void {
  const mark = currentMark();
  const { own, draft, snippet } = entries.get(mark?.memory ?? "") ?? {};
  if (!mark || mark.backup || mark.opened || !own || !draft || !snippet || textLength(snippet) > BACKUP_LENGTH) return;
  tryToWrite("replaceState", { ...mark, backup: { savedAt: draft.savedAt, snippet } });
}

/** Lets Back and Forward find the entry again. */
export function keepInMemory(entry: Entry): Entry {
  entry.memory ??= newKey();
  entries.set(entry.memory, entry);
  return entry;
}
