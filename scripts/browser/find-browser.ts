import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type LaunchOptions } from "@playwright/test";
import { installBrowser } from "./install-browser";

const NAMES = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "chrome", "chrome.exe"];

export function onPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function installedBrowser(): string | undefined {
  return onPath(NAMES) ?? [chromium.executablePath()].find(existsSync);
}

/** `ZODLAB_BROWSER`, then Chrome or Chromium on PATH, then Playwright's own. Installs one if there is none. */
function findBrowser(): string {
  const setting = process.env.ZODLAB_BROWSER;
  if (setting && !existsSync(setting)) throw new Error(`ZODLAB_BROWSER names ${setting}, which does not exist.`);
  if (!setting && !installedBrowser()) installBrowser();
  const found = setting || installedBrowser();
  if (!found) throw new Error("Chromium was installed, but is not on PATH. Set ZODLAB_BROWSER to its path.");
  return found;
}

export function launchOptions(): LaunchOptions {
  // Found once; test workers inherit the setting.
  process.env.ZODLAB_BROWSER = findBrowser();
  // A full Chrome otherwise starts renderers for its own toolbar in each profile, which slows every test.
  const args = [
    "--disable-features=InitialWebUI,WebUIReloadButton,WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,AimEnabled,HttpsUpgrades,LensOverlay,MediaRouter,OptimizationHints,PaintHolding,Translate",
  ];
  return { executablePath: process.env.ZODLAB_BROWSER, args };
}
