import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { writeProject } from "../../tests/support/project";
import { requestLog, USER } from "../../tests/support/request-log";
import { snippetIn } from "../../tests/support/snippets";

const [small, large] = [requestLog(1000), requestLog(100_000)];
const zipped = gzipSync(large.text, { level: 1 });
const moduleOf = (schema) =>
  `import * as z from "zod";\nexport const Other = z.object({ sku: z.string() });\nexport const User = ${schema};`;
const cwd = writeProject({
  "s.ts": moduleOf(USER),
  "new.ts": moduleOf(USER.replace("z.string()", "z.string().max(12)").replace('"pro"', '"pro", "gold"')),
  "small.jsonl": small.text,
  "small.jsonl.gz": gzipSync(small.text),
  "large.jsonl": large.text,
  "large.gz": zipped,
  "cut.gz": gzipSync(small.text.split("\n").slice(0, 2).join("\n").concat("\n").repeat(400)).subarray(0, -8),
  "rows.csv": "sku;n\r\na;1\r\n;2\r\nb;3;4\r\n",
  "events.json": JSON.stringify(
    { events: ["got { sku: 'a' }", "got {", "  sku: ''", "}"].map((message) => ({ message })) },
    null,
    2,
  ),
  "sku.ts": "export const S = z.object({ sku: z.string().min(1) });",
  "slow.ts": `${moduleOf(USER)}\nexport const Slow = User.refine(() => {
    for (const end = performance.now() + 0.01; performance.now() < end; );
    return true;
  });`,
  "terminal.mjs": "Object.assign(process.stderr, { isTTY: true, columns: 50 });",
  "long.jsonl": `{"sku":"a"}\n{"sku":"b"}\n{"sku":"${"x".repeat(11e6)}"}\n{"sku":""}\n`,
});
afterAll(() => rmSync(cwd, { recursive: true }));

/** The heap is too small to hold the large log as values. */
function run(args, input?, nodeFlags = []) {
  const command = [...nodeFlags, "--max-old-space-size=100", resolve("lib/zodlab.js"), ...args.split(" ")];
  return spawnSync(process.execPath, command, { cwd, input, encoding: "utf8", maxBuffer: 1e8 });
}

const resultOf = (args, input?) => JSON.parse(run(`check ${args} --json`, input).stdout).results[0];
const saved = (name) => readFileSync(join(cwd, name), "utf8");

test("the text gives the counts, and each cause with its values, lines, hint and fix", () => {
  const { status, stdout } = run("check s.ts small.jsonl");
  expect(status).toBe(1);
  for (const part of [
    "small.jsonl: invalid, 1,000 records: 968 passed, 31 failed, 1 could not be read",
    `${"█".repeat(20)} 20 records at id\n  small.jsonl:3:70: id: Invalid input: expected number, received string`,
    'values: "Pro" ×6, "gold" ×4\n  lines: 10, 110, 210,',
    "Mends 20 of 31 failing records.",
    "small.jsonl:77: This record ends too early",
    "taken from req.body",
  ])
    expect(stdout).toContain(part);
});

test.each([
  ["small.jsonl", small],
  ["small.jsonl.gz", small],
  ["large.jsonl", large],
  ["large.gz --each --at req.body", large],
  ["-", large, large.text],
  ["-", large, zipped],
])("%s gives the counts and the causes, and saves the failing records", (args, log, input) => {
  const { records, causes, recordCauses } = resultOf(`s.ts ${args} --failures out.jsonl`, input);
  expect(records).toEqual(log.counts);
  expect(causes.map(({ path, count }) => [path, count])).toEqual(
    Object.entries(log.linesByPath).map(([path, { length }]) => [path, length]),
  );
  expect(recordCauses.find(({ path }) => path === "email").lines).toEqual(log.linesByPath.email);
  expect(saved("out.jsonl")).toBe(log.failingText);
});

test("a terminal gets one line of progress, which fits it and is cleared at the end", () => {
  const { stderr, stdout } = run("check slow.ts large.jsonl --schema Slow", undefined, ["--import=./terminal.mjs"]);
  const [before, ...shown] = stderr.split("\r\u001b[K");
  expect([before, shown.pop()]).toEqual(["", ""]);
  const shares = shown.map((line) => Number(/^large\.jsonl: (\d+)%, [\d,]+ records.*$/.exec(line)[1]));
  expect(new Set(shares).size).toBeGreaterThan(1);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(Math.max(...shown.map(({ length }) => length))).toBe(49);
  expect(stdout).toContain("100,000 records");
});

