import type { LargeStore } from "./large-drafts";
import type { Snippet } from "./snippet";
import { deserialise, serialise } from "./snippet-file";

const DRAFT = "zodlab:draft:";
/** What stands under a draft's key when the draft itself is in the large store. The time of saving follows it. */
const ELSEWHERE = "large:";
const RUNNING = "zodlab:running:";

export type Draft = { id: string; snippet: Snippet; savedAt: number };

type Store = Pick<Storage, "getItem" | "setItem" | "removeItem" | "key" | "length">;

/** Drafts in the browser's storage, one key each, so that no write touches another draft. */
export class Drafts {
  /** What this tab last read or wrote under each id. */
  private readonly seen = new Map<string, string | null>();

  private readonly largeTexts = new Map<string, string>();
  /** Whether the last save has reached storage. A large one takes a moment. */
  written: Promise<boolean> = Promise.resolve(true);

  /** A function, because merely naming `localStorage` throws where it is switched off. */
  constructor(
    private readonly store: () => Store,
    private readonly large?: LargeStore,
  ) {}

  /** Reads the large drafts into memory, so that everything else can be synchronous. Undefined if there are none. */
  loadLarge(): Promise<void> | undefined {
    const hasLarge = this.ids().some((id) => this.attempt((store) => store.getItem(DRAFT + id)?.startsWith(ELSEWHERE)));
    const keep = (entries: [string, string][]): void => {
      for (const [id, text] of entries) this.largeTexts.set(id, text);
    };
    return hasLarge ? this.large?.entries().then(keep, () => undefined) : undefined;
  }

  private ids(): string[] {
    const keys =
      this.attempt((store) => Array.from({ length: store.length }, (_, index) => store.key(index) ?? "")) ?? [];
    return keys.flatMap((key) => (key.startsWith(DRAFT) ? key.slice(DRAFT.length) : []));
  }

  private dropLarge(id: string): void {
    if (this.largeTexts.delete(id)) this.large?.remove(id).catch(() => undefined);
  }

  /** Returns what now stands under the draft's key. */
  private write(store: Store, id: string, text: string): string {
    try {
      store.setItem(DRAFT + id, text);
      this.dropLarge(id);
      this.written = Promise.resolve(true);
      return text;
    } catch (error) {
      const { large } = this;
      if (!large) throw error;
      const mark = ELSEWHERE + Date.now();
      // The last small version stays until the large one is safe. A new draft has none to lose.
      const before = store.getItem(DRAFT + id);
      if (before === null) store.setItem(DRAFT + id, mark);
      const point = (): boolean => {
        if (this.largeTexts.get(id) !== text) return true;
        store.setItem(DRAFT + id, mark);
        this.seen.set(id, mark);
        return true;
      };
      this.largeTexts.set(id, text);
      this.written = large
        .set(id, text)
        .then(point)
        .catch(() => false);
      return before ?? mark;
    }
  }

  private attempt<Result>(work: (store: Store) => Result): Result | undefined {
    try {
      return work(this.store());
    } catch {
      return undefined;
    }
  }

  private read(id: string): Draft | undefined {
    return this.attempt((store) => {
      const text = store.getItem(DRAFT + id) ?? "";
      return { id, ...deserialise(text.startsWith(ELSEWHERE) ? (this.largeTexts.get(id) ?? "") : text) };
    });
  }

  open(id: string): Draft | undefined {
    this.attempt((store) => this.seen.set(id, store.getItem(DRAFT + id)));
    return this.read(id);
  }

  /** Newest first. A draft in an unknown format is left in storage and not listed. */
  list(): Draft[] {
    return this.ids()
      .flatMap((id) => this.read(id) ?? [])
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Returns the id it was saved under: a new one if another tab has changed this draft. Undefined if it could not be saved. */
  save(id: string | undefined, snippet: Snippet): string | undefined {
    return this.attempt((store) => {
      const isOurs = id !== undefined && store.getItem(DRAFT + id) === this.seen.get(id);
      const target = isOurs ? id : `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
      this.seen.set(target, this.write(store, target, serialise(snippet, Date.now())));
      return target;
    });
  }

  remove(id: string): void {
    this.attempt((store) => store.removeItem(DRAFT + id));
    this.dropLarge(id);
  }

  /** A mark that outlives the tab means that the run took the tab down. */
  markRunning(key: string, running: boolean): void {
    this.attempt((store) => (running ? store.setItem(RUNNING + key, "1") : store.removeItem(RUNNING + key)));
  }

  wasRunning(key: string): boolean {
    return this.attempt((store) => store.getItem(RUNNING + key) !== null) === true;
  }
}
