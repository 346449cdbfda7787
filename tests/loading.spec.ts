import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { serveSite } from "../playground/node/serve";
import { docsPages } from "../scripts/docs/pages";
import { waitUntilPlaygroundIsKept } from "./support/offline";
import { button, choose, editor, expectStatus, open, paste } from "./support/playground";
import { routeOnce } from "./support/route-once";
import { linkTo, snippetOf } from "./support/snippets";
import { expect, test } from "./support/test";

const HEAVY = /monaco-editor|types\.worker|esbuild/;
const INTERFACE = /assets\/app-/;
const gzipped = (urls) =>
  [...new Set(urls)].reduce(
    (sum, url) => sum + gzipSync(readFileSync(`dist${new URL(url).pathname.replace(/\/$/, "/index.html")}`)).length,
    0,
  );

function recordRequests(context) {
  const urls = [];
  context.on("request", (request) => request.url().startsWith("http") && urls.push(request.url()));
  return urls;
}

test("a cold link gets its verdict in 500 kB, without Monaco, TypeScript or the wasm", async ({ page, context }) => {
  const urls = recordRequests(context);
  await context.route(HEAVY, () => undefined);
  await open(page, snippetOf("enum Size { S }\nconst Box = z.object({ size: z.enum(Size) });", '{ "size": 0 }'));
  await expectStatus(page, "valid");
  expect(gzipped(urls.filter((url) => !HEAVY.test(url)))).toBeLessThanOrEqual(500_000);
  await expect(page.getByTestId("loading")).toContainText("the editor");
  await page.getByLabel("Input value").fill('{ "size": 9 }');
  await expectStatus(page, "invalid");
});

test("no script imports a worker's entry, which WebKit would run a second time", () => {
  const scripts = readdirSync("dist/assets").filter((name) => name.endsWith(".js"));
  const importsEntry = (name) =>
    /(from|import)\s*\(?["`]\.\/\w+\.worker-/.test(readFileSync(`dist/assets/${name}`, "utf8"));
  expect(scripts.filter((name) => name.includes(".worker-")).length).toBeGreaterThan(0);
  expect(scripts.filter(importsEntry)).toEqual([]);
});

test("the code and its verdict show before the interface has loaded", async ({ page, context }) => {
  const held = [];
  await context.route(INTERFACE, (route) => held.push(route));
  await page.goto(linkTo(snippetOf("const A = z.object({ a: z.enum(['<b>']) });", '{ "a": 1 }')));
  await expect(page.getByTestId("verdict")).toHaveText("Invalid");
  await expect(page.getByRole("main")).toContainText("z.enum(['<b>'])");
  await expect(page.getByTestId("playground")).toHaveAttribute("data-state", "busy");
  const issues = () =>
    page.getByTestId("issue").evaluateAll((rows) => rows.map((row) => [row.textContent, { ...row.dataset }]));
  const previewed = await issues();
  expect(previewed).toHaveLength(1);
  await expect.poll(() => held).toHaveLength(1);
  await held[0].continue();
  await expectStatus(page, "invalid");
  expect(await issues()).toEqual(previewed);
});

test("the verdict does not wait for the code that explains it", async ({ page, context }) => {
  const held = [];
  await context.route(/assets\/explainer-/, (route) => held.push(route));
  await page.goto(linkTo(snippetOf("z.object({ age: z.number() })", '{ "age": "7" }')));
  await expect(editor(page, "schema")).toBeVisible();
  await expect(page.getByTestId("verdict")).toHaveAttribute("data-status", "invalid");
  await expect(page.locator("[data-rule]")).toHaveCount(0);
  await held[0].continue();
  await expect(page.locator("[data-rule]")).toHaveCount(1);
  await expect(page.getByTestId("json-schema")).toContainText('"age"');
});

test("a link pasted while the interface loads is the one that opens", async ({ page, context }) => {
  const held = [];
  await context.route(INTERFACE, (route) => held.push(route));
  await page.goto(linkTo(snippetOf("z.any()", '"first"')));
  await expect.poll(() => held).toHaveLength(1);
  await page.goto(linkTo(snippetOf("z.any()", '"second"')));
  await held[0].continue();
  await expect(page.getByTestId("output")).toHaveText('"second"');
  await expectStatus(page, "valid");
});

test("Back while the interface loads opens the earlier example", async ({ page, context }) => {
  await page.goto("playground/");
  await choose(page, "Examples", "A union that fails");
  await choose(page, "Examples", "A codec");
  await expectStatus(page, "valid");
  const held = [];
  await context.route(INTERFACE, (route) => held.push(route));
  await page.reload();
  await expect.poll(() => held).toHaveLength(1);
  await page.goBack();
  await held[0].continue();
  await expectStatus(page, "invalid");
});

test("each docs page needs at most 250 kB of JavaScript and does not shift", async ({ page, context }) => {
  test.slow();
  const urls = recordRequests(context);
  for (const url of ["/", ...docsPages().map((item) => item.url)]) {
    urls.length = 0;
    await page.goto(url, { waitUntil: "networkidle" });
    expect.soft(gzipped(urls.filter((item) => item.endsWith(".js"))), url).toBeLessThanOrEqual(250_000);
    const shift = await page.evaluate(() => {
      const observer = new PerformanceObserver(() => undefined);
      observer.observe({ type: "layout-shift", buffered: true });
      return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
    });
    expect.soft(shift, url).toBe(0);
  }
});

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("reading a link takes 3.2 MB, its types and the offline copy included, and no esbuild", async ({ page }) => {
    const { url, server } = await serveSite("dist", { port: 0 });
    const urls = [];
    server.prependListener("request", (request) => urls.push(new URL(request.url, url).href));
    await page.goto(url + linkTo(snippetOf("enum Size { S }\nconst Box = z.object({ size: z.enum(Size) });", "{}")));
    await expect(page.getByTestId("output-type")).toContainText("size");
    await paste(page, "input", '{ "size": 0 }');
    await expectStatus(page, "valid");
    await waitUntilPlaygroundIsKept(page, "dist");
    await page.waitForTimeout(3000);
    expect(urls.filter((item) => item.includes("esbuild"))).toEqual([]);
    expect(gzipped(urls)).toBeLessThanOrEqual(3_200_000);
    server.close();
  });
});

