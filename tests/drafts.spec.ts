import { readFileSync } from "node:fs";
import { button, choose, expectStatus, open, paste, settled } from "./support/playground";
import { linkTo, snippetOf } from "./support/snippets";
import { expect, test } from "./support/test";

const ECHO = snippetOf("const Echo = z.any();", '"sent"');
const shows = (page, text) => expect(page.getByTestId("output")).toHaveText(JSON.stringify(text));

async function type(page, text) {
  await paste(page, "input", JSON.stringify(text));
  await shows(page, text);
}

test("work survives a reload and a new tab", async ({ page, context }) => {
  await open(page, ECHO);
  await type(page, "mine");
  await page.reload();
  await shows(page, "mine");
  const later = await context.newPage();
  await later.goto("playground/");
  await shows(later, "mine");
});

test("a link or an example never overwrites a draft, and Back and Forward behave", async ({ page }) => {
  await open(page, ECHO);
  await type(page, "mine");
  await page.goto(linkTo(snippetOf("const Other = z.any();", '"theirs"')));
  await shows(page, "theirs");
  await choose(page, "Examples", "A union that fails");
  await expectStatus(page, "invalid");
  for (const text of ["theirs", "mine", "sent"]) {
    await page.goBack();
    await shows(page, text);
  }
  await page.goForward();
  await shows(page, "mine");
  await choose(page, "Open", "New snippet");
  await choose(page, "Open", /^Echo/);
  await shows(page, "mine");
});

test("two tabs never overwrite each other", async ({ page, context }) => {
  await open(page, ECHO);
  await type(page, "first");
  const second = await context.newPage();
  await second.goto("playground/");
  await type(second, "second");
  await page.bringToFront();
  await type(page, "first again");
  await Promise.all([page.reload(), second.reload()]);
  await shows(page, "first again");
  await shows(second, "second");
});

test("data stored by a release opens", async ({ page }) => {
  await page.addInitScript(
    (stored) => window === top && Object.assign(localStorage, stored),
    JSON.parse(readFileSync("tests/fixtures/storage-v1.json", "utf8")),
  );
  await page.goto("playground/");
  await shows(page, "kept");
  await page.goto("docs/basics/");
  await expect(page.locator("[data-layout=exercise]")).toContainText("Solved");
  await expect(page.getByRole("tab", { name: "Zod Mini" }).first()).toHaveAttribute("aria-selected", "true");
});

for (const [state, sabotage] of [
  [
    "full",
    () =>
      Object.assign(Storage.prototype, {
        setItem: () => {
          throw new DOMException("full", "QuotaExceededError");
        },
      }),
  ],
  [
    "off",
    () =>
      Object.defineProperty(window, "localStorage", {
        get: () => {
          throw new DOMException("off", "SecurityError");
        },
      }),
  ],
]) {
  test(`says so when storage is ${state}, and keeps working`, async ({ page }) => {
    await page.addInitScript(sabotage);
    await open(page, ECHO);
    await type(page, "unsaved");
    await expect(page.getByTestId("notice")).toContainText("not being saved");
    await choose(page, "Examples", "A codec");
    await page.goBack();
    await shows(page, "unsaved");
  });
}

test("a snippet whose run killed the tab reopens paused", async ({ page, context }) => {
  await open(page, ECHO);
  await paste(page, "schema", "z.any().refine(() => { while (true) {} })");
  await expect(page.getByTestId("playground")).toHaveAttribute("data-state", "busy");
  await page.waitForTimeout(500);
  const crashed = page.waitForEvent("crash");
  (await context.newCDPSession(page)).send("Page.crash").catch(() => undefined);
  await crashed;
  const reopened = await context.newPage();
  await reopened.goto("playground/");
  await expect(reopened.getByTestId("notice")).toContainText("paused");
  await paste(reopened, "schema", "z.any()");
  await expect(reopened.getByTestId("verdict")).toHaveCount(0);
  await button(reopened, /^Run$/).click();
  await settled(reopened);
  await shows(reopened, "sent");
});

test("a run that is still going in another tab is not taken for a crash", async ({ page, context }) => {
  const link = linkTo(snippetOf("z.any().refine(() => new Promise((done) => setTimeout(done, 3000, true)))", '"sent"'));
  await page.goto(link);
  await expect(page.getByTestId("playground")).toHaveAttribute("data-state", "busy");
  const second = await context.newPage();
  await second.goto(link);
  await shows(second, "sent");
  await expect(second.getByTestId("notice")).toHaveCount(0);
});
