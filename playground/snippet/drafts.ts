import { type LargeDrafts, largeTime } from "./large-drafts";
import type { Snippet } from "./snippet";
import { deserialise, serialise } from "./snippet-file";

const DRAFT = "zodlab:draft:";
const LABEL = "zodlab:label:";
const RUNNING = "zodlab:running:";

/** One state of a draft. Every save gives it a later time, so the time tells whether someone else has saved since. */
export type DraftVersion = { id: string; savedAt: number };

/** `isBehind`: its newest change never reached storage. */
export type Draft = DraftVersion & { snippet: Snippet; isBehind?: boolean };

export type DraftLabel = { name?: string; pinned?: boolean };

/** `writing` is there while a large draft is on its way, and resolves to whether it arrived. */
export type Saved = DraftVersion & { writing?: Promise<boolean> };

type Store = Pick<Storage, "getItem" | "setItem" | "removeItem" | "key" | "length">;

/** When an entry was saved, going by its first characters, so that a long one need not be parsed. */
function timeOf(entry: string): number {
  return largeTime(entry) ?? Number(/"savedAt":(\d+)/.exec(entry.slice(0, 60))?.[1] ?? 0);
}

/** Drafts in the browser's storage, one key each, so that no write touches another draft. */
export class Drafts {
  /** `store` is a function, because merely naming `localStorage` throws where it is switched off. */
  constructor(
    private readonly store: () => Store,
    private readonly large: LargeDrafts,
  ) {}

  private attempt<Result>(work: (store: Store) => Result): Result | undefined {
    try {
      return work(this.store());
    } catch {
      return undefined;
    }
  }

  private entry(id: string): string | null {
    return this.attempt((store) => store.getItem(DRAFT + id)) ?? null;
  }

  /** Undefined if there is no such draft. */
  savedAt(id: string): number | undefined {
    const entry = this.entry(id);
    return entry === null ? undefined : timeOf(entry);
  }

  /** Newest first. */
  versions(): DraftVersion[] {
    const keys =
      this.attempt((store) => Array.from({ length: store.length }, (_, index) => store.key(index) ?? "")) ?? [];
    return keys
      .flatMap((key) => (key.startsWith(DRAFT) ? key.slice(DRAFT.length) : []))
      .map((id) => ({ id, savedAt: this.savedAt(id) ?? 0 }))
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Undefined if it cannot be read. A draft in an unknown format is left in storage. */
  async open(id: string): Promise<Draft | undefined> {
    const entry = this.entry(id);
    if (entry === null) return undefined;
    const savedAt = timeOf(entry);
    const found = await this.large.read(id, entry).catch(() => undefined);
    // Another tab has saved a newer version meanwhile, and may have removed this one.
    if (this.entry(id) !== entry) return this.open(id);
    return found && this.attempt(() => ({ id, savedAt, snippet: deserialise(found.text), isBehind: found.isBehind }));
  }

  /** Newest first. */
  async list(): Promise<(Draft & DraftLabel)[]> {
    const opened = await Promise.all(this.versions().map(({ id }) => this.open(id)));
    return opened.flatMap((draft) => (draft ? { ...draft, ...this.labelOf(draft.id) } : []));
  }

  /** Writes over `version` if that is still the stored one, and otherwise makes a new draft. Undefined if it could not. */
  save(version: DraftVersion | undefined, snippet: Snippet): Saved | undefined {
    const stored = version ? this.entry(version.id) : null;
    const replaced = stored !== null && timeOf(stored) === version?.savedAt ? version : undefined;
    const id = replaced?.id ?? `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
    const savedAt = Math.max(Date.now(), (replaced?.savedAt ?? 0) + 1);
    const entry = { read: () => this.entry(id), write: (value: string) => this.store().setItem(DRAFT + id, value) };
    const wasLarge = replaced && largeTime(stored ?? "") !== undefined;
    const saveSmall = (): Saved => {
      entry.write(serialise(snippet, savedAt));
      if (wasLarge) void this.large.remove(id, savedAt);
      return { id, savedAt };
    };
    const saveLarge = (): Saved => ({
      id,
      savedAt,
      writing: this.large.write(id, { time: savedAt, text: serialise(snippet) }, entry),
    });
    return this.attempt(saveSmall) ?? this.attempt(saveLarge);
  }

  private labelOf(id: string): DraftLabel {
    const { name, pinned } = this.attempt((store) => JSON.parse(store.getItem(LABEL + id) ?? "")) ?? {};
    return { name: typeof name === "string" ? name : undefined, pinned: pinned === true };
  }

  /** A label has a key of its own, so that naming a draft never competes with a tab that is editing it. */
  relabel(id: string, change: DraftLabel): boolean {
    const label = JSON.stringify({ ...this.labelOf(id), ...change });
    return this.attempt((store) => store.setItem(LABEL + id, label) ?? true) === true;
  }

  remove(id: string): void {
    if (largeTime(this.entry(id) ?? "") !== undefined) void this.large.remove(id, Infinity);
    for (const prefix of [DRAFT, LABEL, RUNNING]) this.attempt((store) => store.removeItem(prefix + id));
  }

  /** A mark that outlives the tab means that the run took the tab down. */
  markRunning(key: string, running: boolean): void {
    this.attempt((store) => (running ? store.setItem(RUNNING + key, "1") : store.removeItem(RUNNING + key)));
  }

  wasRunning(key: string): boolean {
    return this.attempt((store) => store.getItem(RUNNING + key) !== null) === true;
  }
}