test("annotations and casts need no compiler to be downloaded", async ({ page, context }) => {
  const urls = recordRequests(context);
  await open(page, snippetOf("const A: z.ZodType<string> = z.enum(['a'] as const);", '"a"'));
  await expectStatus(page, "valid");
  expect(urls.filter((url) => /esbuild/.test(url))).toEqual([]);
});

test("esbuild is fetched at the first edit of the schema, and takes over once it has loaded", async ({ page }) => {
  await open(page, snippetOf("z.any()", "1"));
  const wasm = page.waitForResponse(/esbuild.*\.wasm/);
  await paste(page, "schema", "z.unknown()");
  await (await wasm).finished();
  await expect(page.getByTestId("loading")).toHaveCount(0);
  // Only esbuild prints the code anew, so a function's source tells which compiler ran.
  await paste(page, "schema", "z.any().transform(() => String((n: number)=>n+1))");
  await expect(page.getByTestId("output")).toHaveText('"(n) => n + 1"');
});

test.describe("a failed download", () => {
  test.use({ expectedErrors: /net::ERR_FAILED|Failed to fetch dynamically imported module/ });
  for (const [name, pattern, recovered] of [
    ["Zod", /assets\/zod-/, (page) => page.getByTestId("verdict")],
    ["the playground", INTERFACE, (page) => editor(page, "schema")],
    ["the engine", /engine\.worker/, (page) => page.getByTestId("verdict")],
    ["the explanations", /assets\/explainer-/, (page) => page.getByTestId("json-schema")],
    ["the editor", /monaco-editor.*\.js/, (page) => editor(page, "schema")],
    ["TypeScript", /types\.worker/, (page) => page.getByTestId("output-type")],
  ]) {
    test(`of ${name} is reported, and Retry recovers`, async ({ page, context }) => {
      await context.route(pattern, (route) => route.abort());
      await page.goto(linkTo(snippetOf("z.string()", '"a"')));
      await expect(page.getByTestId("notice")).toContainText(`Could not load ${name}`);
      await page.waitForLoadState("networkidle");
      await context.unroute(pattern);
      await button(page, "Retry").click();
      await expect(recovered(page)).toBeVisible();
      await expect(page.getByTestId("notice")).toHaveCount(0);
    });
  }

  test("of TypeScript keeps its Retry button when idle workers wake", async ({ page, context }) => {
    await routeOnce(context, /types\.worker/);
    await open(page, snippetOf("z.string()", '"a"'));
    await expect(page.locator("iframe")).toHaveCount(0);
    await editor(page, "schema").hover();
    await expect(page.locator("iframe")).toHaveCount(1);
    // Long enough for TypeScript to load, had it been woken too.
    await page.waitForTimeout(3000);
    await button(page, "Retry").click();
    await expect(page.getByTestId("output-type")).toHaveText("string");
  });

  test("of the page's first script is reported, and Retry recovers", async ({ page, context }) => {
    await routeOnce(context, /assets\/index-/);
    await page.goto(linkTo(snippetOf("z.string()", '"a"')));
    await button(page, "Retry").click();
    await expectStatus(page, "valid");
  });

  test("of a format's reader is reported, and running again recovers", async ({ page, context }) => {
    await routeOnce(context, /assets\/yaml-/);
    await page.goto(linkTo(snippetOf("z.object({ a: z.number() })", "a: 1")));
    await expect(page.getByRole("region", { name: "Result" })).toContainText("Could not load the reader for YAML");
    await button(page, "Run again").click();
    await expectStatus(page, "valid");
  });

  test("of esbuild is reported when an input needs it, and Retry recovers", async ({ page, context }) => {
    await context.route(/esbuild-.*\.wasm/, (route) => route.abort());
    await page.goto(linkTo(snippetOf("z.literal(2)", "(() => { enum E { A = 1 + 1 } return E.A; })()")));
    await expect(page.getByTestId("notice")).toContainText("Could not load esbuild");
    await context.unrouteAll();
    await button(page, "Retry").click();
    await expectStatus(page, "valid");
  });

  for (const [part, pattern] of [
    ["wasm", /esbuild-.*\.wasm/],
    ["worker", /esbuild\.worker/],
  ]) {
    test(`of esbuild's ${part} is reported, and Retry recovers`, async ({ page, context }) => {
      await context.route(pattern, (route) => route.abort());
      await page.goto(linkTo(snippetOf("namespace N { export const n = 1 }\nconst A = z.literal(N.n);", "1")));
      await expect(page.getByTestId("notice")).toContainText("Could not load esbuild");
      await context.unroute(pattern);
      await button(page, "Retry").click();
      await expectStatus(page, "valid");
    });
  }

  test("of esbuild is not reported while the quick path can compile the code", async ({ page, context }) => {
    await context.route(/esbuild-.*\.wasm/, (route) => route.abort());
    await open(page, snippetOf("z.any()", "0"));
    const failed = page.waitForEvent("requestfailed");
    await paste(page, "schema", "enum E { A }\nz.enum(E).transform(() => 5)");
    await failed;
    await expect(page.getByTestId("output")).toHaveText("5");
    await expect(page.getByTestId("notice")).toHaveCount(0);
  });
});

