import { createEndpoint, proxy, type Remote, transfer, wrap } from "comlink";
import wasmUrl from "esbuild-wasm/esbuild.wasm?url";
import type { Report } from "../engine/run-report";
import { remember } from "../text/remember";
import type { Library } from "../zod/versions";
import { fetchOk, showProgress, track } from "./downloads";
import type { Engine, PageServices } from "./engine.worker";
import type { EsbuildService } from "./esbuild.worker";
import { takeStarted } from "./head-start";
import { closeAllThreads, closeThread, fetchText, openEarly, openThread } from "./threads";
import { whenStarted } from "./when-started";

/** Who hears of a session's early verdicts. */
export const interimListeners: Map<number, (run: number, report: Report) => void> = new Map();

const startEsbuild = remember<void, Remote<EsbuildService>>(() =>
  track("esbuild", async () => {
    const wasm = await (await fetchOk(wasmUrl)).arrayBuffer();
    const worker = new Worker(new URL("./esbuild.worker.ts", import.meta.url), { type: "module" });
    try {
      const service = wrap<EsbuildService>(await whenStarted(worker));
      await service.start(transfer(wasm, [wasm]));
      return service;
    } catch (error) {
      worker.terminate();
      throw error;
    }
  }),
);

const connectEsbuild = remember(async (_generation: number) => {
  const port = await (await startEsbuild())[createEndpoint]();
  await (await engine()).connectEsbuild(transfer(port, [port]));
});

/** Counts the engine workers that have been given up on. */
let generation = 0;

export function loadCompiler(): Promise<void> {
  return connectEsbuild(generation);
}

const services: PageServices = {
  openThread: (library) => openThread(library).then((thread) => transfer(thread, [thread.port])),
  closeThread,
  readGenerated: (name) => track(name.replace(/\.\w+$/, ""), () => fetchText(name)),
  // A file of its own, so that a site's owner can change it without building again.
  registryAddress: async () => (await (await fetchOk(`${import.meta.env.BASE_URL}registry.json`)).json()).address,
  showProgress,
  loadCompiler: () => loadCompiler(),
  interim: (session, run, report) => interimListeners.get(session)?.(run, report),
};

const startEngine = remember((_generation: number) =>
  track("the engine", async () => {
    const worker = await (takeStarted("engine") ??
      whenStarted(new Worker(new URL("./engine.worker.ts", import.meta.url), { type: "module" })));
    const remote = wrap<Engine>(worker);
    // Messages keep their order, so the first run need not wait for this one's reply.
    void remote.connect(proxy(services));
    return { worker, remote };
  }),
);

/** One worker serves every playground on the page. */
export async function engine(): Promise<Remote<Engine>> {
  return (await startEngine(generation)).remote;
}

/** How long a call may take before the engine is asked whether it is alive, and how long it then has to answer. */
const WATCH_MS = { wait: 2000, answer: 15_000 };

/** Makes a call, and replaces the worker if it stops answering altogether. A slow sandbox or download does not count. */
export async function withWatchdog<Result>(call: (remote: Remote<Engine>) => Promise<Result>): Promise<Result> {
  const own = generation;
  const { worker, remote } = await startEngine(own);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isOver = false;
  const stuck = new Promise<never>((_, reject) => {
    const giveUp = (): void => {
      if (generation === own) {
        generation++;
        worker.terminate();
        closeAllThreads();
      }
      reject(new Error("The engine stopped answering while it read this text, and was restarted. Your text is kept."));
    };
    const wait = (): void => {
      clearTimeout(timer);
      if (!isOver) timer = setTimeout(ask, WATCH_MS.wait);
    };
    const ask = (): void => {
      timer = setTimeout(giveUp, WATCH_MS.answer);
      void remote.ping().then(wait);
    };
    wait();
  });
  return Promise.race([call(remote), stuck]).finally(() => {
    isOver = true;
    clearTimeout(timer);
  });
}

let prefetched = false;

/** Starts all that the page's first verdict needs at once, rather than one after another. */
export function prefetch(library: Library): void {
  if (prefetched) return;
  prefetched = true;
  engine().catch(() => undefined);
  openEarly(library);
}
