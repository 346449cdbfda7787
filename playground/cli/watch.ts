import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { OptionError } from "../node/options";
import { printFailure } from "./print-failure";

/** Polling, because editors save by replacing a file, which ends a watch on it. */
const POLL_MS = 150;

function stamp(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return `${stats?.mtimeMs} ${stats?.size}`;
}

/** Calls `run` now and after each change to a file. `run` returns the files to watch besides `given`. It never ends. */
export async function watch(given: string[], run: () => Promise<string[]>): Promise<never> {
  const stamps = new Map(given.map((path) => [path, ""]));
  for (;;) {
    // Taken before the run, so that a save during it is not missed.
    for (const path of stamps.keys()) stamps.set(path, stamp(path));
    try {
      for (const path of await run()) if (!stamps.has(path)) stamps.set(path, stamp(path));
    } catch (error) {
      // A wrong flag stays wrong however the files change.
      if (error instanceof OptionError) throw error;
      printFailure(error);
    }
    console.error("Watching for changes. Press Ctrl+C to stop.\n");
    while ([...stamps].every(([path, known]) => stamp(path) === known)) await sleep(POLL_MS);
  }
}
