import { button, editor, expectStatus, open, paste, placeCursor } from "./support/playground";
import { snippetOf } from "./support/snippets";
import { expect, test } from "./support/test";

test.use({ sharesTab: true });

const TWO_CAUSES = snippetOf("const S = z.object({ n: z.number(), on: z.boolean() });\n", '{ "n": "4", "on": "true" }');

const shownFixes = (page) => page.getByTestId("fix").locator("visible=true");

test("Undo takes back only the fix, and keeps what was typed afterwards", async ({ page }) => {
  await open(page, TWO_CAUSES);
  await expect(editor(page, "schema")).toBeVisible();
  await button(page, "Coerce to a number").click();
  await placeCursor(page, "schema", 0);
  await page.keyboard.type("// mine");
  await paste(page, "input", '{ "n": "5", "on": true }');
  await expectStatus(page, "valid");
  await button(page, "Undo").click();
  await expectStatus(page, "invalid");
  await expect(editor(page, "schema")).toContainText(/n:\sz\.number\(\).*\/\/\smine/);
  await expect(editor(page, "input")).toContainText('"n": "5"');
});

test("the offer ends when the fix has been typed over", async ({ page }) => {
  await open(page, TWO_CAUSES);
  await button(page, "Coerce to a number").click();
  await expect(button(page, "Undo")).toBeVisible();
  await paste(page, "schema", "z.any()");
  await expectStatus(page, "valid");
  await expect(button(page, "Undo")).toHaveCount(0);
});

test("several fixes undo and redo one by one", async ({ page }) => {
  await open(page, TWO_CAUSES);
  const issues = page.getByTestId("issue");
  await button(page, "Coerce to a number").click();
  await expect(issues).toHaveCount(1);
  await shownFixes(page).last().click();
  await expectStatus(page, "valid");
  for (const [action, count] of [
    ["Undo", 1],
    ["Undo", 2],
    ["Redo", 1],
    ["Undo", 2],
  ]) {
    await button(page, action).click();
    await expect(issues).toHaveCount(count);
  }
  await expect(button(page, "Undo")).toHaveCount(0);
  await expect(editor(page, "schema")).not.toContainText("coerce");
  await expect(editor(page, "input")).toContainText('"on": "true"');
});
