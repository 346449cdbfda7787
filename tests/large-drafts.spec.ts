import { readFileSync } from "node:fs";
import { button, editor, expectToBeAsked, open, paste, placeCursor } from "./support/playground";
import { snippetOf } from "./support/snippets";
import { expect, test } from "./support/test";

// Drafts of more than `localStorage` takes, which go to IndexedDB.

const LENGTH = 6e6;
const saving = (page) => page.getByTestId("notice").filter({ hasText: "Saving the draft" });

async function addLargeInput(page) {
  await open(page, snippetOf("z.string().transform((text) => text.length) // ", '"a"'));
  await expect(editor(page, "schema")).toBeVisible();
  await page.locator("input[type=file]").setInputFiles({
    name: "big.json",
    mimeType: "application/json",
    buffer: Buffer.from(JSON.stringify("x".repeat(LENGTH))),
  });
  await expect(page.getByTestId("output")).toHaveText(String(LENGTH));
}

async function openLargeDraft(page) {
  await addLargeInput(page);
  await expect(saving(page)).toHaveCount(0);
}

/** Later writes to IndexedDB fail, or never end. */
function breakWrites(page, how) {
  return page.evaluate((chosen) => {
    IDBObjectStore.prototype.put = function () {
      if (chosen === "fail") throw new DOMException("full", "QuotaExceededError");
      const stayOpen = () => this.count().addEventListener("success", stayOpen);
      stayOpen();
    };
  }, how);
}

async function typeComment(page, text) {
  await placeCursor(page, "schema", 0);
  await page.keyboard.type(text);
}

test("it reopens on the input that was showing, without asking before the reload", async ({ page }) => {
  await openLargeDraft(page);
  const asked = [];
  page.on("dialog", (dialog) => asked.push(dialog.type()) && dialog.accept());
  await page.reload();
  await expect(page.getByTestId("output")).toHaveText(String(LENGTH));
  expect(asked).toEqual([]);
});

for (const write of ["is under way", "never ends"])
  test(`an edit made just before a reload is kept, when its write ${write}`, async ({ page }) => {
    await openLargeDraft(page);
    if (write === "never ends") await breakWrites(page, "hang");
    page.on("dialog", (dialog) => dialog.accept());
    await typeComment(page, "last");
    await page.reload();
    await expect(editor(page, "schema")).toContainText(/\/\/\slast/);
    await expect(page.getByTestId("output")).toHaveText(String(LENGTH));
  });

test("a second tab opens the newest copy from its list", async ({ page, context }) => {
  await openLargeDraft(page);
  const second = await context.newPage();
  await open(second, snippetOf("z.any()", "1"));
  await page.bringToFront();
  await typeComment(page, "newest");
  await expect(saving(page)).toHaveCount(0);
  await second.bringToFront();
  await button(second, /^Open$/).click();
  await button(second, /^z\.string/).click();
  await expect(editor(second, "schema")).toContainText("newest");
});

for (const [how, message] of [
  ["hang", "Saving the draft"],
  ["fail", "not being saved"],
])
  test(`when writes ${how} the page says so, and asks before it is left`, async ({ page }) => {
    await openLargeDraft(page);
    await breakWrites(page, how);
    await paste(page, "schema", "z.any().transform(() => 1)");
    await expect(page.getByTestId("notice")).toContainText(message);
    await expectToBeAsked(page);
  });

test("one that a release stored opens, and can be edited", async ({ page }) => {
  const stored = JSON.parse(readFileSync("tests/fixtures/large-draft-v1.json", "utf8"));
  await page.goto("docs/");
  await page.evaluate(async (fixture) => {
    Object.assign(localStorage, fixture.localStorage);
    const opening = indexedDB.open("zodlab");
    opening.onupgradeneeded = () => {
      const store = opening.result.createObjectStore("drafts");
      for (const [key, text] of Object.entries(fixture.indexedDB)) store.put(text, key);
    };
    await new Promise((done) => opening.addEventListener("success", done));
    opening.result.close();
  }, stored);
  await page.goto("playground/");
  await expect(page.getByTestId("output")).toHaveText('"kept"');
  await paste(page, "input", '"edited"');
  await page.reload();
  await expect(page.getByTestId("output")).toHaveText('"edited"');
});
