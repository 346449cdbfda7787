import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type LaunchOptions } from "@playwright/test";
import { installBrowser } from "./install-browser";

const NAMES = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "chrome", "chrome.exe"];
const SHELL_NAMES = ["chromium-headless-shell", "chrome-headless-shell"];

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

// A full Chrome otherwise starts renderers for its own toolbar in each profile, which slows every test.
const WITHOUT_EXTRAS =
  "--disable-features=InitialWebUI,WebUIReloadButton,WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,AimEnabled,HttpsUpgrades,LensOverlay,MediaRouter,OptimizationHints,PaintHolding,Translate";

/** A test's page closes before optimised code would repay the time spent compiling it. */
const FOR_SHORT_VISITS = "--js-flags=--liftoff-only --no-turbofan --min-semi-space-size=32";

/** The browser as people run it, for measuring. */
export function launchOptions(): LaunchOptions {
  return { executablePath: findBrowser(), args: [WITHOUT_EXTRAS] };
}

/** Prefers Chromium's headless shell, which has the same engine and runs the tests in three quarters of the time. */
export function testLaunchOptions(): LaunchOptions {
  // First, since it may install both.
  const whole = findBrowser();
  const shell = process.env.ZODLAB_BROWSER ? undefined : onPath(SHELL_NAMES);
  return { executablePath: shell ?? whole, args: [WITHOUT_EXTRAS, FOR_SHORT_VISITS] };
}
