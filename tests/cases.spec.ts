import { CASES } from "./cases";
import { caseFrom } from "./cases/case";
import { checkShownCase } from "./support/page-checks";
import { settled } from "./support/playground";
import { test } from "./support/shared-tab";
import { linkTo } from "./support/snippets";
import { expect } from "./support/test";

/** Opens a link in the tab as it is, or with `afresh` in a page that has loaded nothing yet. */
async function follow(page, snippet, afresh) {
  if (afresh) await page.goto("about:blank");
  const [before] = await page.getByTestId("playground").elementHandles();
  await page.goto(linkTo(snippet));
  // Or the answers of the case before could pass for this one's.
  await before?.waitForElementState("hidden");
  await before?.dispose();
  await settled(page);
}

for (const subject of new Set(CASES.map((item) => item.subject))) {
  test.describe(() => {
    // A package without types of its own is looked up under @types, and the registry may refuse that.
    if (subject === "packages") test.use({ expectedErrors: /CORS policy|net::ERR_/ });
    for (const [index, item] of CASES.filter((one) => one.subject === subject).entries())
      test(item.id, async ({ page }) => {
        await follow(page, item.snippet, index === 0);
        await checkShownCase(page, item);
      });
  });
}

test("a notice fails a case that expects none", async ({ page }) => {
  const item = caseFrom("", "z.any()", "{ a: 1, a: 2 }", { status: "valid", notice: false });
  await follow(page, item.snippet);
  await expect(checkShownCase(page, item)).rejects.toThrow("appears again");
});
