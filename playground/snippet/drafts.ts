import type { Snippet } from "./snippet";
import { deserialise, serialise } from "./snippet-file";

const DRAFT = "zodlab:draft:";
const RUNNING = "zodlab:running:";

export type Draft = { id: string; snippet: Snippet; savedAt: number };

type Store = Pick<Storage, "getItem" | "setItem" | "removeItem" | "key" | "length">;

/** Drafts in the browser's storage, one key each, so that no write touches another draft. */
export class Drafts {
  /** What this tab last read or wrote under each id. */
  private readonly seen = new Map<string, string | null>();

  /** A function, because merely naming `localStorage` throws where it is switched off. */
  constructor(private readonly store: () => Store) {}

  private attempt<Result>(work: (store: Store) => Result): Result | undefined {
    try {
      return work(this.store());
    } catch {
      return undefined;
    }
  }

  private read(id: string): Draft | undefined {
    return this.attempt((store) => ({ id, ...deserialise(store.getItem(DRAFT + id) ?? "") }));
  }

  open(id: string): Draft | undefined {
    this.attempt((store) => this.seen.set(id, store.getItem(DRAFT + id)));
    return this.read(id);
  }

  /** Newest first. A draft in an unknown format is left in storage and not listed. */
  list(): Draft[] {
    const keys =
      this.attempt((store) => Array.from({ length: store.length }, (_, index) => store.key(index) ?? "")) ?? [];
    return keys
      .flatMap((key) => (key.startsWith(DRAFT) && this.read(key.slice(DRAFT.length))) || [])
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Returns the id it was saved under: a new one if another tab has changed this draft. Undefined if it could not be saved. */
  save(id: string | undefined, snippet: Snippet): string | undefined {
    return this.attempt((store) => {
      const isOurs = id !== undefined && store.getItem(DRAFT + id) === this.seen.get(id);
      const target = isOurs ? id : `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
      const text = serialise(snippet, Date.now());
      store.setItem(DRAFT + target, text);
      this.seen.set(target, text);
      return target;
    });
  }

  remove(id: string): void {
    this.attempt((store) => store.removeItem(DRAFT + id));
  }

  /** A mark that outlives the tab means that the run took the tab down. */
  markRunning(key: string, running: boolean): void {
    this.attempt((store) => (running ? store.setItem(RUNNING + key, "1") : store.removeItem(RUNNING + key)));
  }

  wasRunning(key: string): boolean {
    return this.attempt((store) => store.getItem(RUNNING + key) !== null) === true;
  }
}
