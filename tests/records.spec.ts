import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { drawnTexts } from "./support/drawn";
import { button, choose, editor, expectStatus, open, paste, settled, share } from "./support/playground";
import { writeProject } from "./support/project";
import { requestLog, USER } from "./support/request-log";
import { snippetOf } from "./support/snippets";
import { expect, test } from "./support/test";

const LOG = requestLog(5000);
const WITH_LOG = { ...snippetOf(USER), inputs: [{ name: "day.jsonl", text: LOG.text }] };

async function expectCounts(page, { total, invalid, unreadable }) {
  const records = page.getByTestId("records");
  await expect(records).toHaveAttribute("data-total", String(total), { timeout: 30_000 });
  await expect(records).toHaveAttribute("data-invalid", String(invalid));
  await expect(records).toHaveAttribute("data-unreadable", String(unreadable));
}

async function drop(page, name, content) {
  const folder = writeProject({ [name]: content });
  page.once("close", () => rmSync(folder, { recursive: true }));
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [join(folder, name)], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", { type, x: 900, y: 300, data });
}

async function saveFailing(page) {
  const saving = page.waitForEvent("download");
  await button(page, "Save failing records").click();
  const saved = await saving;
  return { name: saved.suggestedFilename(), text: readFileSync(await saved.path(), "utf8") };
}

const cause = (page, path) => page.getByTestId("cause").filter({ has: page.getByText(path, { exact: true }) });

test("a log is checked record by record, with its causes and the four answers in view", async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await open(page, WITH_LOG);
  await expectStatus(page, "invalid");
  await expectCounts(page, LOG.counts);
  await expect(page.getByTestId("notice")).toContainText(/checked one by one.*taken from req\.body/);
  for (const [path, lines] of Object.entries(LOG.linesByPath)) {
    await expect(cause(page, path)).toHaveAttribute("data-count", String(lines.length));
    await expect(cause(page, path)).toContainText(lines.slice(0, 5).join(""));
  }
  await expect(cause(page, "plan")).toContainText(/"Pro" ×\d+, "gold" ×\d+/);
  await expect(page.getByLabel("Result", { exact: true })).toContainText("This record ends too early");
  expect((await drawnTexts(page.getByTestId("cause"))).filter(Boolean)).toHaveLength(3);
  for (const hook of ["flattened", "output-type", "json-schema"]) await expect(page.getByTestId(hook)).toBeInViewport();
  expect(await saveFailing(page)).toEqual({ name: "day.failing.jsonl", text: LOG.failingText });
});

test("a cause opens a record as an input, whose fix says how many records it mends", async ({ page }) => {
  await open(page, WITH_LOG);
  const { id } = LOG.linesByPath;
  await cause(page, "id").getByTestId("issue").click();
  await expect(page.getByLabel("Input name")).toHaveValue(`day.jsonl, line ${id[0]}`);
  await expect(page.getByTestId("hint")).toContainText("is text, and the schema wants a number");
  await expect(page.getByTestId("hint")).toContainText(`Mends ${id.length} of ${LOG.counts.invalid} failing records`);
  await expect(page.getByTestId("hint")).toContainText("Mends only this record");
  await button(page, "Coerce to a number").click();
  await expectStatus(page, "valid");
  await page.getByRole("button", { name: /day\.jsonl$/ }).click();
  await expectCounts(page, { ...LOG.counts, invalid: LOG.counts.invalid - id.length });
});

test("the payload can be chosen, and a link keeps the choice", async ({ page }) => {
  const text = [1, 2, 3]
    .map((id) => JSON.stringify({ req: { body: { id } }, res: { body: { id: `${id}` } } }))
    .join("\n");
  await open(page, snippetOf("z.object({ id: z.number() })", text));
  await expectStatus(page, "valid");
  await button(page, "Check res.body").click();
  await expectCounts(page, { total: 3, invalid: 3, unreadable: 0 });
  await page.goto(await share(page));
  await page.reload();
  await expect(page.getByLabel("Payload at")).toHaveValue("res.body");
  await page.getByLabel("Payload at").fill("req.bdy");
  await page.keyboard.press("Enter");
  await expect(page.getByTestId("problem")).toContainText(/No record has anything at req\.bdy.*req\.body/);
  await paste(page, "input", '{ "id": 12345678 }');
  await expectStatus(page, "valid");
  await expect(page.getByTestId("records")).toHaveCount(0);
});

test("a list is checked whole until the user asks for its items, and can be again", async ({ page }) => {
  await open(page, snippetOf("z.object({ id: z.number() })", '[{ "id": 1 }, { "id": "2" }]'));
  await expect(page.getByTestId("issue")).toContainText("expected object, received array");
  await button(page, "Check each item").click();
  await expectCounts(page, { total: 2, invalid: 1, unreadable: 0 });
  await button(page, "Check as one value").click();
  await expect(page.getByTestId("issue")).toContainText("expected object, received array");
});

