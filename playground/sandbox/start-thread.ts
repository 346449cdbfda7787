import type { Thread } from "./protocol";

export type SandboxHost = {
  /** Whether edits will follow, so that threads are worth keeping ready. */
  keepsSpare: boolean;
  spawn(): Promise<Thread>;
  zodBundle(name: string): Promise<string>;
};

/** A second try gets a new frame, and longer in case the machine is only slow. */
const START_LIMITS_MS = [8000, 30_000];

/** A thread with Zod loaded. Starting has limits of its own, so that it never counts against the user's code. */
export async function startThread(host: SandboxHost, version: string, bundle: string): Promise<Thread> {
  for (const limitMs of START_LIMITS_MS) {
    const thread = await host.spawn();
    const zodBundle = await host.zodBundle(bundle).catch((error: unknown) => {
      thread.stop(false);
      throw error;
    });
    const started = await new Promise<boolean>((resolve) => {
      const timer = setTimeout(resolve, limitMs, false);
      thread.listen(() => {
        clearTimeout(timer);
        resolve(true);
      });
      thread.post({ kind: "start", version, zodBundle, reusable: host.keepsSpare });
    });
    if (started) return thread;
    thread.stop(true);
  }
  throw new Error("The sandbox did not start. Reload the page to try again.");
}
