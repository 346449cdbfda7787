import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import connect, { type Client } from "chrome-remote-interface";
import { launchOptions } from "../browser/find-browser";

// Playwright and Puppeteer pause each new worker and frame until their debugger has attached to it.
// No visitor waits for that, so the benchmark attaches to the page alone.

export type Tab = {
  devtools: Client;
  evaluate<Value>(expression: string): Promise<Value>;
  close(): Promise<void>;
};

export type Browser = {
  devtools: Client;
  /** Opens the address in a new profile, so that nothing is cached. */
  open(address: string): Promise<Tab>;
  close(): Promise<void>;
};

/** Few, so that the browser keeps its usual processes, one for the sandbox among them. */
const FLAGS = [
  "--headless",
  "--no-sandbox",
  "--no-first-run",
  "--remote-debugging-port=0",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-extensions",
  "--disable-dev-shm-usage",
];

const PROBE = readFileSync(new URL("probe.js", import.meta.url), "utf8");

async function openTab(browser: Client, port: number, address: string): Promise<Tab> {
  const { browserContextId } = await browser.Target.createBrowserContext({});
  const { targetId } = await browser.Target.createTarget({ url: "about:blank", browserContextId });
  const devtools = await connect({ host: "127.0.0.1", port, target: `/devtools/page/${targetId}`, local: true });
  await devtools.Emulation.setDeviceMetricsOverride({ width: 1440, height: 900, deviceScaleFactor: 1, mobile: false });
  await devtools.Page.enable();
  await devtools.Page.addScriptToEvaluateOnNewDocument({ source: PROBE });
  // A new profile is busy for a moment, which is not the page's doing.
  await sleep(1500);
  await devtools.Page.navigate({ url: address });
  return {
    devtools,
    async evaluate(expression) {
      const { result, exceptionDetails } = await devtools.Runtime.evaluate({
        expression,
        awaitPromise: true,
        returnByValue: true,
      });
      if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
      return result.value;
    },
    async close() {
      await devtools.close();
      await browser.Target.disposeBrowserContext({ browserContextId });
    },
  };
}

export async function launchBrowser(): Promise<Browser> {
  const { executablePath = "", args = [] } = launchOptions();
  const userDataDir = mkdtempSync(join(tmpdir(), "zodlab-bench-"));
  const flags = [...args, ...FLAGS, `--user-data-dir=${userDataDir}`, "about:blank"];
  const child = spawn(executablePath, flags, { stdio: ["ignore", "ignore", "pipe"] });
  process.once("exit", () => child.kill());
  for await (const line of createInterface(child.stderr)) {
    const [target] = /ws:\S+/.exec(line) ?? [];
    if (!target) continue;
    const port = Number(new URL(target).port);
    const devtools = await connect({ target, local: true });
    setImmediate(() => child.stderr.resume());
    return {
      devtools,
      open: (address) => openTab(devtools, port, address),
      async close() {
        await Promise.all([once(child, "exit"), devtools.Browser.close().catch(() => undefined)]);
        rmSync(userDataDir, { recursive: true, force: true, maxRetries: 5 });
      },
    };
  }
  throw new Error(`${executablePath} did not start.`);
}
