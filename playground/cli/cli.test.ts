import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { snippetIn } from "../../tests/support/snippets";
import { DEFAULT_VERSION } from "../zod/versions";

// The command is tested as it is packed, outside the checkout, with only its one dependency beside it.
const folder = mkdtempSync(join(tmpdir(), "zodlab-"));
const command = join(folder, "package/lib/zodlab.js");
const FILES = {
  "src/order.ts":
    'import { z } from "zod";\nimport { Line } from "../shared/line.js";\nexport const Order = z.object({ lines: z.array(Line) });\n',
  "shared/line.ts": "export const Line = z.object({ qty: z.number() });\n",
  "blocked.ts": 'import { X } from "./gone";\nconst A = z.enum(X);\n',
  "good.json": '{ "lines": [] }',
  "bad.yaml": "lines:\n  - qty: two\n",
  "cut.json": '{ "lines": ',
};

function zodlab(line, input) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...line.split(" ")], {
    cwd: folder,
    encoding: "utf8",
    input,
  });
  return { status, text: stdout + stderr };
}

beforeAll(() => {
  const tarball = execSync(`npm pack --silent --pack-destination "${folder}"`, { encoding: "utf8" })
    .trim()
    .split("\n")
    .at(-1);
  execSync(`tar -xzf ${tarball}`, { cwd: folder });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(resolve("node_modules/esbuild-wasm"), join(folder, "node_modules/esbuild-wasm"), "junction");
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}, 600_000);
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  ["check src/order.ts good.json", 0, "good.json: valid"],
  [
    "check src/order.ts good.json bad.yaml",
    1,
    "bad.yaml:2:10: lines[0].qty: Invalid input: expected number, received string",
  ],
  ["check src/order.ts bad.yaml --zod 3.22.4", 1, "Expected number, received string"],
  ["check src/order.ts good.json --schema Line", 1, "qty"],
  ["check src/order.ts good.json --schema Nope", 2, "Choose from: Order"],
  ["check src/order.ts bad.yaml cut.json", 2, "cut.json:1:11"],
  ["check blocked.ts good.json", 2, 'blocked.ts:2: This needs X from "./gone"'],
  ["check src/order.ts absent.json", 2, "no such file"],
  ["check https://example.com/playground/#v1=abc good.json", 2, "not a local file"],
  ["check src/order.ts", 2, "at least one input"],
  ["--wrong", 2, "--wrong"],
  ["--help", 0, "zodlab check schema.ts input…"],
])("zodlab %s exits %i", (line, status, text) =>
  expect(zodlab(line)).toEqual({ status, text: expect.stringContaining(text) }),
);

test("check prints JSON and reads standard input", () => {
  const { results, schema } = JSON.parse(zodlab("check src/order.ts - --json", "{\n lines: 1 }").text);
  expect([schema, results[0].issues]).toEqual([
    "Order",
    [expect.objectContaining({ code: "invalid_type", path: ["lines"], line: 2, column: 9 })],
  ]);
});

test("link holds the imported files and the version", () => {
  const link = zodlab("link src/order.ts good.json --site https://example.com/zod").text.trim();
  expect(link).toMatch(/^https:\/\/example\.com\/zod\/playground\/#v1=/);
  expect(snippetIn(link)).toMatchObject({
    zod: DEFAULT_VERSION,
    files: [{ name: "order.ts" }, { name: "../shared/line.ts" }],
    inputs: [{ name: "good.json" }],
  });
});

test("with no command it serves the site on loopback, with a link to the files", async () => {
  const server = spawn(process.execPath, [command, "src/order.ts", "--port", "0"], { cwd: folder });
  try {
    const [link] = /http:\/\/127\.0\.0\.1:\d+\/playground\/\S+/.exec(String((await once(server.stdout, "data"))[0]));
    expect(snippetIn(link).files).toHaveLength(2);
    expect(await (await fetch(link)).text()).toContain("Zod playground");
  } finally {
    server.kill();
  }
});

test("a thousand issues are printed and all are counted, while --json lists every one", () => {
  const input = JSON.stringify({ lines: Array(1200).fill({ qty: null }) });
  const { text } = zodlab("check src/order.ts -", input);
  expect(text).toContain("1,200 issues");
  expect(text.match(/\.qty: /g)).toHaveLength(1000);
  expect(text).toContain("200 more are not shown");
  expect(JSON.parse(zodlab("check src/order.ts - --json", input).text).results[0].issues).toHaveLength(1200);
});
