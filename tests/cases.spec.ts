import { expectStatus, open } from "./support/playground";
import { ALL_CASES, casesIn, evaluate } from "./support/snippets";
import { expect, test } from "./support/test";

for (const { id, snippet, expect: wanted } of ALL_CASES) {
  test(id, async ({ page }) => {
    await open(page, snippet);
    await expectStatus(page, wanted.status);
    if (wanted.output)
      expect(evaluate(await page.getByTestId("output").textContent())).toStrictEqual(evaluate(wanted.output));
    const issues = page.getByTestId("issue");
    await expect(issues).toHaveCount(wanted.issues?.length ?? 0);
    for (const [index, { code, path, message }] of (wanted.issues ?? []).entries()) {
      await expect(issues.nth(index)).toHaveAttribute("data-code", code);
      await expect(issues.nth(index)).toHaveAttribute("data-path", JSON.stringify(path));
      await expect(issues.nth(index).locator("span")).toHaveText(message);
    }
    for (const text of wanted.mentions ?? []) await expect(page.getByTestId("problem")).toContainText(text);
    if (wanted.notice) await expect(page.getByTestId("notice").first()).toBeVisible();
    if (wanted.hint !== undefined) expect((await page.getByTestId("hint").count()) > 0).toBe(wanted.hint);
  });
}

for (const { id, search, statuses } of casesIn("zod-playground-links")) {
  test(`a zod-playground link with its host swapped: ${id}`, async ({ page }) => {
    await page.goto(`/${search}`);
    for (const [index, status] of statuses.entries()) {
      await page.getByRole("button", { name: `Input ${index + 1}` }).click();
      await expectStatus(page, status);
    }
  });
}
