// The sandbox, TypeScript and esbuild together hold about 250 MB. They stop when they have nothing to do and nobody is
// using the playground, and start again as soon as somebody does, which is usually before they are needed.

/** How long a worker stays after its last job, and after the user's last action. */
const STAY_MS = { afterWork: 2000, afterAction: 30_000 };

let lastAction = Number.NEGATIVE_INFINITY;
const stopped = new Set<IdleWatch>();

type Controls = {
  stop(): void;
  /** Starts the worker ahead of its next job. That job must be able to start it too. */
  wake(): Promise<unknown>;
};

/** Stops one worker when it is idle. */
export class IdleWatch {
  private jobs = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly controls: Controls) {}

  /** The worker is not stopped until `job` has ended. */
  async during<Result>(job: () => Promise<Result>): Promise<Result> {
    this.jobs++;
    stopped.delete(this);
    clearTimeout(this.timer);
    try {
      return await job();
    } finally {
      if (--this.jobs === 0) this.stopIn(STAY_MS.afterWork);
    }
  }

  wake(): void {
    // A failure is reported when a real job meets it.
    this.during(this.controls.wake).catch(() => undefined);
  }

  private stopIn(delayMs: number): void {
    this.timer = setTimeout(() => {
      const left = lastAction + STAY_MS.afterAction - performance.now();
      if (left > 0) return this.stopIn(left);
      stopped.add(this);
      this.controls.stop();
    }, delayMs);
  }
}

/** The user has pointed at a playground, or typed in one. */
export function noteUserAction(): void {
  lastAction = performance.now();
  for (const watch of stopped) watch.wake();
}
