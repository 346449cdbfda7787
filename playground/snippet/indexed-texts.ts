import { remember } from "../text/remember";

/** Texts by key, in a store that takes more than `localStorage` does. */
export type TextStore = {
  get(key: string): Promise<string | undefined>;
  set(key: string, text: string): Promise<void>;
  keys(): Promise<string[]>;
  remove(keys: string[]): Promise<void>;
};

type Library = typeof import("idb-keyval");

/** IndexedDB. Its code is downloaded only by those who have a large draft. */
export function indexedTexts(load: () => Promise<Library>): TextStore {
  const database = remember<void, [Library, ReturnType<Library["createStore"]>]>(async () => {
    const library = await load();
    return [library, library.createStore("zodlab", "drafts")];
  });
  return {
    get: (key) => database().then(([{ get }, store]) => get(key, store)),
    set: (key, text) => database().then(([{ set }, store]) => set(key, text, store)),
    keys: () => database().then(([{ keys }, store]) => keys<string>(store)),
    remove: (keys) => database().then(([{ delMany }, store]) => delMany(keys, store)),
  };
}