test("a new check for repeated ids shows in the count and in the comparison", async ({ page }) => {
  const text = [1, 2, 1].map((id) => JSON.stringify({ id })).join("\n");
  await open(page, snippetOf("z.object({ id: z.number() })", text));
  await expectStatus(page, "valid");
  const rule = 'refine((id) => seen.size < seen.add(id).size, "Seen before")';
  await paste(page, "schema", `const seen = new Set();\nconst Schema = z.object({ id: z.number().${rule} });`);
  await expectCounts(page, { total: 3, invalid: 1, unreadable: 0 });
  await expect(page.getByTestId("notice").filter({ hasText: "Line 3 passes by itself" })).toBeVisible();
  await expect(page.getByTestId("flattened")).toContainText("Seen before");
  await button(page, "What changed?").click();
  await expect(page.getByTestId("difference")).toHaveText([
    /depends on the records before it.*on line 3.*Seen before/s,
  ]);
});

test("an embed shows the count", async ({ page }) => {
  await open(page, snippetOf("z.object({ id: z.number() })", '{"id":1}\n{"id":"2"}\n{"id":'));
  await page.goto((await share(page)).replace("#", "?embed#"));
  await expectCounts(page, { total: 3, invalid: 1, unreadable: 1 });
});

test.describe("a file past 10 MB", () => {
  const large = requestLog(80_000);

  for (const [name, content] of [
    ["day.jsonl", large.text],
    ["day.jsonl.gz", gzipSync(large.text, { level: 1 })],
  ])
    test(`${name} is streamed, and stays out of the editor, the draft and the link`, async ({ page }) => {
      await open(page, snippetOf(USER, "1"));
      await drop(page, name, content);
      await expectCounts(page, large.counts);
      await expect(page.getByTestId("large-file")).toContainText("It is in no draft and no link");
      expect((await saveFailing(page)).text).toBe(large.failingText);
      await page.goto(await share(page));
      expect(await page.evaluate(() => JSON.stringify({ ...localStorage }))).not.toContain("Customer");
      await page.reload();
      await settled(page);
      await expect(page.getByTestId("input-editor")).not.toContainText(name);
      await expect(editor(page, "input")).not.toContainText("Customer");
    });

  test("has examples, fixes, a comparison and a generated schema", async ({ page }) => {
    await open(page, snippetOf(USER, "1"));
    await drop(page, "day.jsonl", large.text);
    await expectCounts(page, large.counts);
    await cause(page, "email").getByTestId("issue").click();
    await expect(page.getByTestId("hint")).toContainText(
      `Mends 1 of ${large.counts.invalid.toLocaleString("en")} failing`,
    );
    await button(page, "Accept null").click();
    await expectStatus(page, "valid");
    await button(page, "What changed?").click();
    await expect(page.getByTestId("difference").nth(1)).toContainText(
      `day.jsonl: 1 record, on line ${large.linesByPath.email[0]}`,
      { timeout: 40_000 },
    );
    await page.keyboard.press("Escape");
    await page.getByRole("button", { name: /day\.jsonl$/ }).click();
    await expectCounts(page, { ...large.counts, invalid: large.counts.invalid - 1 });
    await choose(page, "Tools", "Generate a schema from the inputs");
    await expect(page.getByTestId("notice").first()).toContainText("It accepts all 79,999 samples", {
      timeout: 30_000,
    });
    await expectCounts(page, { ...large.counts, invalid: 0 });
    await expect(page.getByTestId("output-type")).toContainText("email: string | null");
  });

  test("can be cancelled, and then gets no verdict", async ({ page }) => {
    const slow = `${USER}.refine(() => { for (const end = Date.now() + 0.2; Date.now() < end; ); return true; })`;
    await open(page, snippetOf(slow, "1"));
    await drop(page, "day.jsonl", large.text);
    await expect(page.getByText(/^So far, [\d,]+ records/)).toBeVisible({ timeout: 20_000 });
    await expect(page.getByTestId("large-file").getByRole("progressbar")).toBeVisible();
    await button(page, "Cancel").click();
    await expect(page.getByTestId("large-file")).toContainText(/Cancelled at \d+%/);
    await settled(page);
    await expect(page.getByTestId("verdict")).toHaveCount(0);
    await expect(page.getByTestId("records")).toHaveCount(0);
    await paste(page, "schema", `import * as z from "zod";\nexport const User = ${USER};`);
    await expectCounts(page, large.counts);
    await button(page, "Close the file").click();
    await expect(page.getByTestId("issue")).toHaveText([/expected object, received number/]);
  });

  test("that is one JSON array is checked item by item on request", async ({ page }) => {
    await open(page, snippetOf("z.object({ id: z.number() })", "1"));
    const items = Array.from({ length: 120_000 }, (_, id) => ({ id: id === 99 ? "99" : id, note: "x".repeat(90) }));
    await drop(page, "all.json", JSON.stringify(items));
    await expect(page.getByTestId("problem")).toContainText("the limit is 10 MB");
    await button(page, "Check each item").click();
    await expectCounts(page, { total: 120_000, invalid: 1, unreadable: 0 });
  });
});
