import { rmSync, unlinkSync } from "node:fs";
import { BROKEN_PACKAGES, MORE_PACKAGES } from "./cases/more-packages";
import { checkCaseOnPage, checkShownCase } from "./support/page-checks";
import { button, choose, clipboard, editor, expectStatus, open, paste } from "./support/playground";
import { LOAN_INPUTS, libraryProject, messagesInNode, writeProject } from "./support/project";
import { casesIn, snippetIn, snippetOf } from "./support/snippets";
import { expect, test } from "./support/test";

const using = (name) => snippetOf(`import { max } from "${name}";\nconst S = z.number().max(max);`, "2");

for (const item of casesIn("packages")) test(item.id, ({ page }) => checkCaseOnPage(page, item));

test("a snippet asks the registry for nothing until Install is clicked, and its link pins the result", async ({
  page,
  registry,
}) => {
  const { snippet } = MORE_PACKAGES.find(({ id }) => id === "zod-form-data");
  await open(page, snippet);
  await expect(editor(page, "schema")).toBeVisible();
  expect(registry.requests).toEqual([]);
  await button(page, "Install zod-form-data").click();
  await expectStatus(page, "valid");
  await button(page, "Share").click();
  expect(snippetIn(await clipboard(page)).packages).toEqual({ "zod-form-data": "3.0.1", "@rvf/set-get": "7.0.1" });
  await page.keyboard.press("Escape");
  await paste(page, "schema", 'import { zfd } from "zod-form-data";\nzfd');
  await page.keyboard.type(".");
  await expect(page.locator(".suggest-widget")).toContainText("repeatableOfType");
});

test.describe("with the registry's refusals", () => {
  test.use({ expectedErrors: /CORS policy|net::ERR_/ });

  for (const item of MORE_PACKAGES) {
    test(`one click installs ${item.id}`, async ({ page }) => {
      await open(page, item.snippet);
      await button(page, /^Install /).click();
      await expect(button(page, /\d packages?$/)).toBeVisible();
      await checkShownCase(page, item.expect);
    });
  }

  for (const [name, reason] of BROKEN_PACKAGES) {
    test(`${name} gets a clear message, and the text stays`, async ({ page }) => {
      await open(page, using(name));
      await button(page, `Install ${name}`).click();
      await expect(page.getByTestId("notice")).toContainText(reason);
      await expectStatus(page, "blocked");
      await expect(editor(page, "schema")).toContainText(name);
    });
  }

  test("without the registry, what was downloaded still runs and the rest says why not", async ({ page, registry }) => {
    await open(page, { ...using("plain"), packages: { plain: "1.0.0" } });
    await expectStatus(page, "invalid");
    registry.isDown = true;
    await page.reload();
    await expectStatus(page, "invalid");
    await open(page, { ...snippetOf("z.string()", "1"), zod: "3.25.74" });
    await expect(page.getByTestId("notice")).toContainText(/out of reach.*nearest version, 3\.25\.76/);
    registry.isDown = false;
    await button(page, "Try again").click();
    await expect(page.getByTestId("notice")).toHaveCount(0);
  });
});

test("a package's code has no network either", async ({ page }) => {
  const code =
    'import { ask } from "phones-home";\nz.any().transform(() => ask().then(() => "reached", () => "refused"))';
  await open(page, { ...snippetOf(code, "1"), packages: { "phones-home": "1.0.0" } });
  await expect(page.getByTestId("output")).toHaveText('"refused"');
});

test("any published Zod can be searched for, and brings its own types", async ({ page }) => {
  await open(page, snippetOf("const S = z.object({ a: z.string().min(2) });", '{ a: "x" }'));
  await page.getByLabel("Zod version").selectOption("other");
  await page.getByPlaceholder("Search versions").fill("3.11");
  await page.getByRole("option", { name: "3.11.6" }).click();
  await expect(page.getByTestId("issue")).toContainText("Should be at least 2 characters");
  await expect(page.getByLabel("Zod version")).toHaveValue("3.11.6");
  await expect(page.getByTestId("output-type")).toContainText("a: string");
});

test("Compare versions finds the release that changed the verdict", async ({ page }) => {
  await open(page, snippetOf("z.object({ a: z.any() })", "{}"));
  await page.getByTestId("compare-versions").click();
  await button(page, "Find the release between 4.3.6 and 4.4.3").click();
  await expect(page.getByRole("dialog")).toContainText("It changed in Zod 4.4.0");
});

async function dropFolder(page, folder) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", { type, x: 900, y: 300, data });
}

async function chooseFolder(page, folder) {
  const chooser = page.waitForEvent("filechooser");
  await choose(page, "Open", "Open folder");
  await (await chooser).setFiles(folder);
}

for (const way of ["dropped", "chosen"])
  test(`a ${way} folder gives Node's verdicts, and nothing is sent anywhere`, async ({ page, registry }) => {
    const folder = libraryProject();
    const inNode = messagesInNode(folder);
    await open(page, snippetOf("z.any()", "1"));
    // Chromium's chooser would leave out the package that this link points to, which the list warns of.
    if (way === "chosen") unlinkSync(`${folder}/node_modules/@library/db`);
    await (way === "chosen" ? chooseFolder : dropFolder)(page, folder);
    if (way === "chosen") await expect(page.getByRole("dialog")).toContainText("drop the folder on the page");
    await page.getByRole("option", { name: "Loan apps/web/src/loan.ts:5" }).click();
    await expect(page.getByLabel("Zod version")).toHaveValue("3.25.74");
    for (const [index, messages] of inNode.entries()) {
      await paste(page, "input", JSON.stringify(LOAN_INPUTS[index]));
      await expectStatus(page, messages.length > 0 ? "invalid" : "valid");
      await expect(page.getByTestId("issue").locator("span")).toHaveText(messages);
    }
    await expect(page.getByTestId("output-type")).toContainText("book: string");
    expect(registry.requests).toEqual([]);
    rmSync(folder, { recursive: true });
  });

test("a dropped folder lists its schemas", async ({ page }) => {
  const folder = writeProject({ "src/a.ts": 'import { z } from "zod";\nexport const Pin = z.string();' });
  await open(page, snippetOf("z.any()", "1"));
  await dropFolder(page, folder);
  await expect(page.getByRole("option", { name: "Pin src/a.ts:2" })).toBeVisible();
  rmSync(folder, { recursive: true });
});
