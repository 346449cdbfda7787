import { useSyncExternalStore } from "react";

const listeners = new Set<() => void>();
/** Stands in for storage that is full or off, for as long as the tab lives. */
const fallback = new Map<string, string>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  addEventListener("storage", listener);
  return () => {
    listeners.delete(listener);
    removeEventListener("storage", listener);
  };
}

function read(key: string): string | null {
  try {
    return fallback.get(key) ?? localStorage.getItem(key);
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

/** A text kept in the browser and shared by every component and tab that uses the key. */
export function useStored(key: string): [string | null, (value: string) => void] {
  const write = (value: string): void => {
    try {
      localStorage.setItem(key, value);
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