test("standard input cannot hold both the schema and an input", () => {
  expect(run("check - -", moduleOf(USER))).toMatchObject({ status: 2, stderr: expect.stringContaining("not both") });
});

test("a table's failing rows keep its header, and are never written over a file that is read", () => {
  expect(resultOf("sku.ts rows.csv --failures out.csv").records).toEqual({ total: 3, invalid: 1, unreadable: 1 });
  expect(saved("out.csv")).toBe("sku;n\n;2\nb;3;4\n");
  for (const name of ["./rows.csv", "sku.ts"])
    expect(run(`check sku.ts rows.csv --failures ${name}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("would overwrite"),
    });
  expect(saved("rows.csv")).toContain("a;1");
});

test("a note says how to check a single saved record again", () => {
  const { notices } = resultOf("sku.ts events.json --at events[].message --failures one.jsonl");
  expect(notices).toContain("One record went to one.jsonl. To check it as a record, add --at message.");
  expect(saved("one.jsonl")).toBe(`{ "message": "got {" }\n{ "message": "  sku: ''" }\n{ "message": "}" }\n`);
  expect(resultOf("sku.ts one.jsonl --at message").records).toEqual({ total: 1, invalid: 1, unreadable: 0 });
});

test("a gzip that breaks off is checked as far as it goes, and does not pass", () => {
  const { status, stdout } = run("check s.ts cut.gz");
  expect([status, stdout]).toEqual([
    2,
    expect.stringMatching(/800 passed, 0 failed, 1 could not be read.*past this point/s),
  ]);
});

test("a record of more than 10 MB cannot be read, and the others can", () => {
  const { records, recordCauses } = resultOf("sku.ts long.jsonl");
  expect(records).toEqual({ total: 4, invalid: 1, unreadable: 1 });
  expect(recordCauses.map(({ kind, lines }) => [kind, ...lines]).sort()).toEqual([
    ["issue", 4],
    ["unreadable", 3],
  ]);
});

test("diff counts the records that show each difference", () => {
  const { status, stdout } = run("diff s.ts new.ts - --json", large.text);
  const [user, other] = JSON.parse(stdout).schemas.sort((a, b) => b.name.localeCompare(a.name));
  const countOf = (kind) => user.differences.find((one) => one.kind === kind && one.records)?.records;
  const passing = 100_000 - large.counts.invalid - 1;
  expect(status).toBe(1);
  expect(countOf("rejects")).toMatchObject({ count: passing - (999 - 31), lines: expect.arrayContaining([1000]) });
  expect(countOf("accepts")).toEqual({ count: 4, lines: [10, 310, 610, 910] });
  expect(other).toMatchObject({ status: "same", notes: [] });
}, 60_000);

test.each(["diff s.ts new.ts", "generate", "check s.ts"])(
  "%s gives no answer for a path that leads nowhere",
  (command) => {
    const { status, stdout, stderr } = run(`${command} small.jsonl --at req.bdy`);
    expect([status, stdout + stderr]).toEqual([
      2,
      expect.stringMatching(/No record has anything at req\.bdy\..*req\.body/),
    ]);
  },
);

test("generate accepts a record that comes after all that it first learnt from", () => {
  const { code, proof, notes } = JSON.parse(run("generate large.gz --at req.body --json").stdout);
  expect(code).toContain("email: z.email().nullable()");
  expect(proof).toEqual({ holds: true, text: "It accepts all 99,999 samples." });
  expect(notes).toMatchObject([{ file: "large.gz", line: 77 }]);
}, 60_000);

test("a masked link has none of a log's data, and the same records fail", () => {
  const log = requestLog(80);
  const snippet = snippetIn(run("link s.ts - --redact", log.text).stdout.trim());
  expect(snippet.inputs).toMatchObject([
    { each: true, at: "req.body", text: expect.not.stringMatching(/Customer|1767000000/) },
  ]);
  expect(resultOf("s.ts -", snippet.inputs[0].text).records).toEqual(log.counts);
}, 60_000);