test.describe("a part that a new deployment has removed", () => {
  test.use({ expectedErrors: /status of 404|Failed to fetch dynamically imported module/ });
  const COUNT = snippetOf("z.object({ n: z.number() })", '{ "n": "4" }');
  for (const [part, use] of [
    ["the formatter", (page) => choose(page, "Tools", "Format code")],
    ["a tool in the engine's worker", (page) => choose(page, "Tools", "Shrink")],
    ["the package tools", (page) => page.getByLabel("Zod version").selectOption("other")],
    ["a reader", (page) => paste(page, "input", "n: 1")],
  ])
    test(`offers a reload that keeps the work: ${part}`, async ({ page, context }) => {
      await open(page, COUNT);
      await paste(page, "input", '{ "n": "42" }');
      await expect(page.getByTestId("fix")).toHaveCount(2);
      await expect(page.getByTestId("output-type")).toBeVisible();
      await context.route(/assets\/.*\.js$/, (route) => route.fulfill({ status: 404 }));
      await use(page);
      const reload = button(part === "the package tools" ? page.getByRole("dialog") : page, "Reload the page");
      await expect(reload.first()).toBeVisible();
      await context.unrouteAll();
      await Promise.all([page.waitForEvent("load"), reload.first().click()]);
      await expect(editor(page, "input")).toContainText(/42|n:\s1/);
    });
});

test("50,000 issues and a 10 MB input render lazily", async ({ page }) => {
  await open(page, snippetOf("z.array(z.string())", JSON.stringify(Array(50_000).fill(1))));
  await expect(page.getByRole("region", { name: "Result" })).toContainText("50,000 issues");
  await expect(page.getByTestId("issue")).toHaveCount(200);
  await expect(page.getByTestId("cause")).toHaveAttribute("data-count", "50000");
  await button(page, "List every issue").click();
  await page.getByTestId("issue").last().scrollIntoViewIfNeeded();
  await page.getByTestId("issue").last().hover();
  await page.mouse.wheel(0, 500);
  await expect(page.getByTestId("issue")).toHaveCount(400);
  const large = Buffer.from(JSON.stringify(Array(100_000).fill("x".repeat(96)), null, 1));
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "large.json", mimeType: "application/json", buffer: large });
  await expectStatus(page, "valid");
  expect((await page.getByTestId("output").textContent()).length).toBeLessThan(100_000);
});

test("a fault that only esbuild finds is an error at its line", async ({ page }) => {
  await open(page, snippetOf("const field = () => {};\nconst A = z.any();\nconst B = class { @field a = 1 };", "1"));
  await expectStatus(page, "error");
  await expect(page.getByTestId("problem")).toContainText(/class declarations.*line 3/);
});

test("a file past the limit is refused by name and stays in the editor", async ({ page }) => {
  await open(page, snippetOf(`const Kept = z.any();\n${"// padding\n".repeat(100_000)}`, "1"));
  await expectStatus(page, "error");
  await expect(page.getByTestId("problem")).toContainText("the limit is 1 MB");
  await expect(editor(page, "schema")).toContainText("const Kept");
});
