import { launchOptions } from "../scripts/browser/find-browser";
import { button, editor, expectStatus, expectToBeAsked, paste, settled } from "./support/playground";
import { expect, test } from "./support/test";

const MINE = "const Mine = z.literal(7);";

async function editFirstExample(page, examples = page.getByTestId("example")) {
  const example = examples.first();
  await button(example, "Edit").click();
  await settled(example);
  await paste(example, "schema", MINE);
  await expectStatus(example, "invalid");
  await expect(example.getByTestId("edited")).toBeVisible();
  return example;
}

async function expectKept(example) {
  await expect(example.getByTestId("edited")).toBeVisible();
  await expect(example).toContainText(/const\sMine/);
}

test("an edit outlasts Close, a reload and a link, until Reset", async ({ page }) => {
  await page.goto("docs/basics/");
  await expect(page.getByTestId("edited")).toHaveCount(0);
  const example = await editFirstExample(page);
  await button(example, "Close").click();
  await expectKept(example);
  await page.reload();
  await expectKept(example);
  await page.locator("#nd-sidebar").getByRole("link", { name: "Strings", exact: true }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Strings");
  await expect(page.getByTestId("edited")).toHaveCount(0);
  await page.goBack();
  await expectKept(example);
  await button(example, "Edit").click();
  await expect(editor(example, "schema")).toContainText("Mine");
  await button(example, "Reset").click();
  await expect(page.getByTestId("edited")).toHaveCount(0);
  await page.reload();
  await expect(button(example, "Edit")).toBeEnabled();
  await expect(example).not.toContainText("Mine");
});

test("Reset on a closed example can be undone", async ({ page }) => {
  await page.goto("docs/basics/");
  const example = await editFirstExample(page);
  await button(example, "Close").click();
  await button(example, "Reset").click();
  await expect(example).not.toContainText("Mine");
  await button(example, "Undo").click();
  await expectKept(example);
});

test("an example that was only opened is not edited", async ({ page }) => {
  await page.goto("docs/basics/");
  const example = page.getByTestId("example").first();
  await button(example, "Edit").click();
  await expect(editor(example, "schema")).toBeVisible();
  await button(example, "Close").click();
  await expect(page.getByTestId("edited")).toHaveCount(0);
});

test("Zod and Zod Mini each keep their own edit", async ({ page }) => {
  await page.goto("docs/basics/");
  const example = await editFirstExample(page, page.locator("[data-layout=tabs]"));
  await button(example, "Close").click();
  await example.getByRole("tab", { name: "Zod Mini" }).click();
  await expect(example.getByTestId("edited")).toHaveCount(0);
  await example.getByRole("tab", { name: "Zod", exact: true }).click();
  await expectKept(example);
});

test("an exercise keeps an edited input too", async ({ page }) => {
  await page.goto("docs/enums/");
  const exercise = page.locator("[data-layout=exercise]");
  await button(exercise, "Edit").click();
  await paste(exercise, "input", '"my own try"');
  await page.reload();
  await expect(exercise).toContainText("my own try");
});

test("an edit that cannot be stored says so, and the page asks before it is left", async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await page.goto("docs/basics/");
  const example = await editFirstExample(page);
  await expect(example.getByRole("alert").first()).toContainText("not being saved");
  await expectToBeAsked(page);
  await expectKept(example);
});

for (const isCached of [true, false])
  test(`an edit outlasts leaving the site and Back, with the back/forward cache ${isCached ? "on" : "off"}`, async ({
    playwright,
    site,
  }) => {
    const ignoreDefaultArgs = isCached ? ["--disable-back-forward-cache"] : [];
    const browser = await playwright.chromium.launch({ ...launchOptions(), ignoreDefaultArgs });
    const page = await browser.newPage();
    await page.goto(`${site}docs/basics/`);
    await editFirstExample(page);
    await page.evaluate(() => Object.assign(window, { isSamePage: true }));
    await page.goto(`${site}llms.txt`);
    // Playwright's locators do not follow a page out of the cache.
    const session = await page.context().newCDPSession(page);
    const read = (expression) =>
      session.send("Runtime.evaluate", { expression }).then(
        ({ result }) => result.value,
        () => undefined,
      );
    await read("history.back()");
    await expect
      .poll(() => read("document.querySelector('[data-testid=example]')?.innerText"))
      .toMatch(/Edited[\s\S]*const\sMine/);
    expect(await read("window.isSamePage === true")).toBe(isCached);
    await browser.close();
  });
