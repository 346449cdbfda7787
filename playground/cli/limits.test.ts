import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync, rmSync, symlinkSync, truncateSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { writeProject } from "../../tests/support/project";
import { serveSite } from "../node/serve";

// What the command does with too much, and with what should not be there. Each run has a cap on its heap and its time.

const COMMAND = resolve("lib/zodlab.js");
const SCHEMA = { "s.ts": "export const S = z.object({ id: z.number() });" };
const BLANK = "\n".repeat(60_000);

function project(files) {
  const cwd = writeProject(files);
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const run = (args, { timeout = 15_000, ...options } = {}) =>
    spawnSync(process.execPath, ["--max-old-space-size=300", COMMAND, ...args], {
      cwd,
      encoding: "utf8",
      timeout,
      maxBuffer: 5e6,
      ...options,
    });
  return { cwd, run };
}

test.each([
  ["cut off", (json) => json.slice(0, -30)],
  ["comma is missing", (json) => json.replace('99999,"', '99999"')],
])("5 MB of JSON is refused as %s without being read as JavaScript", (reason, spoil) => {
  const json = JSON.stringify(
    Array.from({ length: 100_000 }, (_, id) => ({ id, name: `A rather long name ${id}`, ok: true })),
  );
  const { status, stdout } = project({ ...SCHEMA, "i.json": spoil(json) }).run(["check", "s.ts", "i.json"]);
  expect([status, stdout]).toEqual([2, expect.stringContaining(reason)]);
});

test("a file of 560 MB is refused by its size, and the other inputs are checked", () => {
  const { cwd, run } = project({ ...SCHEMA, "huge.json": "", "good.json": { id: 1 } });
  truncateSync(join(cwd, "huge.json"), 560 * 1024 * 1024);
  expect(run(["check", "s.ts", "huge.json", "good.json"])).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/560 MB, and the limit is 10 MB[\s\S]*good\.json: valid/),
  });
  for (const args of [
    ["link", "s.ts", "huge.json"],
    ["check", "huge.json", "good.json"],
  ])
    expect(run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining("560 MB") });
  expect(run(["check", "s.ts", "-"], { input: " ".repeat(21 * 1024 * 1024) }).stdout).toContain(
    "larger than the limit of 10 MB",
  );
});

test("60,000 blank lines cost nothing, wherever they stand", () => {
  const pairs = [
    ['{"id":1', '"b":2}'],
    ["a,b", "1,2"],
    ["id: 1", "b: 2"],
    ["A=1", "B=2"],
    ['INFO x {"id":1,', '"b":2} y'],
    ["some", "text"],
  ];
  const texts = pairs.flatMap(([a, b]) => [`${BLANK}${a}\n${b}`, a + BLANK + b, `${a}\n${b}${BLANK}`]);
  const inputs = Object.fromEntries(texts.map((text, index) => [`i${index}`, text]));
  const { run } = project({
    ...inputs,
    "s.ts": `${BLANK}export const S = z.object({ id: z.number() as any,${BLANK}b: z.any() })${BLANK}`,
  });
  const { stdout } = run(["check", "s.ts", ...Object.keys(inputs)]);
  expect(stdout.match(/^i\d+: /gm)).toHaveLength(texts.length);
  expect(stdout.length).toBeLessThan(10_000);
});

test("300 typos against an enum of 10,000 get a hint, and a short answer", () => {
  const { run } = project({
    "s.ts": 'export const S = z.array(z.enum(Array.from({ length: 10_000 }, (_, index) => "member_" + index)));',
    "i.json": Array.from({ length: 300 }, (_, index) => `membr_${index}`),
  });
  const { status, stdout } = run(["check", "s.ts", "i.json"]);
  expect([status, stdout]).toEqual([1, expect.stringContaining('close to the allowed `"member_0"`')]);
  expect(stdout.length).toBeLessThan(25_000);
});

