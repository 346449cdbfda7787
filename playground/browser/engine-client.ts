import { createEndpoint, proxy, type Remote, transfer, wrap } from "comlink";
import wasmUrl from "esbuild-wasm/esbuild.wasm?url";
import { remember } from "../engine/remember";
import type { Report } from "../engine/run-report";
import type { Library } from "../zod/versions";
import { fetchOk, showProgress, track } from "./downloads";
import type { Engine, PageServices } from "./engine.worker";
import type { EsbuildService } from "./esbuild.worker";
import { takeStarted } from "./head-start";
import { closeThread, fetchText, openEarly, openThread } from "./threads";
import { whenStarted } from "./when-started";

/** Who hears of a session's early verdicts. */
export const interimListeners: Map<number, (run: number, report: Report) => void> = new Map();

export const loadCompiler: () => Promise<void> = remember<void, void>(() =>
  track("esbuild", async () => {
    const wasm = await (await fetchOk(wasmUrl)).arrayBuffer();
    const worker = new Worker(new URL("./esbuild.worker.ts", import.meta.url), { type: "module" });
    try {
      const service = wrap<EsbuildService>(await whenStarted(worker));
      await service.start(transfer(wasm, [wasm]));
      const port = await service[createEndpoint]();
      await (await engine()).connectEsbuild(transfer(port, [port]));
    } catch (error) {
      worker.terminate();
      throw error;
    }
  }),
);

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

/** One worker serves every playground on the page. */
export const engine: () => Promise<Remote<Engine>> = remember<void, Remote<Engine>>(() =>
  track("the engine", async () => {
    const remote = wrap<Engine>(
      await (takeStarted("engine") ??
        whenStarted(new Worker(new URL("./engine.worker.ts", import.meta.url), { type: "module" }))),
    );
    // Messages keep their order, so the first run need not wait for this one's reply.
    void remote.connect(proxy(services));
    return remote;
  }),
);

let prefetched = false;

/** Starts all that the page's first verdict needs at once, rather than one after another. */
export function prefetch(library: Library): void {
  if (prefetched) return;
  prefetched = true;
  engine().catch(() => undefined);
  openEarly(library);
}
