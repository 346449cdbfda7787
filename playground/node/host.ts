import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { esbuildCompiler } from "../compile/esbuild";
import { quickestCompiler } from "../compile/quickest";
import type { EngineHost } from "../engine/host";
import type { Thread, ToRunner } from "../sandbox/protocol";
import { bundleName, type Library } from "../zod/versions";
import { PACKAGE_ROOT } from "./package-root";

export function readGenerated(name: string): Promise<string> {
  return readFile(join(PACKAGE_ROOT, ".generated", name), "utf8");
}

const BOOTSTRAP = `
const { parentPort } = require("node:worker_threads");
process.on("unhandledRejection", () => {}).on("uncaughtException", () => {});
globalThis.self = globalThis;
runner.serve(parentPort);`;

/** A worker thread that runs the runner script. */
export async function startRunner(): Promise<Thread> {
  const [runner, script] = await Promise.all([readGenerated("runner.txt"), readGenerated("explainer.txt")]);
  const worker = new Worker(`(() => { ${runner}${BOOTSTRAP} })()`, {
    eval: true,
    execArgv: [],
    env: {},
  });
  // A thread that dies, of memory for one, ends as a timeout, as it does in a browser.
  worker.on("error", () => undefined);
  worker.postMessage({ kind: "addExplainer", script } satisfies ToRunner);
  return {
    post: (message) => worker.postMessage(message),
    listen: (listener) => void worker.removeAllListeners("message").on("message", listener).unref(),
    stop: () => void worker.terminate(),
  };
}

export async function loadZod(thread: Thread, library: Library, { sharesZod = false } = {}): Promise<void> {
  const zodBundle = library.source ?? (await readGenerated(bundleName(library)));
  thread.post({ kind: "start", version: library.version, zodBundle, sharesZod });
}

/** The engine on worker threads. They stop runaway code but are no security boundary: run only trusted files. */
export const nodeHost: EngineHost = {
  // Starting esbuild takes about a second, so it gets only what Sucrase declines.
  compiler: quickestCompiler(
    async (code, dialect) => esbuildCompiler(await import("esbuild-wasm"))(code, dialect),
    () => false,
  ),
  keepsSpare: false,
  readGenerated,
  async spawn(library) {
    const thread = await startRunner();
    await loadZod(thread, library);
    return thread;
  },
};
