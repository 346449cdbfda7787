import { useSyncExternalStore } from "react";

/** The key of something that is stored for one example. A page's address may or may not end in a slash. */
export function exampleKey(prefix: string, page: string, id: string): string {
  return `${prefix}${page.replace(/\/$/, "")}#${id}`;
}

const listeners = new Set<() => void>();
/** Stands in for storage that is full or off, for as long as the tab lives. */
const fallback = new Map<string, string | null>();

/** A page in the back/forward cache hears of no change, so it reads again when it is shown. */
const CHANGE_EVENTS = ["storage", "pageshow"];

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  for (const event of CHANGE_EVENTS) addEventListener(event, listener);
  return () => {
    listeners.delete(listener);
    for (const event of CHANGE_EVENTS) removeEventListener(event, listener);
  };
}

function read(key: string): string | null {
  try {
    return fallback.has(key) ? (fallback.get(key) ?? null) : localStorage.getItem(key);
  } catch {
    return null;
  }
}

function storedKeys(): string[] {
  try {
    return [...fallback.keys(), ...Object.keys(localStorage)];
  } catch {
    return [...fallback.keys()];
  }
}

/** Whether a text under a key that starts with `prefix` passes the test. */
export function useAnyStored(prefix: string, test: (text: string | null) => boolean): boolean {
  return useSyncExternalStore(
    subscribe,
    () => storedKeys().some((key) => key.startsWith(prefix) && test(read(key))),
    () => false,
  );
}

/** Whether a text under a key that starts with `prefix` could not be stored, and will go with the tab. */
export function hasUnstored(prefix: string): boolean {
  return [...fallback].some(([key, text]) => key.startsWith(prefix) && text !== null);
}

/** A text kept in the browser and shared by every component and tab that uses the key. Writing null removes it. */
export function useStored(key: string): [string | null, (value: string | null) => void] {
  const write = (value: string | null): void => {
    try {
      if (value === null) localStorage.removeItem(key);
      else localStorage.setItem(key, value);
      fallback.delete(key);
    } catch {
      fallback.set(key, value);
    }
    for (const listener of listeners) listener();
  };
  return [
    useSyncExternalStore(
      subscribe,
      () => read(key),
      () => null,
    ),
    write,
  ];
}
