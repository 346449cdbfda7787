import { createServer } from "node:http";
import { button, expectStatus, open, paste } from "./support/playground";
import { linkTo, snippetOf } from "./support/snippets";
import { expect, test } from "./support/test";

test.use({ sharesTab: true });

test.describe("with the policy's own reports", () => {
  test.use({ expectedErrors: /Content Security Policy/ });

  test("code reaches no network, no storage and no page", async ({ page }) => {
    const received = [];
    const server = createServer((request, response) => response.end(String(received.push(request.url))));
    server.on("upgrade", (request, socket) => socket.destroy(void received.push(request.url)));
    await new Promise((done) => server.listen(0, "127.0.0.1", done));
    const url = `http://127.0.0.1:${server.address().port}/`;
    const code = `const attempts = {
      fetch: () => fetch("${url}"),
      nativeFetch: () => WorkerGlobalScope.prototype.fetch.call(self, "${url}"),
      request: () => { const request = new XMLHttpRequest(); request.open("GET", "${url}", false); request.send(); },
      script: () => importScripts("${url}"),
      module: () => (0, eval)('import("${url}")'),
      socket: () => new Promise((done, fail) => Object.assign(new WebSocket("${url.replace("http", "ws")}"), { onopen: done, onerror: fail })),
      database: () => indexedDB.open("x"),
      cache: () => self.caches.open("x"),
      storage: () => self.localStorage.length,
      page: () => self.parent.document.title,
    };
    z.any().transform(async () => {
      const reached = [];
      for (const [name, attempt] of Object.entries(attempts)) try { await attempt(); reached.push(name); } catch {}
      return reached;
    })`;
    await open(page, snippetOf(code, "1"));
    await expect(page.getByTestId("output")).toHaveText("[]");
    await expect(page.getByTestId("notice")).toContainText("no network");
    expect(received).toEqual([]);
    server.close();
  });
});

for (const [name, body] of [
  ["an endless loop", "{ while (true) {} }"],
  ["a slow regular expression", '/^(a+)+\\1$/.test("a".repeat(60) + "!")'],
  ["a promise that never settles", "new Promise(() => {})"],
]) {
  test(`${name} times out, and the next edit runs`, async ({ page }) => {
    await open(page, snippetOf(`z.string().refine(() => ${body})`, '"a"'));
    await expectStatus(page, "timeout");
    await button(page, "Run for longer").click();
    await expect(page.getByTestId("playground")).toHaveAttribute("data-state", "busy");
    await paste(page, "schema", "z.string()");
    await expectStatus(page, "valid");
  });
}

test("no state passes from one version of the code to the next", async ({ page }) => {
  await open(page, snippetOf("Array.prototype.leak = 1; globalThis.seen = 1; z.config(z.locales.fr());\nz.any()", "1"));
  await paste(
    page,
    "schema",
    "z.any().transform(() => [[].leak, globalThis.seen, z.string().safeParse(1).error.issues[0].message, crypto.randomUUID().length])",
  );
  await expect(page.getByTestId("output")).toHaveText(
    '[ undefined, undefined, "Invalid input: expected string, received number", 36, ]',
  );
});

for (const change of [
  "Array.prototype.at = () => 0",
  "Math.max = () => 0",
  "Math = { max: () => 0 }",
  "Object.getPrototypeOf([].values()).extra = 1",
]) {
  test(`a changed built-in does not reach the next version: ${change}`, async ({ page }) => {
    await open(page, snippetOf(`${change};\nz.any()`, "1"));
    await paste(page, "schema", "z.any().transform(() => [[5].at(0), Math.max(6), [].values().extra])");
    await expect(page.getByTestId("output")).toHaveText("[5, 6, undefined]");
  });
}

test("a link whose code adds to Object.prototype is still explained", async ({ page }) => {
  await open(page, { ...snippetOf("const A = z.number();\nObject.prototype.extra = 1;", '"7"'), zod: "3.25.76" });
  await expectStatus(page, "invalid");
  await expect(page.locator("[data-rule]")).toHaveCount(1);
  await expect(page.getByTestId("json-schema")).toContainText('"number"');
});

test("code cannot post a verdict of its own", async ({ page }) => {
  await open(
    page,
    snippetOf('for (let id = 0; id < 9; id++) postMessage({ id, reply: { status: "valid" } });\nz.string()', "1"),
  );
  await expectStatus(page, "invalid");
});

test("messages, keys, values and logs stay text", async ({ page }) => {
  const markup = "<img src=x onerror=alert(1)>";
  const text = JSON.stringify(markup);
  await page.goto(linkTo(snippetOf(`console.log(${text});\nz.object({ ${text}: z.string(${text}) })`, "{}")));
  for (const id of ["issue", "flattened", "console", "input-type", "json-schema"])
    await expect(page.getByTestId(id)).toContainText(markup);
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
});
