import type { Browser, Page } from "@playwright/test";
import { encodeFragment } from "../../playground/snippet/link";
import { DEFAULT_VERSION } from "../../playground/zod/versions";
import type { Line } from "./line";

/** What probe.js records. */
export type Probe = { firstResult?: number; latencies: { written: number; drawn: number }[]; longestTask: number };

/** The code ends in a number, and so does the input, for a keystroke to change. */
export type Workload = { code: string; input: string };

/** A page to measure: ours or the baseline. */
export type Subject = { line: Line; address(workload: Workload): string };

export function zodlab(line: Line): Subject {
  return {
    line,
    address: ({ code, input }) =>
      `${line.url}playground/${encodeFragment({ zod: DEFAULT_VERSION, files: [{ name: "schema.ts", text: code }], inputs: [{ text: input }] })}`,
  };
}

export function baseline(line: Line): Subject {
  return { line, address: ({ code, input }) => `${line.url}#${encodeURIComponent(JSON.stringify([code, input]))}` };
}

export function workload(schemas: number, lines: number, quantity = "1"): Workload {
  const fields = Array.from({ length: 12 }, (_, index) => `  field${index}: z.string().min(1).optional(),\n`).join("");
  const others = Array.from(
    { length: schemas - 1 },
    (_, index) => `const Part${index} = z.object({\n${fields}});\n\n`,
  ).join("");
  const line = `{ "sku": "TEA-250-LOOSE", "quantity": ${quantity} }`;
  return {
    code: `${others}const Schema = z.object({
  count: z.number(),
  tag: z.number().default(() => tag),
  email: z.email(),
  lines: z.array(z.object({ sku: z.string().min(3), quantity: z.int().positive() })),
});
const tag = 1`,
    input: `{\n"email": "ada@example.com",\n"lines": [\n${Array(lines).fill(line).join(",\n")}\n],\n"count": 1}`,
  };
}

export function readProbe(page: Page): Promise<Probe> {
  return page.evaluate("probe");
}

/** A new browser profile, so nothing is cached. Resolves at the first result. */
export async function coldPage(browser: Browser, address: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
  page.setDefaultTimeout(120_000);
  await page.addInitScript({ path: "scripts/bench/probe.js" });
  // A new profile is busy for a moment, which is not the page's doing.
  await page.waitForTimeout(1000);
  await page.goto(address, { waitUntil: "commit" });
  await page.waitForFunction("globalThis.probe?.firstResult");
  return page;
}

/** Resolves once everything has loaded and the machine is quiet again. */
export async function warmPage(browser: Browser, address: string): Promise<Page> {
  const page = await coldPage(browser, address);
  await page.locator("[data-testid=input-editor] .view-lines").waitFor();
  await page.waitForTimeout(6000);
  await page.getByTestId("loading").waitFor({ state: "detached" });
  return page;
}

/** Types over the last digit of an editor, waiting for each result. */
export async function typeDigits(
  page: Page,
  editor: "schema" | "input",
  count: number,
  pauseMs: number,
): Promise<Probe> {
  await page.locator(`[data-testid=${editor}-editor] .monaco-editor[role=code]`).click({ position: { x: 400, y: 4 } });
  await page.keyboard.press("ControlOrMeta+End");
  if (editor === "input") await page.keyboard.press("ArrowLeft");
  await page.waitForTimeout(500);
  await page.evaluate("probe.latencies = []; probe.longestTask = 0");
  for (let done = 0; done < count; done++) {
    await page.keyboard.press(done % 2 === 0 ? "7" : "Backspace");
    await page.waitForFunction(`probe.latencies.length > ${done}`, undefined, { polling: 50 });
    await page.waitForTimeout(pauseMs);
  }
  return readProbe(page);
}
