import { button, choose, editor, expectStatus, open, paste } from "./support/playground";
import { snippetOf } from "./support/snippets";
import { expect, test } from "./support/test";

test.use({ sharesTab: true });

const COUNT = snippetOf("const S = z.object({ n: z.number() });", '{ "n": "4" }');

test("a hint shows its edit first, and one undo takes the fix back", async ({ page }) => {
  await open(page, COUNT);
  await expect(page.getByTestId("hint").locator("ins").first()).toContainText("z.coerce.number()");
  await expect(editor(page, "schema")).toBeVisible();
  await page.getByTestId("fix").first().click();
  await expectStatus(page, "valid");
  await editor(page, "schema").click();
  await page.keyboard.press("ControlOrMeta+z");
  await expectStatus(page, "invalid");
  await page.getByTestId("fix").last().click();
  await expect(editor(page, "input")).toContainText('"n": 4');
  await button(page, "Undo").click();
  await expectStatus(page, "invalid");
});

test("a fix is a quick fix in the editor too", async ({ page }) => {
  await open(page, COUNT);
  await expect(page.getByTestId("fix")).toHaveCount(2);
  await editor(page, "input").click({ position: { x: 200, y: 16 } });
  await page.keyboard.press("ControlOrMeta+.");
  await expect(page.locator(".action-widget").first()).toContainText("Coerce to a number");
  await page.keyboard.press("Enter");
  await expectStatus(page, "valid");
});

test("an input completes keys and values by its discriminator, and a hover describes a field", async ({ page }) => {
  const code = `z.discriminatedUnion("by", [
    z.object({ by: z.literal("post"), speed: z.enum(["slow", "fast"]).describe("How soon") }),
    z.object({ by: z.literal("hand"), shop: z.string() })])`;
  await open(page, snippetOf(code, "1"));
  await paste(page, "input", '{ "by": "post", }');
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type('"');
  const suggestions = page.locator(".suggest-widget.visible");
  await expect(suggestions).toContainText("speed");
  await expect(suggestions).not.toContainText("shop");
  await page.keyboard.press("Enter");
  await page.keyboard.type('"f');
  await expect(suggestions).toContainText("fast");
  await page.keyboard.press("Enter");
  await expectStatus(page, "valid");
  await editor(page, "input").getByText('"speed"').hover();
  await expect(page.locator(".monaco-hover:visible")).toContainText(/speed: "slow" \| "fast".*How soon/);
});

test("a step of the trace points at its code", async ({ page }) => {
  await open(page, snippetOf("z.string().trim().min(3)", '" a "'));
  await expect(editor(page, "schema")).toBeVisible();
  await page.getByTestId("trace").click();
  await page.getByTestId("trace-step").last().click();
  await expect(editor(page, "schema").locator(".zl-highlight")).toBeVisible();
  await expectStatus(page, "invalid");
});

test("the provider is suggested by the imports, and its fix ends the issue", async ({ page }) => {
  await open(page, snippetOf('import OpenAI from "openai";\nconst S = z.object({ a: z.string().optional() });', "{}"));
  await expect(page.getByTestId("json-schema-call")).toHaveText('z.toJSONSchema(S, { io: "input" })');
  await button(page, "Check for OpenAI").click();
  await expect(page.getByTestId("provider-issue")).toContainText("line 2");
  await page.getByTestId("provider-issue").getByTestId("fix").click();
  await expect(page.getByTestId("provider-check")).toContainText("no known rule is broken");
});

test("one click moves a file to Zod 4", async ({ page }) => {
  await open(page, {
    ...snippetOf("const S = z.record(z.string().email());", '{ "a": "a@example.com" }'),
    zod: "3.22.4",
  });
  await choose(page, "Tools", "Move from Zod 3");
  await expect(page.getByTestId("moved-input")).toContainText("Unchanged");
  await page.keyboard.press("Escape");
  await expect(editor(page, "schema")).toContainText("z.record(z.string(), z.email())");
  await expect(page.getByLabel("Zod version")).toHaveValue("4.6.7");
});
