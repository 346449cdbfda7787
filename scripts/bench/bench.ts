import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { build } from "vite";
import { launchBrowser, type Tab } from "./browser";
import { command } from "./command";
import { serveOverLine } from "./line";
import { baseline, type Subject, type Workload, withAnnotation, workload, zodlab } from "./subjects";
import { coldTab, element, type Probe, readProbe, typeDigits, typeSteadily, waitFor, warmTab } from "./visitor";

// Prints medians and ratios; docs/performance.md has the method. Arguments name the parts to run.

const BASELINE_DIR = resolve(".cache/baseline");
const SMALL = workload(1, 2);
const TYPED = withAnnotation(SMALL);
const LINE = { megabits: 10, latencyMs: 20 };
const COLD_RUNS = 15;
const KEYSTROKES = 80;

await build({
  root: "scripts/bench/baseline",
  configFile: false,
  logLevel: "error",
  worker: { format: "es" },
  build: { outDir: BASELINE_DIR, emptyOutDir: true },
});
const ours = zodlab(await serveOverLine("dist"));
const theirs = baseline(await serveOverLine(BASELINE_DIR));
const browser = await launchBrowser();
const { devtools } = browser;

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
const print = (measure: string, text: string): void => console.log(`${measure.padEnd(60)}${text}`);

function compare(measure: string, unit: string, [own = [], base = []]: number[][]): void {
  print(
    measure,
    `${median(own).toFixed(0)} ${unit}, baseline ${median(base).toFixed(0)} ${unit}, ratio ${(median(own) / median(base)).toFixed(2)}`,
  );
}

async function each<Result>(measure: (subject: Subject) => Promise<Result>): Promise<Result[]> {
  return [await measure(ours), await measure(theirs)];
}

/** The resident memory of all the browser's renderers, workers included. */
async function rendererMegabytes(): Promise<number> {
  const { processInfo } = await devtools.send("SystemInfo.getProcessInfo");
  const ids = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  return execFileSync("ps", ["-o", "rss=", "-p", ids.join()], { encoding: "utf8" })
    .trim()
    .split(/\s+/)
    .reduce((sum, size) => sum + Number(size) / 1024, 0);
}

async function footprint(tab: Tab): Promise<string> {
  await sleep(3000);
  await tab.devtools.HeapProfiler.collectGarbage();
  const { usedSize } = await tab.devtools.Runtime.getHeapUsage();
  const workers = (await devtools.send("Target.getTargets")).targetInfos.filter(({ type }) => type === "worker").length;
  return `page heap ${(usedSize / 1e6).toFixed(1)} MB, renderers ${(await rendererMegabytes()).toFixed(0)} MB, ${workers} workers`;
}

async function cold(): Promise<void> {
  for (const [name, limit, load] of [
    ["loopback", undefined, SMALL],
    ["10 Mbit/s", LINE, SMALL],
    ["10 Mbit/s, with an annotation", LINE, TYPED],
  ] as const) {
    const probes: Probe[][] = [[], []];
    for (let run = 0; run < COLD_RUNS; run++) {
      for (const [index, { line, address }] of [ours, theirs].entries()) {
        line.limit = limit;
        const tab = await coldTab(browser, address(load));
        probes[index]?.push(await readProbe(tab));
        await tab.close();
        line.limit = undefined;
      }
    }
    const times = (moment: "firstResult" | "editable"): number[][] =>
      probes.map((runs) => runs.map((probe) => probe[moment]));
    compare(`Cold link to its verdict, ${name}`, "ms", times("firstResult"));
    compare("  and until it can be edited", "ms", times("editable"));
  }
}

async function keys(): Promise<void> {
  for (const [name, editor, load] of [
    ["Input keystroke", "input", SMALL],
    ["Schema keystroke", "schema", SMALL],
    ["Schema keystroke, with an annotation,", "schema", TYPED],
  ] as const) {
    const runs = await each(async ({ address }) => {
      const tab = await warmTab(browser, address(load));
      const { latencies } = await typeDigits(tab, editor, KEYSTROKES, 150);
      await tab.close();
      return latencies;
    });
    for (const moment of ["drawn", "written"] as const)
      compare(
        `${name} to result ${moment}`,
        "ms",
        runs.map((run) => run.map((latency) => latency[moment])),
      );
  }
}

async function large(): Promise<void> {
  for (const [name, editor, load] of [
    ["a 3,000-line schema", "schema", workload(200, 2)],
    ["a 1 MB input", "input", workload(1, 23_500)],
  ] as const) {
    const tab = await warmTab(browser, ours.address(load));
    const { longestTask } = await typeSteadily(tab, editor);
    const { latencies } = await typeDigits(tab, editor, 10, 1000);
    print(
      `Typing with ${name}`,
      `longest task ${longestTask > 0 ? longestTask.toFixed(0) : "under 50"} ms, result in ${median(latencies.map(({ drawn }) => drawn)).toFixed(0)} ms`,
    );
    await tab.close();
  }
}

async function scale(): Promise<void> {
  const cost = async (load: Workload): Promise<[number, number]> => {
    const tab = await warmTab(browser, ours.address(SMALL));
    const before = await rendererMegabytes();
    const start = performance.now();
    await tab.evaluate(
      `document.querySelector("[data-testid=playground]").dataset.state = "old"; location.href = ${JSON.stringify(ours.address(load))}`,
    );
    await waitFor(tab, element("[data-state=settled]"));
    const result: [number, number] = [performance.now() - start, (await rendererMegabytes()) - before];
    await tab.close();
    return result;
  };
  const loads = {
    input: (times: number) => workload(1, 20_000 * times),
    schemas: (times: number) => workload(100 * times, 2),
    issues: (times: number) => workload(1, 5000 * times, "0"),
  };
  for (const [name, load] of Object.entries(loads)) {
    const [[time, memory], [timeTen, memoryTen]] = [await cost(load(1)), await cost(load(10))];
    print(
      `Ten times the ${name}`,
      `${time.toFixed(0)} to ${timeTen.toFixed(0)} ms (${(timeTen / time).toFixed(1)} times), ${memory.toFixed(0)} to ${memoryTen.toFixed(0)} MB (${(memoryTen / memory).toFixed(1)} times)`,
    );
  }
}

async function leaks(): Promise<void> {
  let tab = await warmTab(browser, ours.address(SMALL));
  for (let edits = 100; edits <= 500; edits += 100) {
    await typeDigits(tab, "schema", 100, 0);
    print(`After ${edits} schema edits`, await footprint(tab));
  }
  await tab.close();
  tab = await browser.open(`${ours.line.url}docs/objects/`);
  await sleep(3000);
  for (let opened = 1; opened <= 30; opened++) {
    const example = `document.querySelectorAll("[data-testid=example]")[${opened % 6}]`;
    const click = (name: string): Promise<void> =>
      tab.evaluate(
        `[...${example}.querySelectorAll("button")].find((button) => button.textContent.trim() === "${name}").click()`,
      );
    await click("Edit");
    await waitFor(tab, `${example}.querySelector("[data-testid=playground] [data-testid=output-type]")`);
    await click("Close");
    if (opened % 10 === 0) print(`After opening and closing ${opened} examples`, await footprint(tab));
  }
  await tab.close();
}

console.log(`${(await devtools.Browser.getVersion()).product}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
const wanted = process.argv.slice(2);
for (const [name, part] of Object.entries({ cold, keys, large, scale, leaks, command }))
  if (wanted.length === 0 || wanted.includes(name)) await part();
await browser.close();
for (const { line } of [ours, theirs]) line.close();
