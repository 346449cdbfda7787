import assert from "node:assert/strict";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import puppeteer from "puppeteer-core";
import { encodeFragment } from "../playground/snippet/link";
import { DEFAULT_VERSION } from "../playground/zod/versions";
import { onPath } from "./node/find-browser";
import { serveSite } from "./node/serve";

// The main job and the sandbox in a stock Firefox, over WebDriver BiDi. Playwright drives only its own build.

const executablePath = process.env.ZODLAB_FIREFOX ?? onPath(["firefox", "firefox-esr"]);
if (!executablePath) throw new Error("Firefox was not found. Put it on PATH or set ZODLAB_FIREFOX.");

const { url, server } = await serveSite("dist", { port: 0 });
let requests = 0;
const bait = createServer((_, response) => response.end(String(++requests)));
await new Promise<void>((resolve) => bait.listen(0, "127.0.0.1", resolve));
const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath,
  defaultViewport: { width: 1440, height: 900 },
});
const page = await browser.newPage();
page.setDefaultTimeout(60_000);

async function shows(id: string, text: string): Promise<void> {
  await page.waitForFunction(
    `document.querySelector('[data-testid="${id}"]')?.textContent.replace(/\\s+/g, " ").includes(${JSON.stringify(text)})`,
  );
}

async function open(code: string, input: string): Promise<void> {
  await page.goto("about:blank");
  await page.goto(
    `${url}playground/${encodeFragment({ zod: DEFAULT_VERSION, files: [{ name: "schema.ts", text: code }], inputs: [{ text: input }] })}`,
  );
}

async function retype(editor: string, text: string): Promise<void> {
  await page.locator(`[data-testid=${editor}-editor] .view-lines`).click();
  await page.keyboard.down("Control");
  await page.keyboard.press("a");
  await page.keyboard.up("Control");
  await page.keyboard.press("Backspace");
  await page.keyboard.type(text);
}

const checks: Record<string, () => Promise<void>> = {
  async "a docs example is edited in place"() {
    await page.goto(`${url}docs/`);
    await page.locator(".example-bar button:enabled").click();
    await shows("output-type", "email: string");
    await retype("input", "7");
    await shows("issue", "expected object, received number");
  },
  async "the four answers appear, and a shared link opens"() {
    await open("namespace Limits { export const min = 2; }\nconst Name = z.string().min(Limits.min);", '"Z"');
    await shows("flattened", "Too small");
    await shows("json-schema", '"minLength": 2');
    await shows("input-type", "string");
    await retype("input", "'Zoe'");
    await shows("output", "Zoe");
    await page.locator(".zl-primary").click();
    await page.waitForSelector('input[aria-label="Link"]');
    const link = String(await page.evaluate("document.querySelector('input[aria-label=Link]').value"));
    await page.goto("about:blank");
    await page.goto(link);
    await shows("output", "Zoe");
  },
  async "an exception names the user's line"() {
    await open("z.any().transform((value) =>\n  value.missing.key)", "{}");
    await shows("problem", "line 2");
  },
  async "the sandbox has no network and no storage"() {
    const target = `http://127.0.0.1:${(bait.address() as AddressInfo).port}/`;
    const attempts = `() => WorkerGlobalScope.prototype.fetch.call(self, "${target}"), () => importScripts("${target}"), () => indexedDB.open("x"), () => self.caches.open("x")`;
    await open(
      `z.any().transform(async () => (await Promise.allSettled([${attempts}].map(async (attempt) => attempt()))).filter(({ status }) => status === "rejected").length)`,
      "1",
    );
    await shows("output", "4");
    assert.equal(requests, 0);
  },
  async "an endless loop times out, and the next edit runs"() {
    await open("z.any().refine((n) => { while (n === 1) {} return true; })", "1");
    await shows("verdict", "Timed out");
    await retype("input", "2");
    await shows("output", "2");
  },
};

try {
  console.log(await browser.version());
  for (const [name, check] of Object.entries(checks)) {
    await check();
    console.log(`ok: ${name}`);
  }
} catch (error) {
  console.error("The page shows:", await page.evaluate("document.body.innerText"));
  throw error;
} finally {
  await browser.close();
  server.close();
  bait.close();
}
