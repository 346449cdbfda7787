import { hasSameWriting } from "../../snippet/same";
import { type Snippet, textLength } from "../../snippet/snippet";
import { snippetJson } from "../../snippet/snippet-file";
import { isMostlyReplaced } from "../../text/difference";
import {
  backUpCurrentEntry,
  currentMark,
  drafts,
  type Entry,
  entries,
  hasLink,
  keepInMemory,
  writeMark,
} from "./history-entry";
import { isOwn, noteOwn, rememberOwnDrafts } from "./own-drafts";

// Writes each entry's edits to its draft, and keeps the page from closing on work that is not safe yet.

/** Writing more than this at every keystroke would slow typing, so it waits for a pause. */
const LARGE_LENGTH = 50_000;
const PAUSE_MS = 200;

export type SaveState = "saved" | "saving" | "failed";

const unsafe = new Map<Entry, Exclude<SaveState, "saved">>();
const waiting = new Map<Entry, ReturnType<typeof setTimeout>>();
const listeners = new Set<() => void>();

export function saveStateOf(entry: Entry): SaveState {
  return unsafe.get(entry) ?? "saved";
}

export function onSaveState(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function setState(entry: Entry, state: SaveState): void {
  // A failure stays on show while the save is tried again.
  if (state === saveStateOf(entry) || (state === "saving" && unsafe.has(entry))) return;
  if (state === "saved") unsafe.delete(entry);
  else unsafe.set(entry, state);
  for (const listener of listeners) listener();
}

/** The user may have moved to another entry while a save waited. */
function updateMark(entry: Entry): void {
  if (currentMark()?.memory === entry.memory) writeMark("replaceState", entry);
}

function continuesDraft({ draft, own, chosen, resumed, start, snippet }: Entry): boolean {
  // Someone who comes back and pastes another schema over the one that opened has started new work.
  if (resumed) return !isMostlyReplaced(start.files[0]?.text ?? "", snippet.files[0]?.text ?? "");
  return chosen === true || (own === true && draft !== undefined && isOwn(draft));
}

function save(entry: Entry): void {
  clearTimeout(waiting.get(entry));
  waiting.delete(entry);
  const { snippet } = entry;
  const saved = drafts.save(continuesDraft(entry) ? entry.draft : undefined, snippet);
  entry.unsaved = !saved || undefined;
  if (saved) {
    const draft = { id: saved.id, savedAt: saved.savedAt };
    Object.assign(entry, { draft, own: true, chosen: undefined, resumed: undefined });
    noteOwn(draft);
  }
  updateMark(entry);
  setState(entry, !saved ? "failed" : saved.writing ? "saving" : "saved");
  void saved?.writing?.then((isSafe) => {
    const isNewest = entry.snippet === snippet;
    if (isNewest || !isSafe) setState(entry, isSafe ? "saved" : "failed");
  });
}

/** Called whenever the user may be about to leave. */
export function saveNow(): void {
  for (const entry of [...waiting.keys()]) save(entry);
  backUpCurrentEntry();
}

/** Saves work that came back from the history, or says again that it cannot. */
export function saveIfUnsaved(entry: Entry): void {
  if (entry.unsaved) save(entry);
}

/** Takes in an edit of the entry that is on show. */
export function saveEdit(entry: Entry, snippet: Snippet): void {
  entry.snippet = snippet;
  // Editing what a link opened starts a new entry, so that Back shows the link as it was sent.
  if (entry.memory === undefined) writeMark("pushState", keepInMemory(entry), location.pathname);
  else if (hasLink()) writeMark("replaceState", entry, location.pathname);
  // Choosing another version or schema for an example is no new work. The history keeps it.
  const isWork = entry.own || entry.chosen || unsafe.has(entry) || !hasSameWriting(entry.start, snippet);
  if (!isWork) updateMark(entry);
  else if (textLength(snippet) < LARGE_LENGTH) save(entry);
  else {
    clearTimeout(waiting.get(entry));
    // Two tasks, since turning a megabyte into JSON and storing it would together be a long one.
    const prepare = (): void => {
      snippetJson(snippet);
      waiting.set(entry, setTimeout(save, 0, entry));
    };
    waiting.set(entry, setTimeout(prepare, PAUSE_MS));
    setState(entry, "saving");
  }
}

export function saveActiveInput(entry: Entry, active: number): void {
  if (entry.active === active) return;
  entry.active = active;
  updateMark(entry);
}

/** Another tab may go on with a draft of ours. What this tab holds then becomes a draft of its own. */
function keepOwnWork(): void {
  for (const entry of entries.values()) {
    const { own, draft } = entry;
    if (own && draft && isOwn(draft) && (drafts.savedAt(draft.id) ?? draft.savedAt) !== draft.savedAt) save(entry);
  }
}

let isWatching = false;

/** Starts to listen for the page closing and for other tabs. It lasts as long as the page. */
export function watchOverWork(): void {
  if (isWatching) return;
  isWatching = true;
  rememberOwnDrafts(saveNow);
  for (const event of ["pointerdown", "blur"]) addEventListener(event, saveNow);
  for (const event of ["storage", "pageshow"]) addEventListener(event, keepOwnWork);
  addEventListener("beforeunload", (event) => {
    saveNow();
    if (unsafe.size > 0) event.preventDefault();
  });
}
