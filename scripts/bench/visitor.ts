import { setTimeout as sleep } from "node:timers/promises";
import type { Browser, Tab } from "./browser";

/** What probe.js records. */
export type Probe = {
  firstResult: number;
  editable: number;
  monaco: number;
  types: number;
  latencies: { written: number; drawn: number }[];
  keysDrawn?: number[];
  longestTask: number;
};

type Editor = "schema" | "input";

const KEYS = {
  seven: { key: "7", code: "Digit7", windowsVirtualKeyCode: 55, text: "7" },
  backspace: { key: "Backspace", code: "Backspace", windowsVirtualKeyCode: 8 },
  left: { key: "ArrowLeft", code: "ArrowLeft", windowsVirtualKeyCode: 37 },
  toEnd:
    process.platform === "darwin"
      ? { key: "ArrowDown", code: "ArrowDown", windowsVirtualKeyCode: 40, modifiers: 4 }
      : { key: "End", code: "End", windowsVirtualKeyCode: 35, modifiers: 2 },
};

async function press({ devtools: { Input } }: Tab, name: keyof typeof KEYS, heldMs = 0): Promise<void> {
  await Input.dispatchKeyEvent({ type: "keyDown", ...KEYS[name] });
  await sleep(heldMs);
  await Input.dispatchKeyEvent({ type: "keyUp", ...KEYS[name], text: undefined });
}

export async function waitFor(tab: Tab, condition: string): Promise<void> {
  const deadline = Date.now() + 120_000;
  while (!(await tab.evaluate(`Boolean(${condition})`))) {
    if (Date.now() > deadline) throw new Error(`Waited two minutes for ${condition}`);
    await sleep(20);
  }
}

export const element = (selector: string): string => `document.querySelector(${JSON.stringify(selector)})`;

export function readProbe(tab: Tab): Promise<Probe> {
  return tab.evaluate("probe");
}

/** Resolves once the first result is shown and the text can be edited. */
export async function coldTab(browser: Browser, address: string): Promise<Tab> {
  const tab = await browser.open(address);
  await tab.evaluate("probe.until(() => probe.firstResult && probe.editable)");
  return tab;
}

/** Resolves once our page shows its types and Monaco, which are the last things that a reader waits for. */
export function waitForTypes(tab: Tab): Promise<void> {
  return tab.evaluate("probe.until(() => probe.types && probe.monaco)");
}

/** Resolves once a first edit has loaded and started all that typing needs, and the machine is quiet again. */
export async function typingTab(browser: Browser, address: string, editor: Editor): Promise<Tab> {
  const tab = await coldTab(browser, address);
  await waitFor(tab, element("[data-testid=input-editor] .view-lines"));
  await typeDigits(tab, editor, 2, 150);
  await sleep(4000);
  await waitFor(tab, `!${element("[data-testid=loading]")}`);
  await sleep(3000);
  return tab;
}

async function goToEnd(tab: Tab, editor: Editor): Promise<void> {
  await tab.evaluate(`${element(`[data-testid=${editor}-editor] .native-edit-context`)}.focus()`);
  await press(tab, "toEnd");
  if (editor === "input") await press(tab, "left");
  await sleep(500);
  await tab.evaluate("probe.latencies = []; probe.longestTask = 0");
}

/** Adds and removes a digit at the end of an editor, waiting for each result. */
export async function typeDigits(tab: Tab, editor: Editor, count: number, pauseMs: number): Promise<Probe> {
  await goToEnd(tab, editor);
  for (let done = 0; done < count; done++) {
    await press(tab, done % 2 === 0 ? "seven" : "backspace", pauseMs / 2);
    await tab.evaluate(`probe.until(() => probe.latencies.length > ${done})`);
    // Uneven, so that keystrokes fall at every point between two frames.
    await sleep(pauseMs / 2 + (pauseMs > 0 ? (done * 7) % 17 : 0));
  }
  return readProbe(tab);
}

/** Types five bursts of seven keys without waiting for results, and lets everything finish after each. */
export async function typeSteadily(tab: Tab, editor: Editor): Promise<Probe> {
  await goToEnd(tab, editor);
  for (let burst = 0; burst < 5; burst++) {
    for (let key = 0; key < 7; key++) {
      await press(tab, burst % 2 === 0 ? "seven" : "backspace", 75);
      await sleep(75);
    }
    await sleep(3000);
  }
  return readProbe(tab);
}
