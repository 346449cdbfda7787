import { execFileSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import type { Browser, Tab } from "./browser";
import { splitHeap } from "./heap-split";

/** The resident memory of all the browser's renderers, workers included. */
export async function rendererMegabytes({ devtools }: Browser): Promise<number> {
  const { processInfo } = await devtools.send("SystemInfo.getProcessInfo");
  const ids = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  return execFileSync("ps", ["-o", "rss=", "-p", ids.join()], { encoding: "utf8" })
    .trim()
    .split(/\s+/)
    .reduce((sum, size) => sum + Number(size) / 1024, 0);
}

/** The memory in use three seconds from now, after collecting the page's garbage. */
export async function footprint(browser: Browser, tab: Tab): Promise<string> {
  await sleep(3000);
  await tab.devtools.HeapProfiler.collectGarbage();
  const { usedSize } = await tab.devtools.Runtime.getHeapUsage();
  const { targetInfos } = await browser.devtools.send("Target.getTargets");
  const workers = targetInfos.filter(({ type }) => type === "worker").length;
  return `page heap ${(usedSize / 1e6).toFixed(1)} MB, renderers ${(await rendererMegabytes(browser)).toFixed(0)} MB, ${workers} workers`;
}

/** Taking a snapshot swells the renderer, so its memory must not be measured afterwards. */
export async function pageHeap({ devtools: { HeapProfiler } }: Tab): Promise<ReturnType<typeof splitHeap>> {
  const chunks: string[] = [];
  const stopListening = HeapProfiler.addHeapSnapshotChunk(({ chunk }) => void chunks.push(chunk));
  await HeapProfiler.takeHeapSnapshot({});
  stopListening();
  return splitHeap(chunks.join(""));
}
