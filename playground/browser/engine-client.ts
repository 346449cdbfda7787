import { proxy, type Remote, transfer, wrap } from "comlink";
import wasmUrl from "esbuild-wasm/esbuild.wasm?url";
import { remember } from "../engine/remember";
import type { Report } from "../engine/report";
import { FramePool } from "../sandbox/frame";
import type { Library } from "../sandbox/sandbox";
import { bundleName, type ZodVersion } from "../zod/versions";
import { generatedUrl } from "./assets";
import { fetchOk, track, whenStarted } from "./downloads";
import type { Engine, PageServices } from "./engine.worker";

const fetchText = (name: string): Promise<string> => fetchOk(generatedUrl(name)).then((response) => response.text());
const runnerScript = remember<void, string>(() => track("the sandbox", () => fetchText("runner.txt")));
const zodBundle = remember((name: string) => track(`Zod ${/[\d.]+\d/.exec(name)}`, () => fetchText(name)));
let likelyLibrary: Library | undefined;
const frames = new FramePool(runnerScript);

/** Who hears of a session's early verdicts. */
export const interimListeners: Map<number, (run: number, report: Report) => void> = new Map();

export const loadCompiler: () => Promise<void> = remember<void, void>(() =>
  track("esbuild", async () => {
    const wasm = await (await fetchOk(wasmUrl)).arrayBuffer();
    await (await engine()).startEsbuild(transfer(wasm, [wasm]));
  }),
);

const services: PageServices = {
  startThread: (port) => frames.start(port),
  stopThread: (id, unresponsive) => frames.stop(id, unresponsive),
  zodBundle,
  loadCompiler: () => loadCompiler(),
  interim: (session, run, report) => interimListeners.get(session)?.(run, report),
};

/** One worker serves every playground on the page. */
export const engine: () => Promise<Remote<Engine>> = remember<void, Remote<Engine>>(() =>
  track("the engine", async () => {
    const remote = wrap<Engine>(
      await whenStarted(new Worker(new URL("./engine.worker.ts", import.meta.url), { type: "module" })),
    );
    await remote.connect(proxy(services), likelyLibrary);
    return remote;
  }),
);

/** Starts every download that a first verdict needs at once, rather than one after another. */
export function prefetch(version: ZodVersion, withLocales: boolean): void {
  likelyLibrary = { version, withLocales };
  for (const loading of [engine(), runnerScript(), zodBundle(bundleName(version, withLocales))])
    loading.catch(() => undefined);
  frames.warm();
}
