import { Interrupted, Sandbox } from "../sandbox/sandbox";
import type { Snippet } from "../snippet/snippet";
import type { EngineHost } from "./host";
import type { Report, RunOptions } from "./run-report";
import { SnippetRunner } from "./snippet-runner";

/** How long an outdated run may go on before its thread is stopped. Finishing is cheaper than restarting. */
const GRACE_MS = 120;
const TYPING_PAUSE_MS = 200;

/** Schedules the runs of one snippet as it is edited. A newer run always replaces an older one. */
export class Session {
  private readonly sandbox: Sandbox;
  private readonly runner: SnippetRunner;
  private queue: Promise<unknown> = Promise.resolve();
  private latest = 0;
  private endPause: (() => void) | undefined;

  constructor(host: EngineHost) {
    this.sandbox = new Sandbox(host);
    this.runner = new SnippetRunner(host, this.sandbox);
  }

  /** Resolves to undefined if a newer run took over. `interim` gets the verdict, and more as it becomes known. */
  run(snippet: Snippet, options: RunOptions, interim?: (report: Report) => void): Promise<Report | undefined> {
    const ticket = ++this.latest;
    this.endPause?.();
    const grace = setInterval(() => this.sandbox.interrupt(), GRACE_MS);
    const checkpoint = (): void => {
      if (ticket !== this.latest) throw new Interrupted();
    };
    const running = this.queue.then(async () => {
      clearInterval(grace);
      try {
        checkpoint();
        return await this.runner.run(snippet, options, {
          checkpoint,
          interim: (report) => ticket === this.latest && interim?.(report),
          // Nobody is typing during the first run, or where nobody listens for interim reports.
          pause: (ms) => (ticket > 1 && interim ? this.pause(ms) : Promise.resolve()),
        });
      } catch (error) {
        if (!(error instanceof Interrupted)) throw error;
        return undefined;
      } finally {
        this.runner.rest();
      }
    });
    this.queue = running.catch(() => undefined);
    return running;
  }

  /** Stops the sandbox's threads between runs, to free their memory. */
  sleep(): void {
    this.sandbox.sleep();
  }

  /** Starts a thread ahead of the next run. */
  wake(): void {
    this.sandbox.wake();
  }

  dispose(): void {
    this.latest++;
    this.sandbox.dispose();
  }

  /** Ends early if another run is asked for. */
  private pause(ms = TYPING_PAUSE_MS): Promise<void> {
    return new Promise((resolve) => {
      this.endPause = resolve;
      setTimeout(resolve, ms);
    });
  }
}
