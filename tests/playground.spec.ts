import { ZOD_VERSIONS } from "../playground/zod/versions";
import {
  button,
  choose,
  clipboard,
  decoratedText,
  editor,
  expectStatus,
  open,
  paste,
  settled,
} from "./support/playground";
import { snippetOf } from "./support/snippets";
import { expect, test } from "./support/test";

test.use({ sharesTab: true });

const USER =
  'import * as z from "zod";\nconst User = z.object({ name: z.string().min(2), age: z.number().default(1) });\n';

test("shows all four answers at once at 1280 px, each with a working copy button", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page, snippetOf(USER, '{ "name": "A" }'));
  for (const id of ["verdict", "issue", "flattened", "input-type", "json-schema"])
    await expect(page.getByTestId(id)).toBeInViewport();
  await expect(page.getByTestId("input-type")).toHaveText("{ name: string; age?: number | undefined; }");
  await expect(page.getByTestId("output-type")).toHaveText("{ name: string; age: number; }");
  for (const [panel, text] of [
    ["Result", "Too small"],
    ["Errors", '"fieldErrors"'],
    ["Types", "type Output"],
    ["JSON Schema", '"minLength": 2'],
  ]) {
    await button(page, `Copy ${panel}`).click();
    await expect.poll(() => clipboard(page)).toContain(text);
  }
  await page.getByLabel("Error form").selectOption("pretty");
  await expect(page.getByRole("region", { name: "Errors" })).toContainText("→ at name");
  const before = (await page.getByTestId("schema-editor").boundingBox()).width;
  await page.getByRole("separator", { name: "Editors and answers" }).press("ArrowRight");
  await expect.poll(async () => (await page.getByTestId("schema-editor").boundingBox()).width).toBeGreaterThan(before);
});

test("follows keystrokes, and dims the last result while the code is half typed", async ({ page }) => {
  await open(page, snippetOf(USER, '{ "name": "Ada" }'));
  await editor(page, "schema").click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("const Next =");
  await expectStatus(page, "error");
  await expect(page.locator("[data-stale]").getByTestId("output")).toHaveText('{ name: "Ada", age: 1 }');
  await page.keyboard.type(" z.array(User);");
  await expectStatus(page, "invalid");
  await expect(page.locator("[data-stale]")).toHaveCount(0);
  await expect(page.getByTestId("output-type")).toContainText("}[]");
});

test("an emptied editor keeps nothing of what it held", async ({ page }) => {
  await open(page, snippetOf(`${USER}\nconst Name = z.string();`, '"Ada"'));
  const lens = editor(page, "schema").getByText(/Test this schema|Being tested/);
  await expect(lens).toHaveCount(2);
  await expect(page.getByTestId("output-type")).toHaveText("string");
  const empty = async (which) => {
    await editor(page, which).click();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.press("Delete");
  };
  await empty("input");
  await expectStatus(page, "unreadable");
  await expect(page.getByTestId("output")).toHaveCount(0);
  await expect(page.getByTestId("output-type")).toHaveText("string");
  await empty("schema");
  await expectStatus(page, "error");
  await editor(page, "input").click();
  await expect(page.locator("[data-stale]")).toHaveCount(0);
  await expect(lens).toHaveCount(0);
});

test("a slow earlier run never overwrites a later one", async ({ page }) => {
  await open(page, snippetOf("z.number().transform((ms) => new Promise((done) => setTimeout(done, ms, ms)))", "0"));
  await paste(page, "input", "1500");
  await paste(page, "input", "1");
  await expect(page.getByTestId("output")).toHaveText("1");
  await page.waitForTimeout(2000);
  await expect(page.getByTestId("output")).toHaveText("1");
});

test("completes, hovers and marks type errors from the chosen version, and still runs", async ({ page }) => {
  await open(page, { ...snippetOf('const Mail = z.string();\nconst count: number = "one";\n', '"a"'), zod: "3.22.4" });
  await expect.poll(() => decoratedText(page, "schema", "squiggly-error")).toEqual(["count"]);
  await expectStatus(page, "valid");
  await editor(page, "schema").getByText("Mail").hover();
  await expect(page.locator(".monaco-hover:visible")).toContainText("const Mail: z.ZodString");
  await editor(page, "schema").click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("z.str");
  await expect(page.locator(".suggest-widget")).toContainText("strictObject");
  await expect(page.locator(".suggest-widget")).not.toContainText("stringbool");
  await page.keyboard.press("Escape");
  await page.getByLabel("Zod version").selectOption("4.6.7");
  await settled(page);
  await editor(page, "schema").click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.press("Control+Space");
  await expect(page.locator(".suggest-widget")).toContainText("stringbool");
});

test("every version gives English messages, types and a JSON Schema", async ({ page }) => {
  await open(page, snippetOf(USER, '{ "name": "A" }'));
  for (const version of ZOD_VERSIONS) {
    await page.getByLabel("Zod version").selectOption(version);
    await settled(page);
    await expect(page.getByTestId("issue")).toContainText(
      version.startsWith("3") ? "at least 2 character(s)" : ">=2 characters",
    );
    await expect(page.getByTestId("output-type")).toHaveText("{ name: string; age: number; }");
    await expect(page.getByTestId("json-schema")).toContainText('"minLength": 2');
  }
});

test("underlines each issue, a missing key at its parent, and goes there on a click", async ({ page }) => {
  await open(
    page,
    snippetOf("z.strictObject({ a: z.number(), b: z.object({ c: z.string() }) })", '{ "a": "x", "b": {}, "extra": 1 }'),
  );
  await expect.poll(() => decoratedText(page, "input", "squiggly-error")).toEqual(['"extra"', '"x"', "{}"]);
  await page.getByTestId("issue").first().click();
  await page.keyboard.type("5");
  await expect(page.getByTestId("issue")).toHaveCount(2);
});

