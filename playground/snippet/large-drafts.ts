/** Where drafts go that are too large for `localStorage`. */
export type LargeStore = {
  entries(): Promise<[string, string][]>;
  set(id: string, text: string): Promise<void>;
  remove(id: string): Promise<void>;
};

/** IndexedDB. Its code is downloaded only by those who have such a draft. */
export function indexedDrafts(): LargeStore {
  const open = async (): Promise<[typeof import("idb-keyval"), import("idb-keyval").UseStore]> => {
    const library = await import("idb-keyval");
    return [library, library.createStore("zodlab", "drafts")];
  };
  let opened: ReturnType<typeof open> | undefined;
  const database = (): ReturnType<typeof open> => {
    opened ??= open();
    return opened;
  };
  return {
    entries: () => database().then(([{ entries }, store]) => entries<string, string>(store)),
    set: (id, text) => database().then(([{ set }, store]) => set(id, text, store)),
    remove: (id) => database().then(([{ del }, store]) => del(id, store)),
  };
}
