import { readFileSync } from "node:fs";
import { docsPages } from "../scripts/docs/pages";
import { button } from "./support/playground";
import { expect, test } from "./support/test";

async function openSearch(page) {
  await page.goto("docs/");
  await expect(button(page, "Edit")).toBeEnabled();
  await page.keyboard.press("Control+k");
  return page.getByPlaceholder("Search");
}

const results = (page) => page.getByRole("dialog").locator("[aria-selected]");

test("search finds an API name and leads to its example", async ({ page }) => {
  await page.goto("docs/");
  await expect(button(page, "Edit")).toBeEnabled();
  await button(page, /^Search/)
    .first()
    .click();
  await page.getByPlaceholder("Search").fill("cidrv6");
  await page.getByRole("dialog").getByText("z.cidrv6()").first().click();
  await expect(page).toHaveURL(/docs\/strings\/?#/);
});

test("search puts the page about a word first, even after a typo", async ({ page }) => {
  const box = await openSearch(page);
  for (const [query, title] of [
    ["email", "Strings"],
    ["z.infer", "Basics"],
    [".refine()", "Refinements"],
    ["safeParse", "Basics"],
    ["enum", "Enums and literals"],
    ["recursive", "Recursion"],
    ["flatten", "Errors"],
    ["error message", "Error messages"],
    ["custom error message", "Errors"],
    ["env", "Environment variables"],
    ["descriminated", "Unions and intersections"],
    ["transfrom", "Transforms"],
  ]) {
    await box.fill(query);
    await expect(results(page).first(), query).toHaveText(title);
  }
});

test("each of the listed queries has its page among the first three", async ({ page }) => {
  const queries = Object.entries(JSON.parse(readFileSync("tests/fixtures/search-queries.json", "utf8")));
  expect(queries.flatMap(([, list]) => list).length).toBeGreaterThanOrEqual(60);
  const titles = docsPages().map(({ title }) => title);
  const box = await openSearch(page);
  for (const [title, list] of queries) {
    for (const query of list) {
      await box.fill("");
      await expect(results(page)).toHaveCount(0);
      await box.fill(query);
      await expect(results(page).first()).toBeVisible();
      const pages = new Set((await results(page).allTextContents()).filter((text) => titles.includes(text)));
      expect.soft([...pages].slice(0, 3), query).toContain(title);
    }
  }
});

test("search leads from z.infer to the section on types", async ({ page }) => {
  await (await openSearch(page)).fill("z.infer");
  await results(page).nth(1).click();
  await expect(page.getByRole("heading", { name: "Get the type" })).toBeInViewport();
});

test.describe("when the index fails to load", () => {
  test.use({ serviceWorkers: "block", expectedErrors: /ERR_FAILED/ });
  test("search says so, and Retry loads it", async ({ page }) => {
    await page.route("**/search.json", (route) => route.abort(), { times: 1 });
    await (await openSearch(page)).fill("email");
    await expect(page.getByRole("alert")).toContainText("Could not load the search index");
    await button(page, "Retry").click();
    await expect(results(page).first()).toHaveText("Strings");
  });
});
