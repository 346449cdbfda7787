import { splitHeap } from "../scripts/bench/heap-split";
import { button, editor, expectStatus, open, paste, placeCursor, settled } from "./support/playground";
import { snippetOf } from "./support/snippets";
import { expect, test } from "./support/test";

const workersOf = (page) =>
  page
    .workers()
    .map((worker) => /(\w+)\.worker-/.exec(worker.url())?.[1] ?? "sandbox")
    .sort();

async function expectAsleep(page) {
  await expect.poll(() => workersOf(page), { timeout: 60_000 }).toEqual(["engine"]);
  await expect(page.locator("iframe")).toHaveCount(0);
}

test("a link that is only read keeps its answers, and stops the sandbox and TypeScript", async ({ page }) => {
  await open(page, snippetOf("z.object({ a: z.number() })", '{ "a": 1 }', "{}"));
  await expect(page.getByTestId("output-type")).toContainText("a: number");
  await expectAsleep(page);
  await expect(page.getByTestId("output")).toHaveText("{ a: 1 }");
  await expect(page.getByTestId("output-type")).toContainText("a: number");
  await editor(page, "schema").hover();
  await expect.poll(() => workersOf(page)).toEqual(["engine", "sandbox", "types"]);
  await button(page, "Input 2").click();
  await expectStatus(page, "invalid");
});

test("a run that nothing announced starts the sandbox again, with its watchdog", async ({ page }) => {
  await open(page, snippetOf("z.number().refine((n) => { while (n > 1); return true; })", "1", "2"));
  await expectAsleep(page);
  await button(page, "Input 2").evaluate((tab) => tab.click());
  await expectStatus(page, "timeout");
});

test("workers stay while the user edits, stop when they leave, and work again afterwards", async ({ page }) => {
  const code = (value) => `namespace N { export const n = ${value}; }\nz.any().transform(() => N.n as ${value})`;
  await open(page, snippetOf(code(1), "0"));
  await paste(page, "schema", code(2));
  await expect(page.getByTestId("output-type")).toHaveText("2");
  await page.waitForTimeout(4000);
  expect(workersOf(page)).toEqual(expect.arrayContaining(["esbuild", "sandbox", "types"]));
  await expectAsleep(page);
  const downloads = [];
  page.on("request", (request) => /\.(wasm|txt)$/.test(request.url()) && downloads.push(request.url()));
  await paste(page, "schema", code(3));
  await expect(page.getByTestId("output")).toHaveText("3");
  await expect(page.getByTestId("output-type")).toHaveText("3");
  expect(downloads).toEqual([]);
});

test("a slow run is not taken for an idle sandbox", async ({ page }) => {
  await open(page, snippetOf("z.any().refine(() => new Promise((done) => setTimeout(done, 4000, true)))", "1"));
  await expectStatus(page, "valid");
});

test("an engine that stops answering is replaced, and the text is kept", async ({ page }) => {
  await open(page, snippetOf("z.number()", "1"));
  await editor(page, "input").waitFor();
  const engine = page.workers().find((worker) => worker.url().includes("engine.worker"));
  await engine.evaluate("void setTimeout(() => { for (;;); })");
  await paste(page, "input", "42");
  await expect(page.getByRole("region", { name: "Result" })).toContainText("stopped answering");
  await button(page, "Run again").click();
  await expect(page.getByTestId("output")).toHaveText("42");
});

test("an edit leaves nothing on the page but its step in the undo history", async ({ page, context }) => {
  await open(page, snippetOf("const A = z.any().transform(() => n);\nconst n = 1", "0"));
  await placeCursor(page, "schema", 0);
  const devtools = await context.newCDPSession(page);
  const dataAfter = async (edits) => {
    // Playwright's locators keep data of their own in the page, so there is no waiting for each result.
    for (let done = 0; done < edits; done++) await page.keyboard.press(done % 2 ? "Backspace" : "7", { delay: 40 });
    await settled(page);
    const chunks = [];
    const collect = ({ chunk }) => chunks.push(chunk);
    devtools.on("HeapProfiler.addHeapSnapshotChunk", collect);
    await devtools.send("HeapProfiler.takeHeapSnapshot");
    devtools.off("HeapProfiler.addHeapSnapshotChunk", collect);
    return splitHeap(chunks.join("")).data;
  };
  const [warm, middle, end] = [await dataAfter(100), await dataAfter(200), await dataAfter(200)];
  // A leak shows in both stretches. What loads late on a busy machine shows in only one.
  expect(Math.min(middle - warm, end - middle) / 200).toBeLessThan(400);
});