test("a loop of symbolic links in a workspace ends", () => {
  const { cwd, run } = project({
    "package.json": { workspaces: ["p/**"] },
    "p/a/package.json": { name: "a" },
    "p/a/index.ts": "export const Id = z.number();",
    "p/b/s.ts": 'import { Id } from "a";\nexport const S = Id.max(3);',
  });
  for (const [link, target] of [
    ["p/a/up", ".."],
    ["p/a/b", "../b"],
    ["p/b/a", "../a"],
    ["p/b/root", "../.."],
    ["p/b/self", "self"],
  ])
    symlinkSync(target, join(cwd, link));
  expect(run(["check", "p/b/s.ts", "-"], { input: "4" }).status).toBe(1);
  expect(run(["list", "p/a"]).stdout).toMatch(/^p\/a\/index\.ts:1: Id\n$/m);
  expect(run(["list"]).stdout.match(/: Id/g)).toHaveLength(1);
});

test("check takes 500 inputs, and link refuses more than the page takes", () => {
  const inputs = Object.fromEntries(Array.from({ length: 500 }, (_, id) => [`${id}.json`, { id }]));
  const { run } = project({ ...SCHEMA, ...inputs });
  const names = Object.keys(inputs);
  expect(run(["check", "s.ts", ...names], { timeout: 60_000 }).stdout.match(/: valid$/gm)).toHaveLength(500);
  expect(run(["link", "s.ts", ...names.slice(0, 51)])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("the limit is 50"),
  });
});

test.runIf(existsSync("/dev/full"))("a failed write to standard output exits 2", () => {
  const full = openSync("/dev/full", "w");
  onTestFinished(() => closeSync(full));
  const { run } = project({ ...SCHEMA, "i.json": { id: 1 } });
  for (const args of [["check", "s.ts", "i.json"], ["list"], ["--version"]])
    expect(run(args, { stdio: ["ignore", full, "pipe"] })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^zodlab: Cannot write/),
    });
});

test("control characters in a file's name are escaped everywhere", () => {
  const odd = "\u001b[31m\u009b\u0007";
  const { run } = project({ [`${odd}.ts`]: SCHEMA["s.ts"], [`${odd}.json`]: { id: "" }, [`${odd}/a.txt`]: "" });
  const files = [`${odd}.ts`, `${odd}.json`];
  for (const args of [
    ["check", ...files],
    ["check", ...files, "--json"],
    ["link", ...files],
    ["list"],
    ["list", "--json"],
    ["list", odd],
    ["check", `${odd}.gone`, "-"],
  ]) {
    const { stdout, stderr } = run(args);
    expect(stdout + stderr).toContain("\\u009b");
    expect(stdout + stderr).not.toMatch(/(?!\n)\p{Cc}/u);
  }
});

test("a range that ends before it starts does not end the server", async () => {
  const { url, server } = await serveSite("dist", { port: 0 });
  onTestFinished(() => server.close());
  for (const range of ["bytes=100-10", "bytes=-", "bytes=a-b"])
    expect((await fetch(url, { headers: { range } })).status).toBe(200);
});

test.each([
  'import { writeFileSync } from "node:fs";\nconst write = () => writeFileSync("made", "");',
  'const write = () => require("fs").promises.writeFile("made", "");',
  'import { execSync } from "child_process";\nconst write = () => execSync("touch made");',
  'import { createRequire } from "node:module";\nconst write = () => createRequire(import.meta.url)("fs").writeFileSync("made", "");',
  'const write = () => globalThis.process.getBuiltinModule("fs").writeFileSync("made", "");',
])("checking a file writes nothing: %s", (code) => {
  const { cwd, run } = project({ "s.ts": `${code}\nwrite();\nexport const S = z.any().refine(write);` });
  expect(run(["check", "s.ts", "-"], { input: "1" }).status).toBe(2);
  expect(existsSync(join(cwd, "made"))).toBe(false);
});
