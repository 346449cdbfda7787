import { editor, expectStatus, open, settled } from "./support/playground";
import { snippetOf } from "./support/snippets";
import { expect, test } from "./support/test";

async function placeCursor(page, which, fromEnd) {
  await editor(page, which).click({ position: { x: 200, y: 4 } });
  await page.keyboard.press("ControlOrMeta+End");
  for (let step = 0; step < fromEnd; step++) await page.keyboard.press("ArrowLeft");
}

/** Records each state that the page passes through, as its verdict and its number of changes. */
function watchStates(page) {
  return page.evaluateHandle(() => {
    const states = new Set();
    const note = () => {
      const { status } = document.querySelector("[data-testid=verdict]").dataset;
      states.add(`${status} ${document.querySelectorAll("[data-testid=change]").length}`);
    };
    new MutationObserver(note).observe(document, { subtree: true, childList: true, attributes: true });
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
