import { docsPages, examplesOf } from "../scripts/docs/pages";
import { button, choose, editor, expectStatus, open, paste } from "./support/playground";
import { routeOnce } from "./support/route-once";
import { snippetOf } from "./support/snippets";
import { expect, test } from "./support/test";

const START = snippetOf("const Mine = z.any();", '"sent"');
const menuOf = (page) => page.locator(":popover-open");
const namesIn = (page) => menuOf(page).locator(".zl-item > span");
const searchBox = (page) => page.getByLabel("Search the examples");

test("Examples fetches the recipes when it opens, and offers each of them", async ({ page }) => {
  const requests = [];
  page.on("request", (request) => request.url().endsWith("recipes.json") && requests.push(request));
  await open(page, START);
  await expect(editor(page, "schema")).toBeVisible();
  expect(requests).toHaveLength(0);
  await button(page, "Examples").click();
  const recipes = docsPages()
    .filter(({ slug }) => slug.endsWith("recipes"))
    .flatMap(examplesOf);
  expect(recipes.length).toBeGreaterThan(10);
  await expect
    .poll(() => namesIn(page).allTextContents())
    .toEqual(expect.arrayContaining(["An order", "A server's settings", ...recipes.map(({ title }) => title)]));
  await page.keyboard.press("Escape");
  await choose(page, "Examples", "A schema that is held to a generated type");
  await expect(page.getByTestId("output")).toContainText("SHADE");
  expect(requests).toHaveLength(1);
});

test("the search finds a recipe by its heading or its code, and opening it keeps the draft", async ({ page }) => {
  await open(page, START);
  await paste(page, "input", '"mine"');
  await button(page, "Examples").click();
  await expect(searchBox(page)).toBeFocused();
  await searchBox(page).fill("zzz");
  await expect(menuOf(page)).toContainText("No example matches.");
  await searchBox(page).fill("getAll");
  await expect(namesIn(page).first()).toHaveText("Numbers, checkboxes and repeated names");
  await searchBox(page).fill("password confirm");
  await expect(namesIn(page)).toHaveText(["The two passwords must match"]);
  await page.keyboard.press("ArrowDown");
  await expect(button(page, "The two passwords")).toBeFocused();
  await searchBox(page).press("Enter");
  await expect(page.getByTestId("title")).toHaveText("The two passwords must match");
  await expect(page.getByTestId("tally")).toHaveText(/^(\d) of \1 as expected/);
  await expect(menuOf(page)).toHaveCount(0);
  await choose(page, "Open", /^Mine/);
  await expect(page.getByTestId("output")).toHaveText('"mine"');
});

test.describe("when the recipes cannot be fetched", () => {
  test.use({ expectedErrors: /net::ERR_FAILED/ });
  for (const [name, answer] of [
    ["the network fails", (route) => route.abort()],
    ["the host sends its home page", (route) => route.fulfill({ contentType: "text/html", body: "<p>Home" })],
  ])
    test(`because ${name}, the menu says so, keeps the starters and can try again`, async ({ page, context }) => {
      await routeOnce(context, /recipes\.json/, answer);
      await open(page, START);
      await button(page, "Examples").click();
      await expect(menuOf(page)).toContainText("The recipes could not be loaded.");
      await expect(button(page, "A codec")).toBeVisible();
      await button(page, "Try again").click();
      await button(page, "The two passwords must match").click();
      await expect(page.getByTestId("title")).toHaveText("The two passwords must match");
      await expectStatus(page, /valid/);
    });
});
