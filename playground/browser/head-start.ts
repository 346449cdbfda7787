import { createFrame, type LoadingFrame } from "../sandbox/frame";
import { whenStarted } from "./when-started";

// A page can start the two slowest things from an inline script, before its modules have arrived to take them over.

type Started = { engine?: Promise<Worker>; frame?: LoadingFrame };

const page = globalThis as { zodlabStarted?: Started };

export function giveHeadStart(engineUrl: string): void {
  const engine = whenStarted(new Worker(engineUrl, { type: "module" }));
  // Whoever takes it reports the failure.
  engine.catch(() => undefined);
  page.zodlabStarted = { engine, frame: createFrame() };
}

/** Each part is handed over once. */
export function takeStarted<Part extends keyof Started>(part: Part): Started[Part] {
  const started = page.zodlabStarted?.[part];
  delete page.zodlabStarted?.[part];
  return started;
}
