import puppeteer from "puppeteer-core";
import { onPath } from "../../scripts/browser/find-browser";

/** A stock Firefox, over WebDriver BiDi. */
export async function launch() {
  const executablePath = process.env.ZODLAB_FIREFOX ?? onPath(["firefox", "firefox-esr"]);
  if (!executablePath) throw new Error("Firefox was not found. Put it on PATH or set ZODLAB_FIREFOX.");
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    defaultViewport: { width: 1440, height: 900 },
  });
  const page = await browser.newPage();
  return {
    version: await browser.version(),
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    click: (selector) => page.locator(selector).click(),
    async replaceText(text) {
      await page.keyboard.down("Control");
      await page.keyboard.press("a");
      await page.keyboard.up("Control");
      await page.keyboard.press("Backspace");
      await page.keyboard.type(text);
    },
    close: () => browser.close(),
  };
}
