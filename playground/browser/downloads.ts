import { importAgain } from "../text/import-again";
import { remember } from "../text/remember";

export type Download = { label: string; failed: boolean; detail?: string };

let downloads: Download[] = [];
let attempt = 0;
const listeners = new Set<() => void>();

function publish(next: Download[]): void {
  downloads = next;
  for (const listener of listeners) listener();
}

/** What is loading or has failed to, for `useSyncExternalStore`. */
export const downloadStore = {
  subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
  list: (): Download[] => downloads,
  /** Grows with each retry; whatever needs a download asks again when it changes. */
  attempt: (): number => attempt,
  retry(): void {
    attempt++;
    publish(downloads.filter(({ failed }) => !failed));
  },
};

function otherThan(label: string): Download[] {
  return downloads.filter((download) => download.label !== label);
}

export function showFailure(label: string): void {
  publish([...otherThan(label), { label, failed: true }]);
}

export async function track<Value>(label: string, load: () => Promise<Value>): Promise<Value> {
  // A failure stays on show while it is tried again in the background.
  if (!downloads.some((download) => download.label === label)) publish([...downloads, { label, failed: false }]);
  try {
    const value = await load();
    publish(otherThan(label));
    return value;
  } catch (cause) {
    showFailure(label);
    throw new Error(`Could not load ${label}.`, { cause });
  }
}

/** Shows a download that reports its own failure. Without `detail` it has ended. */
export function showProgress(label: string, detail?: string): void {
  if (downloads.some((download) => download.label === label && download.detail === detail)) return;
  const others = otherThan(label);
  publish(detail === undefined ? others : [...others, { label, detail, failed: false }]);
}

export async function fetchOk(url: string): Promise<Response> {
  const response = await fetch(url);
  // Some hosts answer a missing file with their home page.
  if (!response.ok || response.headers.get("content-type")?.startsWith("text/html"))
    throw new Error(`${url} is missing`);
  return response;
}

/** Loads a chunk once. */
export function lazyModule<Module>(label: string, load: () => Promise<Module>): () => Promise<Module> {
  const once = remember(() => track(label, () => load().catch(importAgain<Module>)));
  return () => once(undefined);
}
