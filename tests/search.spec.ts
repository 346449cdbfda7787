import AxeBuilder from "@axe-core/playwright";
import { button, editor, open } from "./support/playground";
import { routeOnce } from "./support/route-once";
import { snippetOf } from "./support/snippets";
import { expect, test } from "./support/test";

async function openSearch(page) {
  await page.goto("docs/");
  await expect(button(page, "Edit")).toBeEnabled();
  await page.keyboard.press("Control+k");
  return page.getByPlaceholder("Search");
}

const results = (page) => page.getByRole("dialog").getByRole("option");

test("Enter opens the section that answers", async ({ page }) => {
  await expect(await openSearch(page)).toBeFocused();
  await page.keyboard.type("merge two schemas");
  await expect(results(page).first()).toContainText("Add fields");
  expect((await new AxeBuilder({ page }).include("dialog[open]").analyze()).violations).toEqual([]);
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/docs\/objects\/#add-fields$/);
  await expect(page.getByRole("heading", { name: "Add fields" })).toBeInViewport();
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("what is typed before the dialog has loaded is kept", async ({ page }) => {
  await page.goto("docs/");
  await expect(button(page, "Edit")).toBeEnabled();
  await page.keyboard.press("Control+k");
  await page.keyboard.type("merge two schemas", { delay: 30 });
  await expect(page.getByPlaceholder("Search")).toHaveValue("merge two schemas");
});

test("a new query selects its own first row, and the arrows move on from there", async ({ page }) => {
  const box = await openSearch(page);
  await box.fill("email");
  await expect(results(page).first()).toHaveAttribute("aria-selected", "true");
  await page.keyboard.press("ArrowDown");
  await expect(results(page).nth(1)).toHaveAttribute("aria-selected", "true");
  await box.fill("Invalid input: expected string, received undefined");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "invalid_type" })).toBeInViewport();
});

test("the button opens it, and an API name leads to its entry", async ({ page }) => {
  await page.goto("docs/");
  await expect(button(page, "Edit")).toBeEnabled();
  await button(page, /^Search/)
    .first()
    .click();
  await page.getByPlaceholder("Search").fill("qqqzzz");
  await expect(page.getByRole("dialog")).toContainText("Nothing matches");
  await page.getByPlaceholder("Search").fill("cidrv6");
  await results(page).first().click();
  await expect(page).toHaveURL(/reference\/formats\/#z-cidrv6$/);
});

test("the playground loads it on demand, and opens the answer beside the snippet", async ({ page, context }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await open(page, snippetOf("z.string()", '"a"'));
  await expect(editor(page, "schema")).toBeVisible();
  expect(requests.filter((url) => url.includes("search.json"))).toEqual([]);
  await editor(page, "schema").click();
  await page.keyboard.press("Control+k");
  await expect(page.getByPlaceholder("Search for")).toBeFocused();
  await page.keyboard.press("Escape");
  await button(page, "Search the docs").click();
  await page.getByPlaceholder("Search for").fill("validate email");
  await expect(results(page).first()).toContainText("Contact details");
  const opening = context.waitForEvent("page");
  await page.keyboard.press("Enter");
  await expect(await opening).toHaveURL(/docs\/strings\/#contact-details$/);
  await expect(editor(page, "schema")).toContainText("z.string()");
});

test("the playground's search opens on a narrow screen too", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await open(page, snippetOf("z.string()", '"a"'));
  await page.keyboard.press("Control+k");
  await page.getByPlaceholder("Search for").fill("uuid");
  await expect(results(page).first()).toBeInViewport();
});

test.describe("when the index fails to load", () => {
  test.use({ serviceWorkers: "block", expectedErrors: /ERR_FAILED/ });
  test("search says so, and Retry loads it", async ({ page }) => {
    await routeOnce(page, "**/search.json");
    await (await openSearch(page)).fill("email");
    await expect(page.getByRole("alert")).toContainText("Could not load the search index");
    await button(page, "Retry").click();
    await expect(results(page).first()).toContainText("z.email()");
  });
});
