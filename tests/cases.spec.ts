import { CASES } from "./cases";
import { caseFrom } from "./cases/case";
import { checkShownCase } from "./support/page-checks";
import { open } from "./support/playground";
import { expect, test } from "./support/test";

test.use({ sharesTab: true });

for (const subject of new Set(CASES.map((item) => item.subject))) {
  test.describe(() => {
    // A package without types of its own is looked up under @types, and the registry may refuse that.
    if (subject === "packages") test.use({ expectedErrors: /CORS policy|net::ERR_/ });
    for (const [index, item] of CASES.filter((one) => one.subject === subject).entries())
      test(item.id, async ({ page }) => {
        // The first of each subject also goes the way of a first visit.
        if (index === 0) await page.goto("about:blank");
        await open(page, item.snippet);
        await checkShownCase(page, item);
      });
  });
}

test("a notice fails a case that expects none", async ({ page }) => {
  const item = caseFrom("", "z.any()", "{ a: 1, a: 2 }", { status: "valid", notice: false });
  await open(page, item.snippet);
  await expect(checkShownCase(page, item)).rejects.toThrow("appears again");
});
