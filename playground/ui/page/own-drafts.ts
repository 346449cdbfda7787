import type { DraftVersion } from "../../snippet/drafts";

// Which drafts this tab wrote. A duplicated tab has the same history and the same `sessionStorage`, so neither can say.
// The list is put in `sessionStorage` only while the page is away, as in a reload, and a duplicate finds nothing there.

const KEY = "zodlab:own-drafts";

const own = new Map<string, number>();

function takeBack(): void {
  try {
    for (const [id, savedAt] of JSON.parse(sessionStorage.getItem(KEY) ?? "[]")) own.set(id, savedAt);
    sessionStorage.removeItem(KEY);
  } catch {
    // The next edit then starts a new draft, which loses nothing.
  }
}

function putAway(): void {
  try {
    if (own.size > 0) sessionStorage.setItem(KEY, JSON.stringify([...own]));
  } catch {
    // As above.
  }
}

/** Call it once. `beforeLeaving` may still save. */
export function rememberOwnDrafts(beforeLeaving: () => void): void {
  takeBack();
  addEventListener("pageshow", takeBack);
  addEventListener("pagehide", () => {
    beforeLeaving();
    putAway();
  });
}

export function noteOwn({ id, savedAt }: DraftVersion): void {
  own.set(id, savedAt);
}

export function isOwn({ id, savedAt }: DraftVersion): boolean {
  return own.get(id) === savedAt;
}
