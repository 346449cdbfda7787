import { readFileSync } from "node:fs";
import { button, choose, expectStatus, expectToBeAsked, open, paste, settled } from "./support/playground";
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

/** What the browser's Duplicate does: the new tab has the same address, history state and `sessionStorage`. */
async function duplicate(page) {
  const copy = await page.context().newPage();
  const tab = await page.evaluate(() => ({ state: history.state, session: { ...sessionStorage } }));
  await copy.addInitScript(({ state, session }) => {
    if (window !== top || history.state) return;
    history.replaceState(state, "");
    Object.assign(sessionStorage, session);
  }, tab);
  await copy.goto(page.url());
  return copy;
}

async function draftNames(page) {
  await button(page, /^Open$/).click();
  const menu = page.locator(":popover-open");
  await expect(menu).toContainText("New snippet");
  const stored = await page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith("zodlab:draft:")));
  await expect(button(menu, /^Rename/)).toHaveCount(stored.length);
  const labels = await button(menu, /^Rename/).evaluateAll((found) => found.map((item) => item.ariaLabel));
  await page.keyboard.press("Escape");
  return labels.map((label) => label.replace("Rename the draft ", ""));
}

for (const reloads of [false, true])
  test(`Back in one tab does not overwrite its duplicate's work${reloads ? ", after a reload" : ""}`, async ({
    page,
  }) => {
    await open(page, ECHO);
    await type(page, "start");
    const second = await duplicate(page);
    await shows(second, "start");
    await page.bringToFront();
    await choose(page, "Examples", "A codec");
    await second.bringToFront();
    await type(second, "second");
    await page.bringToFront();
    if (reloads) await page.reload();
    await page.goBack();
    await shows(page, "start");
    await type(page, "first");
    await Promise.all([page.reload(), second.reload()]);
    await shows(page, "first");
    await shows(second, "second");
  });

test("looking makes no draft, and one piece of work makes one", async ({ page }) => {
  await open(page, ECHO);
  for (let time = 0; time < 3; time++) await choose(page, "Examples", "A union that fails");
  await page.getByLabel("Zod version").selectOption("3.25.76");
  await page.reload();
  await expectStatus(page, "invalid");
  await expect(page.getByLabel("Zod version")).toHaveValue("3.25.76");
  expect(await draftNames(page)).toEqual([]);
  await open(page, ECHO);
  await type(page, "one");
  await page.reload();
  await type(page, "two");
  await choose(page, "Examples", "A codec");
  await page.goBack();
  await type(page, "three");
  await choose(page, "Open", "New snippet");
  await choose(page, "Open", /^Echo/);
  await type(page, "four");
  expect(await draftNames(page)).toEqual(["Echo"]);
});

test("a later visit goes on with the draft, unless another schema is pasted over it", async ({ page, context }) => {
  await open(page, ECHO);
  await type(page, "Monday");
  await page.close();
  const visit = async (work) => {
    const later = await context.newPage();
    await later.goto("playground/");
    await work(later);
    const names = await draftNames(later);
    await later.close();
    return names;
  };
  expect(await visit((later) => type(later, "Tuesday"))).toEqual(["Echo"]);
  const startOver = (later) => paste(later, "schema", "const Unrelated = z.string().min(1);");
  expect(await visit(startOver)).toEqual(["Unrelated", "Echo"]);
});

test("a tab that was away gets its own text back, though another went on with the draft", async ({ page, context }) => {
  await open(page, ECHO);
  await type(page, "first");
  await page.getByRole("link", { name: "Docs" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Introduction");
  const second = await context.newPage();
  await second.goto("playground/");
  await type(second, "second");
  await page.goBack();
  await shows(page, "first");
  await second.reload();
  await shows(second, "second");
  expect(await draftNames(second)).toEqual(["Echo", "Echo"]);
});

test("a draft can be named, pinned and deleted", async ({ page }) => {
  for (const name of ["Older", "Newer"]) {
    await open(page, snippetOf(`const ${name} = z.any();`, "1"));
    await type(page, name);
  }
  expect(await draftNames(page)).toEqual(["Newer", "Older"]);
  await choose(page, "Open", "Rename the draft Older");
  await page.getByLabel("Draft name").fill("<b>Refunds</b>");
  await page.keyboard.press("Enter");
  await button(page, "Pin the draft <b>Refunds</b>").click();
  await page.reload();
  await type(page, "newest");
  expect(await draftNames(page)).toEqual(["<b>Refunds</b>", "Newer"]);
  page.once("dialog", (dialog) => dialog.accept());
  await choose(page, "Open", "Delete the draft Newer");
  await page.reload();
  expect(await draftNames(page)).toEqual(["<b>Refunds</b>"]);
  await choose(page, "Open", /^<b>Refunds/);
  await shows(page, "Older");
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

test("a stored draft keeps its name, pin and folder, and a stored example its edit", async ({ page, registry }) => {
  await page.addInitScript(
    (stored) => window === top && Object.assign(localStorage, stored),
    JSON.parse(readFileSync("tests/fixtures/edits-v1.json", "utf8")),
  );
  await page.goto("playground/");
  await expect(button(page, "Open the folder again")).toBeVisible();
  await button(page, /^Open$/).click();
  await expect(button(page, "Pin the draft Refunds")).toHaveAttribute("aria-pressed", "true");
  expect(registry.requests).toEqual([]);
  await page.goto("docs/playground/results/");
  await expect(page.getByTestId("example").first()).toContainText("const Mine");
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
    await expectToBeAsked(page);
    page.once("dialog", (dialog) => dialog.accept());
    await page.reload();
    await shows(page, "unsaved");
    await expect(page.getByTestId("notice")).toContainText("not being saved");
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