test("chooses among schemas by the searchable picker and in the editor", async ({ page }) => {
  const code = `${Array.from({ length: 200 }, (_, index) => `const Part${index} = z.literal(${index});`).join("\n")}\n`;
  await open(page, snippetOf(code, "137"));
  await button(page, "Schema Part199").click();
  await page.getByPlaceholder("Search schemas").fill("part137");
  await expect(page.getByRole("option", { name: /^Part/ })).toHaveCount(1);
  await page.keyboard.press("Enter");
  await expectStatus(page, "valid");
  await editor(page, "schema").getByText("Test this schema").filter({ visible: true }).nth(2).click();
  await expectStatus(page, "invalid");
});

test("several inputs have badges, names and a tally", async ({ page }) => {
  await open(page, snippetOf(USER, '{ "name": "Ada" }', "{}"));
  await expect(button(page, "Valid Input 1")).toBeVisible();
  await button(page, "Invalid Input 2").click();
  await page.getByLabel("Input name").fill("Nameless");
  await page.getByLabel("Expected verdict").selectOption("valid");
  await expect(page.getByTestId("tally")).toHaveText("0 of 1 as expected");
  await page.getByLabel("Expected verdict").selectOption("invalid");
  await expect(page.getByTestId("tally")).toHaveText("1 of 1 as expected");
  await button(page, "Remove this input").click();
  await button(page, "Undo").click();
  await expect(button(page, "Invalid Nameless")).toBeVisible();
});

test("shows the detected format and lets it be overridden", async ({ page }) => {
  await open(page, snippetOf("z.any()", "A=1+2"));
  await expect(page.getByLabel("Input format")).toContainText("Detected: .env");
  await page.getByLabel("Input format").selectOption("query");
  await expect(page.getByTestId("output")).toHaveText('{ A: "1 2" }');
});

test("exports JSON Schema for a target and side, naming what it loses", async ({ page }) => {
  await open(page, snippetOf("z.object({ due: z.date(), n: z.number().default(1) })", "{}"));
  const exported = async () => JSON.parse(await page.getByTestId("json-schema").textContent());
  await expect(page.getByTestId("json-schema-note")).toHaveText(/^due .*Date/);
  expect((await exported()).required).toEqual(["due"]);
  await page.getByLabel("JSON Schema side").selectOption("output");
  await page.getByLabel("JSON Schema target").selectOption("draft-07");
  await expect
    .poll(exported)
    .toMatchObject({ required: ["due", "n"], $schema: "http://json-schema.org/draft-07/schema#" });
});

test("keeps 1,000 console lines and counts the rest", async ({ page }) => {
  await open(page, snippetOf('for (let i = 0; i < 1200; i++) console.log("line", { i });\nz.any()', "1"));
  await expect(page.getByTestId("console")).toContainText("1,000 lines, and 200 more not kept");
  await expect(page.getByTestId("console")).toContainText("line { i: 0 }");
});

test("one click adds a file for a missing import, and types follow", async ({ page }) => {
  await open(page, snippetOf('import { ROLES } from "@/lib/roles";\nconst Role = z.enum(ROLES);\n', '"owner"'));
  await expect.poll(() => decoratedText(page, "schema", "squiggly-warning")).toEqual(["Role = z.enum(ROLES)"]);
  await button(page, "Add a file for @/lib/roles").click();
  await expectStatus(page, "blocked");
  await paste(page, "schema", 'export const ROLES = ["owner", "guest"] as const;');
  await expectStatus(page, "valid");
  await expect(page.getByTestId("output-type")).toHaveText('"owner" | "guest"');
});

test("opens chosen and dropped files in their own encodings", async ({ page }) => {
  await page.goto("playground/");
  await settled(page);
  await page.locator("input[type=file]").setInputFiles([
    {
      name: "guest.ts",
      mimeType: "text/plain",
      buffer: Buffer.from("\ufeffconst Guest = z.object({ name: z.string() });", "utf16le"),
    },
    { name: "guest.json", mimeType: "text/plain", buffer: Buffer.from('{"name":"Zo\xeb \x80"}', "latin1") },
  ]);
  await expect(page.getByTestId("output")).toHaveText('{ name: "Zoë €" }');
  await expect(page.getByTestId("notice")).toContainText("Windows-1252");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["name: Dropped"], "guest.yaml"));
    return transfer;
  });
  await page.getByTestId("input-editor").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByTestId("output")).toHaveText('{ name: "Dropped" }');
});

test("offers the other major when a version was chosen", async ({ page }) => {
  await open(page, snippetOf("z.object({ a: z.string() }).deepPartial()", "{}"));
  await expectStatus(page, "threw");
  await button(page, "Switch to Zod 3.25.76").click();
  await expectStatus(page, "valid");
});

test("formats code, opens an example from the menu and lists the shortcuts", async ({ page }) => {
  await open(page, snippetOf("const   A=z.array( z.number() )", "[1,2]"));
  await choose(page, "Tools", "Format code");
  await expect(editor(page, "schema")).toContainText("const A = z.array(z.number());");
  await expect(editor(page, "input")).toContainText("[1, 2]");
  await choose(page, "Tools", "Keyboard shortcuts");
  await expect(page.getByRole("dialog")).toContainText("Leave an editor");
  await page.keyboard.press("Escape");
  await choose(page, "Examples", "A union that fails");
  await expect(page.getByTestId("branch")).toHaveCount(2);
});
