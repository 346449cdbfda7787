import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import manifest from "../../package.json";
import { projectWithZodlab } from "../../tests/support/packed";
import { snippetIn } from "../../tests/support/snippets";
import { DEFAULT_VERSION } from "../zod/versions";

const FILES = {
  "src/order.ts":
    'import { z } from "zod";\nimport { Line } from "../shared/line.js";\nexport const Order = z.object({ lines: z.array(Line) });\n',
  "shared/line.ts": "export const Line = z.object({ qty: z.number() });\n",
  "blocked.ts": 'import { X } from "./gone";\nconst A = z.enum(X);\n',
  "good.json": '{ "lines": [] }',
  "bad.yaml": "lines:\n  - qty: two\n",
  "cut.json": '{ "lines": ',
  "pay.ts": `const Card = z.object({ number: z.string(), cvc: z.string() });
const Bank = z.object({ iban: z.string() });
export const Payment = z.object({ by: z.union([Bank, Card]), tip: z.coerce.number(), note: z.string().default("") });`,
  "env.ts": "export const Env = z.object({ TOKEN: z.string().trim() });",
  ".env": 'TOKEN=" hunter1"\nOTHER=hunter2\n',
  "blocks.ts": `const Text = z.object({ kind: z.literal("text"), body: z.string() });
const Image = z.object({ kind: z.literal("image"), src: z.string() });
export const Blocks = z.array(z.union([Text, Image]));`,
  "card.json": '{ "by": { "number": 4, "cvc": "123" }, "tip": 1 }',
  "bank.json": '{ "by": { "iban": "NL" }, "tip": "2", "extra": true }',
  // Stands in for a terminal, which Node cannot open by itself.
  "terminal.cjs": "process.stdout.isTTY = true;",
};
const folder = projectWithZodlab(FILES);
const command = join(folder, "node_modules/zodlab/lib/zodlab.js");

function zodlab(line, input, env) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...line.split(" ")], {
    cwd: folder,
    encoding: "utf8",
    input,
    env: { ...process.env, NO_COLOR: undefined, TERM: "xterm", ...env },
  });
  return { status, text: stdout + stderr };
}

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
  ["--version", 0, manifest.version],
  ["list --timeout 3", 2, "--timeout is not an option of zodlab list"],
  ["check src/order.ts good.json --port 1", 2, "--port is not an option of zodlab check"],
  ["link src/order.ts --json", 2, "--json is not an option of zodlab link"],
  ["src/order.ts --watch", 2, "--watch is not an option"],
  ["check src/order.ts good.json --show colours", 2, "output, flattened, types or json-schema"],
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

test.each([
  ["check", "--show", "--port"],
  ["link", "--site", "--show"],
  ["list", "--json", "--schema"],
])("the help of %s lists %s and not %s", (name, own, foreign) => {
  const { status, text } = zodlab(`${name} --help`);
  expect([status, text.includes(`zodlab ${name} `), text.includes(own), text.includes(foreign)]).toEqual([
    0,
    true,
    true,
    false,
  ]);
});

test("issues of one cause are counted, largest cause first, and each keeps its own line", () => {
  const input = '{ "lines": [7, { "qty": "1" }, { "qty": "2" }] }';
  const { text } = zodlab("check src/order.ts -", input);
  expect(text.match(/^ {2}-:1:\d+: lines\S+: /gm)).toHaveLength(3);
  expect(text).toMatch(
    /3 issues from 2 causes\n {2}cause: lines\[\]\.qty \(2 issues\).*cause: lines\[0\] \(1 issue\)/s,
  );
  expect(JSON.parse(zodlab("check src/order.ts - --json", input).text).results[0].causes).toEqual([
    { path: "lines[].qty", code: "invalid_type", message: expect.stringContaining("expected number"), count: 2 },
    { path: "lines[0]", code: "invalid_type", message: expect.stringContaining("expected object"), count: 1 },
  ]);
});

test("a failed union prints its nearest branch, with the place of each issue", () => {
  expect(zodlab("check pay.ts card.json").text).toMatch(
    /card\.json:1:9: by: Invalid input\n.*nearest branch: Card\n {4}card\.json:1:21: by\.number: .*expected string/s,
  );
});

test("a valid input prints what the parse stripped, changed and added", () => {
  const { text } = zodlab("check pay.ts bank.json");
  for (const line of ['changed: tip: "2" → 2', "stripped: extra (not in the schema)", 'added: note: ""'])
    expect(text).toContain(line);
});

test("a check that passes prints no stripped value, and no value of a .env file", () => {
  const { text } = zodlab("check env.ts .env");
  expect(text).toMatch(/changed: TOKEN .*stripped: OTHER |stripped: OTHER .*changed: TOKEN /s);
  expect(text).not.toContain("hunter");
  expect(zodlab("check env.ts .env --json").text).not.toContain("hunter2");
});

test("each way in which a list's elements fail a union is printed once", () => {
  const { text } = zodlab("check blocks.ts -", '[{ kind: "image" }, { kind: "text" }, { kind: "text" }]');
  expect(text.match(/nearest branch: \w+\n.*?: \[\d\]\.\w+/g)).toEqual([
    expect.stringMatching(/Image\n.*\[0\]\.src/),
    expect.stringMatching(/Text\n.*\[1\]\.body/),
  ]);
});

test("--show adds the page's other answers, as text and as JSON", () => {
  const line = "check pay.ts card.json bank.json --show output,flattened,types,json-schema";
  const { text } = zodlab(line);
  for (const part of ['iban: "NL"', '"fieldErrors"', "note?: string", '"anyOf"']) expect(text).toContain(part);
  expect(JSON.parse(zodlab(`${line} --json`).text)).toMatchObject({
    results: [{ flattened: { fieldErrors: { by: ["Invalid input"] } } }, { output: expect.stringContaining("tip: 2") }],
    types: { output: expect.stringContaining("note: string") },
    jsonSchema: { required: ["by", "tip"] },
  });
});

test("colour is for a terminal without NO_COLOR, and never comes from an input", () => {
  const terminal = { NODE_OPTIONS: "--require ./terminal.cjs" };
  const textWith = (env) => zodlab("check src/order.ts -", '{ lines: "\u001b[2J" }', env).text;
  expect(textWith(terminal)).toContain("\u001b[31minvalid");
  expect(textWith(terminal)).not.toContain("\u001b[2J");
  expect(textWith({ ...terminal, NO_COLOR: "1" })).not.toContain("\u001b");
  expect(textWith({})).not.toContain("\u001b");
});
