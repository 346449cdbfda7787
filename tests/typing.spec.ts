import { expectStatus, open, placeCursor, settled, share } from "./support/playground";
import { snippetIn, snippetOf } from "./support/snippets";
import { expect, test } from "./support/test";

test.use({ sharesTab: true });

/** Records each state that the page passes through, as its verdict and its number of changes. */
function watchStates(page) {
  return page.evaluateHandle(() => {
    const playground = document.querySelector("[data-testid=playground]");
    const states = new Set();
    const note = () => {
      const { status } = playground.querySelector("[data-testid=verdict]").dataset;
      states.add(`${status} ${document.querySelectorAll("[data-testid=change]").length}`);
    };
    new MutationObserver(note).observe(playground, { subtree: true, childList: true, attributes: true });
    return states;
  });
}

test("an explanation never stands beside another verdict", async ({ page }) => {
  await open(page, snippetOf("z.object({ n: z.number().max(99) })", '{ "extra": 0, "n": 1}'));
  await placeCursor(page, "input", 1);
  const states = await watchStates(page);
  for (const [key, status] of [
    ["2", "valid"],
    ["3", "invalid"],
    ["Backspace", "valid"],
  ]) {
    await page.keyboard.press(key);
    await expectStatus(page, status);
  }
  await expect(page.getByTestId("output")).toHaveText("{ n: 12 }");
  const seen = await states.evaluate((all) => [...all]);
  expect(seen).toEqual(expect.arrayContaining(["valid 1", "invalid 0"]));
  expect(seen).not.toContain("invalid 1");
});

for (const length of [30_000, 300_000])
  test(`steady typing beside an input of ${length} characters ends in the last text's result`, async ({ page }) => {
    const input = JSON.stringify({ text: "x".repeat(length) });
    await open(page, snippetOf("const A = z.object({ n: z.number().default(() => n) });\nconst n = 1", input));
    await placeCursor(page, "schema", 0);
    await page.keyboard.type("2345678", { delay: 60 });
    await settled(page);
    await expect(page.getByTestId("output")).toHaveText("{ n: 12345678 }");
    await expect(page.getByTestId("change")).toContainText(["text", "12345678"]);
  });

test("a slow run says that it is running", async ({ page }) => {
  await open(page, snippetOf("z.number().refine((n) => new Promise((done) => setTimeout(done, n, true)))", "200"));
  await placeCursor(page, "input", 0);
  await page.keyboard.press("0");
  const result = page.getByRole("region", { name: "Result" });
  await expect(result).toContainText("running…");
  await settled(page);
  await expect(result).not.toContainText("running…");
});

test("the other panes have caught up with a keystroke by the time it is settled", async ({ page }) => {
  await open(page, snippetOf("z.number().max(1)", "15"));
  await placeCursor(page, "schema", 1);
  const seen = await page.evaluateHandle(() => {
    const texts = [];
    const root = document.querySelector("[data-testid=playground]");
    const note = () =>
      root.dataset.state === "settled" && texts.push(root.querySelector("[data-testid=json-schema]").textContent);
    new MutationObserver(note).observe(root, { attributeFilter: ["data-state"] });
    return texts;
  });
  await page.keyboard.press("9");
  await expectStatus(page, "valid");
  expect(await seen.evaluate((texts) => texts.map((text) => JSON.parse(text).maximum))).toEqual([19]);
});

test("a link shared while a keystroke is still running holds that keystroke", async ({ page }) => {
  await open(page, snippetOf("z.number().refine((n) => n < 10 || new Promise(() => {}))", "1"));
  await placeCursor(page, "input", 0);
  await page.keyboard.press("2");
  expect(snippetIn(await share(page)).inputs[0].text).toBe("12");
});

for (const [name, code, output] of [
  ["count earlier inputs", "let calls = 0;\nz.any().transform(() => ++calls)", "1"],
  ["get an old time", "const at = Date.now();\nz.any().transform(() => Date.now() - at < 500)", "true"],
])
  test(`schemas that are defined between keystrokes do not ${name}`, async ({ page }) => {
    await open(page, snippetOf(code, "1"));
    await placeCursor(page, "input", 0);
    for (const key of "234") {
      await page.waitForTimeout(700);
      await page.keyboard.press(key);
      await settled(page);
      await expect(page.getByTestId("output")).toHaveText(output);
    }
  });
