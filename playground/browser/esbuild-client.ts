import { createEndpoint, type Remote, transfer, wrap } from "comlink";
import wasmUrl from "esbuild-wasm/esbuild.wasm?url";
import { remember } from "../text/remember";
import { fetchOk, showProgress, track } from "./downloads";
import type { EsbuildService } from "./esbuild.worker";
import { whenStarted } from "./when-started";

/** Kept as a blob, which the browser holds outside the page's memory, for when the worker starts again. */
const fetchWasm = remember<void, Blob>(async () => (await fetchOk(wasmUrl)).blob());

/** Downloads esbuild before any code needs it. Until some does, a failure needs no notice. */
export function downloadEsbuild(): Promise<unknown> {
  showProgress("esbuild", "");
  return fetchWasm().finally(() => showProgress("esbuild"));
}

type Started = { worker: Worker; service: Remote<EsbuildService> };

let started: Promise<Started> | undefined;

async function start(): Promise<Started> {
  const wasm = await (await fetchWasm()).arrayBuffer();
  const worker = new Worker(new URL("./esbuild.worker.ts", import.meta.url), { type: "module" });
  try {
    const service = wrap<EsbuildService>(await whenStarted(worker));
    await service.start(transfer(wasm, [wasm]));
    return { worker, service };
  } catch (error) {
    worker.terminate();
    throw error;
  }
}

/** A port on which the engine can call esbuild directly. */
export async function openEsbuild(): Promise<MessagePort> {
  started ??= track("esbuild", start);
  try {
    return await (await started).service[createEndpoint]();
  } catch (error) {
    started = undefined;
    throw error;
  }
}

export function stopEsbuild(): void {
  started?.then(
    ({ worker }) => worker.terminate(),
    () => undefined,
  );
  started = undefined;
}
