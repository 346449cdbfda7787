import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type LaunchOptions } from "@playwright/test";

const NAMES = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "chrome", "chrome.exe"];

export function onPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** `ZODLAB_BROWSER`, then Chrome or Chromium on PATH, then Playwright's own, then on Linux a packaged one. */
async function findBrowser(): Promise<string> {
  const setting = process.env.ZODLAB_BROWSER;
  if (setting && !existsSync(setting)) throw new Error(`ZODLAB_BROWSER names ${setting}, which does not exist.`);
  const found = setting || (onPath(NAMES) ?? [chromium.executablePath()].find(existsSync));
  if (found) return found;
  if (process.platform !== "linux")
    throw new Error("No browser was found. Set ZODLAB_BROWSER, or run: npx playwright install chromium");
  // Under this name the package also unpacks the system libraries that a bare machine lacks, and points to them.
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
  return (await import("@sparticuz/chromium")).default.executablePath();
}

export async function launchOptions(): Promise<LaunchOptions> {
  // Found once; test workers inherit the setting.
  process.env.ZODLAB_BROWSER = await findBrowser();
  // A full Chrome otherwise starts renderers for its own toolbar in each profile, which slows every test.
  const args = [
    "--disable-features=InitialWebUI,WebUIReloadButton,WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,AimEnabled,HttpsUpgrades,LensOverlay,MediaRouter,OptimizationHints,PaintHolding,Translate",
  ];
  return { executablePath: process.env.ZODLAB_BROWSER, args };
}
