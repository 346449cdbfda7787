import { linkTo, snippetOf } from "./snippets";

// Loading the playground, with Monaco and TypeScript, takes ten times as long as opening a link in a tab that has them.

/** Opens a link. In a tab that shows the playground already, that loads nothing, and this waits for the old one to go. */
export async function followLink(page, link) {
  const shown = await page.locator("[data-testid=playground][data-fill]").elementHandles();
  await page.goto(link);
  for (const playground of shown) {
    // After a whole new page the handle is dead, which proves the same.
    await playground
      .evaluate(async (element) => {
        while (element.isConnected) await new Promise((done) => setTimeout(done, 5));
      })
      .catch(() => undefined);
    await playground.dispose();
  }
}

/** One tab for all the tests of a worker that ask for it. A test that fails ends its worker, and so this tab. */
export class SharedTab {
  constructor(browser, options) {
    Object.assign(this, { browser, options });
  }

  /** The tab's context, with the screen that a test asked for. */
  async lend({ viewport, colorScheme, reducedMotion }) {
    this.context ??= await this.browser.newContext(this.options);
    this.page ??= await this.context.newPage();
    await this.page.setViewportSize(viewport);
    await this.page.emulateMedia({ colorScheme, reducedMotion });
    return this.context;
  }

  /** Removes what a test left behind: other tabs, routes, drafts and settings. */
  async tidy() {
    const { context, page } = this;
    for (const other of context.pages()) if (other !== page) await other.close();
    await context.unrouteAll({ behavior: "ignoreErrors" });
    await page.mouse.move(0, 0);
    if (!page.url().startsWith(this.options.baseURL)) return;
    // An edit is saved when its playground closes, so that must come before storage is cleared.
    if (page.url().endsWith("/playground/")) await followLink(page, linkTo(snippetOf("z.any()", "0")));
    await page.evaluate(() => [localStorage, sessionStorage].map((storage) => storage.clear()));
  }
}
