export type Globals = {
  /** Undoes what the last run left behind: timers and new globals, Zod's own among them. */
  reset(): void;
  triedNetwork(): boolean;
};

const NODE_ONLY = new Set(["require", "module", "exports", "__dirname", "__filename"]);

/** What only Node's own thread has does not count, so that a result on the command line is the result in a browser. */
export function isGlobal(name: string): boolean {
  return name in globalThis && !NODE_ONLY.has(name);
}

function randomUuid(): string {
  return "xxxxxxxx-xxxx-4xxx-vxxx-xxxxxxxxxxxx".replace(/[xv]/g, (slot) => {
    const [byte = 0] = crypto.getRandomValues(new Uint8Array(1));
    return (slot === "x" ? byte & 15 : (byte & 3) | 8).toString(16);
  });
}

/** Prepares the thread's globals for user code. The frame's policy, not this, is what keeps the network out. */
export function takeOverGlobals(): Globals {
  const scope = globalThis as unknown as Record<string, unknown>;
  const timers = new Set<number>();
  const clear = clearTimeout;
  let triedNetwork = false;
  for (const name of ["setTimeout", "setInterval"]) {
    const start = scope[name] as (...args: unknown[]) => number;
    scope[name] = (...args: unknown[]): number => {
      const timer = start(...args);
      timers.add(timer);
      return timer;
    };
  }
  scope.fetch = (): Promise<never> => {
    triedNetwork = true;
    return Promise.reject(new TypeError("fetch failed: the playground has no network"));
  };
  // A sandboxed frame is not a secure context, so it lacks this; schemas often use it as a default.
  crypto.randomUUID ??= randomUuid as typeof crypto.randomUUID;
  // WebKit alone gives such a frame a cache, which would carry state from one run to the next.
  for (let owner = scope; owner; owner = Object.getPrototypeOf(owner)) Reflect.deleteProperty(owner, "caches");
  // The library's warnings and stray rejections belong to the run, not to the browser's console.
  for (const name of ["log", "info", "warn", "error", "debug"] as const) console[name] = () => undefined;
  for (const event of ["error", "unhandledrejection"])
    globalThis.addEventListener?.(event, (happened) => happened.preventDefault());
  Error.stackTraceLimit = 60;

  const original = new Set(Reflect.ownKeys(globalThis));
  return {
    reset() {
      for (const timer of timers) clear(timer);
      timers.clear();
      triedNetwork = false;
      for (const key of Reflect.ownKeys(globalThis)) if (!original.has(key)) Reflect.deleteProperty(globalThis, key);
    },
    triedNetwork: () => triedNetwork,
  };
}
