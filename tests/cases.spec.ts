import { checkCaseOnPage } from "./support/page-checks";
import { expectStatus } from "./support/playground";
import { ALL_CASES, casesIn } from "./support/snippets";
import { test } from "./support/test";

for (const item of ALL_CASES) test(item.id, ({ page }) => checkCaseOnPage(page, item));

for (const { id, search, statuses } of casesIn("zod-playground-links")) {
  test(`a zod-playground link with its host swapped: ${id}`, async ({ page }) => {
    await page.goto(`/${search}`);
    for (const [index, status] of statuses.entries()) {
      await page.getByRole("button", { name: `Input ${index + 1}` }).click();
      await expectStatus(page, status);
    }
  });
}
