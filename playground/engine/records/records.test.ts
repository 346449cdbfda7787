import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod";
import { host } from "../../../tests/support/run";
import { snippetOf } from "../../../tests/support/snippets";
import { runSnippet } from "../../node/run";
import { LIMITS } from "../../snippet/limits";
import { foldedPath } from "../../text/path";
import { toolsOn } from "../../tools/registry";
import { caseOf } from "../case";
import { pinSnippet } from "../pin";

const USER = "z.object({ id: z.number(), name: z.string() })";
const lines = (...values) => values.map((value) => JSON.stringify(value)).join("\n");
const [ANN, BAD] = [
  { id: 1, name: "Ann" },
  { id: "2", name: "Bo" },
];
const [ann, bad] = [ANN, BAD].map((value) => JSON.stringify(value));

async function check(code, input, extra = {}, options = {}) {
  const inputs = [typeof input === "string" ? { text: input } : input];
  return (await runSnippet({ ...snippetOf(code), inputs, ...extra }, host, options))[0];
}

const summary = ({ result: { records } }) =>
  records && [records.total, records.invalid, records.unreadable, records.at];
const rows = ({ result }) => result.records.causes.map(({ kind, path, lines: own }) => [path || kind, ...own]);

test.each([
  ["JSON Lines", `${ann}\n${bad}`, [2, 1, 0, ""]],
  ["a cut line at each end", `1,"name":"Ann"}\n${ann}\n${bad}\n${ann}\n{"id":`, [5, 1, 2, ""]],
  [
    "a wrapped payload",
    lines({ name: "api", req: { body: ANN } }, { name: "api", req: { body: BAD } }),
    [2, 1, 0, "req.body"],
  ],
  ["a body that is a string", lines({ body: ann }, { body: bad }, { body: ann.slice(0, 9) }), [3, 1, 1, "body"]],
  [
    "bodies in base64",
    lines(
      ...[ann, bad, '{"id":3,"name":"Zoë?>"}', '{"id":'].map((body) => ({
        data: Buffer.from(body).toString("base64"),
      })),
    ),
    [4, 1, 1, "data"],
  ],
  [
    "a log inside JSON",
    lines(...["START 7", `10:00\tINFO\t${ann}\n`, `10:01 WARN body=${bad} 400`, 'got {"id":'].map((log) => ({ log }))),
    [3, 1, 1, "log"],
  ],
  ["one body with text in front", lines({ body: ann }, { body: `x=${ann}` }, { body: "x" }), [3, 2, 0, "body"]],
  [
    "Docker's file",
    lines(...["Starting\n", `${ann}\n`, "  at main\n", `${bad}\n`].map((log) => ({ log }))),
    [2, 1, 0, "log"],
  ],
  [
    "printed values behind prefixes",
    "api-1 | got {\napi-1 |   id: 1,\napi-1 |   name: 'A'\napi-1 | }\napi-1 | got {\napi-1 |   id: 2\napi-1 | }",
    [2, 1, 0, ""],
  ],
  [
    "Spring's log",
    [ann, bad].map((body) => `10:00:00 DEBUG [main] After request [POST /u, payload=${body}]`).join("\n"),
    [2, 1, 0, ""],
  ],
  [
    "a log with another service's JSON",
    `api-1 | ${ann}\ndb-1  | {"msg":"up"}\napi-1 | ${bad}\napi-2 | {"x":1}`,
    [3, 2, 0, ""],
  ],
  [
    "a log with an exception of several lines",
    `INFO got ${ann}\nERROR oops {"exception":"at a.php\n#0 {main}\n"}\nINFO got ${bad}`,
    [2, 1, 0, ""],
  ],
  [
    "pino-pretty",
    [ANN, BAD]
      .map(
        (body) =>
          `[09:10:07.123] INFO (41): got\n    reqId: "r"\n${`body: ${JSON.stringify(body, null, 2)}`.replace(/^/gm, "    ")}`,
      )
      .join("\n"),
    [2, 1, 0, ""],
  ],
  [
    "JSON below each line of a log",
    [ANN, BAD].map((body) => `10:00:00 INFO got\n${JSON.stringify(body, null, 2)}`).join("\n"),
    [2, 1, 0, ""],
  ],
  [
    "long printed strings",
    [1, "2"].map((id) => `row ${inspect({ id, name: "A line of some length\n".repeat(9) })}`).join("\n"),
    [2, 1, 0, ""],
  ],
  [
    "a request that lacks a key of its response",
    [ann, '{"id":2}', "undefined"].map((body) => `10:00:00 POST /u body=${body} response=${ann}`).join("\n"),
    [3, 2, 0, "body"],
  ],
  [
    "payloads that are no objects",
    [ann, ann, "undefined", "null", "[]", `[${ann}]`].map((body) => `INFO body: ${body}\nINFO cache null`).join("\n"),
    [6, 4, 0, ""],
  ],
  [
    "an empty and a printed value in Docker's file",
    lines(...[`got ${ann}`, "got {}", "got { id: 1 }"].map((log) => ({ log }))),
    [3, 2, 0, "log"],
  ],
  ["a log whose lines are indented", `  app:api got ${ann} +0ms\n  app:api got ${bad} +2ms`, [2, 1, 0, ""]],
  ["one with a colon before each value", ` INFO body: ${ann}\n WARN body: ${bad}`, [2, 1, 0, ""]],
  ["one below a line that is not", `started\n got ${ann}\n got ${bad}`, [2, 1, 0, ""]],
  ["a value that was made a string", `got ${ann}\ngot ${ann}\ngot [object Object]\nsee [object Object]`, [3, 0, 1, ""]],
  [
    "a payload inside what was printed in Docker's file",
    lines(...[`req ${inspect({ body: ANN })}`, "req {", `  body: ${inspect(BAD)}`, "}"].map((log) => ({ log }))),
    [2, 1, 0, "log.body"],
  ],
  [
    "a list inside what was printed in Docker's file",
    lines(...Array(2).fill({ log: `batch ${inspect({ users: [ANN, BAD] })}` })),
    [4, 2, 0, "log.users[]"],
  ],
  [
    "long lines that Docker has cut into pieces",
    lines(
      ...[ANN, BAD].flatMap((user) =>
        `${JSON.stringify({ ...user, note: "a b ".repeat(9000) })}\n`.match(/.{1,16384}/gs).map((log) => ({ log })),
      ),
    ),
    [2, 1, 0, "log"],
  ],
  [
    "other values in Docker's file",
    lines(
      ...["config { port: 80 }", `got ${ann}`, 'pool {"idle":1}', "got { x: 1 }", "got undefined"].map((log) => ({
        log,
      })),
    ),
    [3, 2, 0, "log"],
  ],
  [
    "values over several lines of Docker's file, one cut off",
    lines(
      ...[
        "got {",
        "  id: 1,",
        "  name: 'A'",
        "}",
        "got {",
        "  id: 2,",
        "up",
        "got {",
        '  "id": 3',
        "}",
        "  at main",
      ].map((line) => ({ log: `${line}\n`, stream: "stdout" })),
    ),
    [3, 1, 1, "log"],
  ],
  [
    "printed values in CloudWatch's events",
    {
      at: "events[].message",
      text: JSON.stringify({
        events: ["START", "10:00\tINFO\t{\r  id: 1,\r  name: 'A'\r}\n", "INFO {'id': None, 'name': 'B'}"].map(
          (message) => ({ message }),
        ),
      }),
    },
    [2, 1, 0, "events[].message"],
  ],
  ["logfmt with other lines", "level=info id=1 name=Ann\nlevel=info msg=up\nlevel=info id=2 name=Bo", [2, 2, 0, ""]],
  [
    "a log whose payloads start late",
    `${"10:00:00 GET /health 200\n".repeat(5000)}INFO got ${ann}\nINFO got ${bad}`,
    [2, 1, 0, ""],
  ],
  ["a key with dots", lines({ "req.body": ANN }, { "req.body": BAD }), [2, 1, 0, '["req.body"]']],
  ["a log", `10:00:01 INFO up\n10:00:02 INFO POST /u ${ann} 201\n10:00:03 WARN POST /u ${bad} 400`, [2, 1, 0, ""]],
  ["a log without times", `body ${ann}\nbody ${bad}`, [2, 1, 0, ""]],
  ["a log that is YAML too", `info: saved ${ann}\ninfo: saved ${bad}`, [2, 1, 0, ""]],
  ["Python's log", "INFO:root:got {'id': 1, 'name': 'A'}\nINFO:root:got {'id': None, 'name': 'B'}", [2, 1, 0, ""]],
  ["console.log in a loop", "{ id: 1, name: 'A' }\n{ id: '2', name: 'B' }", [2, 1, 0, ""]],
  ["logfmt", "level=info id=1 name=Ann\nlevel=info id=2 name=Bo", [2, 2, 0, ""]],
  ["CSV", "id,name\n1,Ann\n2,Bo,extra\n3,Cy", [3, 2, 1, ""]],
  [
    "CSV with a column of JSON",
    `at,body\n1,"${ann.replaceAll('"', '""')}"\n2,"${bad.replaceAll('"', '""')}"`,
    [2, 1, 0, "body"],
  ],
  [
    "a log under a banner with a comma",
    `Attaching to api, db\napi | ${bad}\napi | ${ann}\napi | ${ann}`,
    [3, 1, 0, ""],
  ],
  ["a log whose prefix ends in a bar", `db | ready\napi | ${bad}\napi | ${ann}`, [2, 1, 0, ""]],
  ["JSON Lines in a fence", `\`\`\`json\n${ann}\n${bad}\n\`\`\``, [2, 1, 0, ""]],
  ["an array in a file of JSON Lines", { text: `[${ann},${bad}]`, format: "jsonl" }, [2, 1, 0, ""]],
  ["a log that lost a line break", `INFO got ${ann}\nINFO got ${ann}INFO got ${bad}`, [3, 1, 0, ""]],
  [
    "a log with other values",
    `INFO got ${ann}\nDEBUG pool {"idle":1}\nINFO got ${ann}\nINFO got {"x":1}`,
    [3, 1, 0, ""],
  ],
  ["a log that is cut at both ends", `"name":"A"} 200\nINFO got ${ann}\nINFO got ${bad}\nINFO got {`, [4, 1, 2, ""]],
  [
    "nginx's log",
    [ann, bad].map((body) => `[10:00:00] "POST /u" "${body.replaceAll('"', "\\x22")}"`).join("\n"),
    [2, 1, 0, ""],
  ],
  ["keys and values from Kafka", `{"k":1}\t${ann}\n{"k":2}\t${bad}`, [2, 1, 0, ""]],
  ["a psql table", " id | name\n----+-----\n  1 | Ann\n  2 | Bo\n(2 rows)", [2, 2, 0, ""]],
  [
    "a request beside a fuller response",
    lines(...Array(2).fill({ res: { body: ANN }, req: { body: BAD } })),
    [2, 2, 0, "req.body"],
  ],
  [
    "batches",
    lines({ Records: [{ body: ann }, { body: bad }] }, { Records: [{ body: bad }] }),
    [3, 2, 0, "Records[].body"],
  ],
  [
    "a payload after much else",
    lines(...Array(4000).fill({ msg: "Still starting up" }), { body: BAD }),
    [1, 1, 0, "body"],
  ],
  [
    "a list inside one value",
    { text: JSON.stringify({ events: [ANN, BAD] }, null, 1), at: "events[]" },
    [2, 1, 0, "events[]"],
  ],
  ["a JSON array on request", { text: `[${ann},${bad}]`, each: true }, [2, 1, 0, ""]],
  ["a YAML list on request", { text: "- { id: 1, name: A }\n- { id: x, name: B }", each: true }, [2, 1, 0, ""]],
  ["a JavaScript list on request", { text: "const rows = [{ id: 1, name: 'A' }, {}];", each: true }, [2, 1, 0, ""]],
  ["one value with a path", { text: JSON.stringify({ a: BAD }, null, 2), at: "a" }, [1, 1, 0, "a"]],
  [
    "a named value in a log",
    { text: `INFO in=${ann} out=${bad}\nINFO out=${bad}\nINFO in=${ann}`, at: "in" },
    [2, 0, 0, "in"],
  ],
])("%s holds records, and so does a link to it", async (_, input, expected) => {
  const report = await check(USER, input);
  expect(summary(report)).toEqual(expected);
  const inputs = [typeof input === "string" ? { text: input } : input];
  const [again] = await runSnippet(pinSnippet({ ...snippetOf(USER), inputs }, report), host);
  expect(summary(again)).toEqual(expected);
});

test.each([
  ["a JSON array", USER, `[\n${ann},\n${bad}\n]`],
  ["one that is cut off", USER, `[\n${ann},\n${bad},\n${ann}`],
  ["a broken object", USER, `{\na: ${ann},\nb: ${bad},\nc: ${ann}`],
  ["one without indents or commas", USER, `{\n"a": [\n${ann}\n${bad}\n${ann}\n]\n}`],
  ["half-typed code", USER, `const a = ${ann};\nconst b = ${bad};\n[a,`],
  ["a request and its response", USER, `INFO got ${ann}\nINFO sent {"ok":true}`],
  ["YAML with values in braces", `z.object({ a: ${USER}, b: ${USER} })`, `a: ${ann}\nb: ${bad}`],
  ["one row", USER, "id,name\n1,Ann"],
  ["JSON Lines for a list", `z.array(${USER})`, `${ann}\n${bad}`],
  ["a logged list and its response", `z.array(${USER})`, `INFO got [${ann}]\nINFO sent {"ok":true}`],
  ["a log for anything", "z.unknown()", `INFO got [${ann}]\nINFO got [${bad}]\nINFO got [${ann}]`],
  ["JSON Lines for anything", "z.unknown()", `${ann}\n${bad}`],
  ["CSV for a string", "z.string()", "id,name\n1,Ann\n2,Bo"],
  ["a link's one value of a log", USER, { text: `INFO ${ann}\nINFO ${bad}`, format: "js", variant: "logged" }],
  ["what the user has joined", USER, { text: `${ann}\n${bad}`, each: false }],
])("%s is one value", async (_, code, input) => {
  expect((await check(code, input)).result.records).toBeUndefined();
});

test("the counts, causes and lines are those that Zod gives for each record", async () => {
  const code = `z.object({ id: z.int().min(0), tags: z.array(z.string().max(2)), kind: z.enum(["a", "b"]).optional() })`;
  const schema = new Function("z", `return ${code}`)(z);
  const any = fc.constantFrom(1, -1, 0.5, "a", "long", null, [], ["a", "long", "longer", 1]);
  const list = fc.array(fc.record({ id: any, tags: any, kind: any }, { requiredKeys: ["id"] }), {
    minLength: 2,
    maxLength: 40,
  });
  await fc.assert(
    fc.asyncProperty(list, async (values) => {
      const { records, issues, causes } = (
        await check(code, lines(...values.map((body) => ({ req: { body } }))).concat("\n"), {})
      ).result;
      const real = values.flatMap((value, index) =>
        (schema.safeParse(value).error?.issues ?? []).map(({ path, message }) => ({ path, message, line: index + 1 })),
      );
      expect(issues).toMatchObject(real);
      expect(records).toMatchObject({ total: values.length, invalid: new Set(real.map(({ line }) => line)).size });
      expect(causes.reduce((sum, { count }) => sum + count, 0)).toBe(real.length);
      for (const { path, first, count, lines: own } of records.causes) {
        const alike = real.filter((issue) => foldedPath(issue.path) === path && issue.message === first.message);
        expect([count, own]).toEqual([alike.length, [...new Set(alike.map(({ line }) => line))].slice(0, 10)]);
      }
    }),
    { seed: Number(process.env.ZODLAB_SEED ?? 1), numRuns: Number(process.env.ZODLAB_RUNS ?? 25) },
  );
});

test("what console.log printed has the same verdicts in Docker's file as in Zod", async () => {
  const code = "z.object({ id: z.number(), name: z.string().max(40), more: z.object({ tags: z.array(z.string()) }) })";
  const schema = new Function("z", `return ${code}`)(z);
  const name = fc.oneof(fc.constantFrom(null, undefined, "} {", "a: 1\n".repeat(30)), fc.string({ maxLength: 60 }));
  const more = fc.record({ tags: fc.array(name, { maxLength: 8 }) }, { noNullPrototype: true });
  const body = fc.record({ id: fc.constantFrom(1, "1", 2n), name, more }, { noNullPrototype: true });
  await fc.assert(
    fc.asyncProperty(fc.array(body, { minLength: 2, maxLength: 10 }), async (bodies) => {
      const printed = bodies.flatMap((one) => ["POST /users", ...`body ${inspect(one)}`.split("\n")]);
      const report = await check(code, lines(...printed.map((line) => ({ log: `${line}\n`, stream: "stdout" }))));
      const invalid = bodies.filter((one) => !schema.safeParse(one).success).length;
      expect(summary(report)).toEqual([bodies.length, invalid, 0, "log"]);
    }),
    { seed: Number(process.env.ZODLAB_SEED ?? 1), numRuns: Number(process.env.ZODLAB_RUNS ?? 25) },
  );
});

test.each([
  ["a log", (line) => line],
  ["Docker's file", (log) => JSON.stringify({ log })],
])("a notice says so if a value in %s was taken out of its quotes", async (_, written) => {
  const saysSo = async (last) => {
    const { notices } = await check(USER, [ann, ann, last].map((value) => written(`INFO got ${value}`)).join("\n"));
    return notices.some(({ text }) => text.includes("in quotes"));
  };
  expect([await saysSo(JSON.stringify(ann)), await saysSo(ann)]).toEqual([true, false]);
});

test("the schema is chosen by the payload's keys, and one for the list goes first", async () => {
  const code = `const User = ${USER};\nconst Order = z.object({ sku: z.string(), count: z.int() });`;
  expect((await check(code, `${lines({ body: ANN }, { body: BAD })}\n{"bo`)).outline.selected).toBe("User");
  expect((await check(`${code}\nconst Users = z.array(User);`, lines(ANN, BAD))).outline.selected).toBe("Users");
});

test.each([
  ["4.6.7", ""],
  ["4.6.7", "async"],
  ["3.25.76", "async"],
])("records share one run of the code, on Zod %s %s", async (zod, async) => {
  const code = `const seen = new Set();\nconst S = z.object({ id: z.number().refine(${async} (id) => seen.size < seen.add(id).size) });`;
  const ids = Array.from({ length: 70_000 }, (_, index) => ({ id: index === 69_000 ? 0 : index }));
  expect(rows(await check(code, ids.map((one) => JSON.stringify(one)).join("\n"), { zod }))).toEqual([["id", 69_001]]);
});

test.each([
  [
    "seen.size < seen.add(id).size",
    ["Line 3 passes by itself, so its failure at id depends on the records before it."],
  ],
  ["id > 1", []],
])("a failure of %s is said to need the earlier records only if it does", async (rule, expected) => {
  const code = `const seen = new Set();\nconst S = z.object({ id: z.number().refine((id) => ${rule}) });`;
  const { result } = await check(code, lines({ id: 1 }, { id: 2 }, { id: 1 }));
  expect([result.status, result.notices.map(({ text }) => text)]).toEqual(["invalid", expected]);
});

test("a MySQL table is read without its query, its frame and its padding", async () => {
  const frame = "+----+------+";
  const table = [
    "mysql> select id, name from users;",
    frame,
    "| id | name |",
    frame,
    "|  1 | Ann  |",
    "| 22 | Bo   |",
    frame,
  ];
  const report = await check(
    "z.object({ id: z.string().max(1), name: z.string().max(3) })",
    `${table.join("\n")}\n2 rows in set (0.00 sec)`,
  );
  expect([summary(report), rows(report)]).toEqual([[2, 1, 0, ""], [["id", 6]]]);
});

test("a logger's own fields do not make its line the payload", async () => {
  const line = { level: "info", message: "chat", payload: { channel: "a", message: "hi" } };
  const code = "z.object({ channel: z.string(), message: z.string(), level: z.number().optional() })";
  expect(summary(await check(code, lines(line, line)))).toEqual([2, 0, 0, "payload"]);
});

test("a quoted empty cell is a row in a table of one column", async () => {
  const input = { text: 'name\nAnn\n""\n\nBo', format: "csv" };
  expect(rows(await check("z.object({ name: z.string().min(1) })", input))).toEqual([["name", 3]]);
});

test("the items of a list inside a document have their own lines", async () => {
  const text = JSON.stringify({ hits: [{ source: ANN }, { source: BAD }] }, null, 1);
  const report = await check(USER, { text, at: "hits[].source" });
  const [{ line, ranges }] = report.result.issues;
  expect(rows(report)).toEqual([["id", 9]]);
  expect([line, text.slice(ranges[0].start, ranges[0].end)]).toEqual([11, '"2"']);
});

test("a record that throws or hangs is reported by its line, and the rest are checked", async () => {
  const code = `z.object({ id: z.number().refine((id) => { while (id === 300 || id === 302); return id === 7 ? null.x : id !== 400; }) })`;
  const report = await check(
    code,
    lines(...Array.from({ length: 500 }, (_, index) => ({ id: index + 1 }))),
    {},
    { limitMs: 700 },
  );
  expect(rows(report)).toEqual([
    ["timeout", 300, 302],
    ["threw", 7],
    ["id", 400],
  ]);
  expect(summary(report)).toEqual([500, 4, 0, ""]);
  expect(report.notices.map(({ text }) => text).join()).toContain("started again");
});

test("slow records do not add up to a timeout", async () => {
  const code = "z.object({ id: z.number().refine(() => new Promise((done) => setTimeout(done, 5, true))) })";
  const report = await check(code, lines(...Array(300).fill({ id: 1 })), {}, { limitMs: 700 });
  expect([report.result.status, report.notices.length]).toEqual(["valid", 1]);
});

test("a record that needs a missing import blocks the whole", async () => {
  const code =
    'import { taken } from "./db";\nconst S = z.object({ id: z.number().refine((id) => id < 2 || taken(id)) });';
  const { status, problem } = (await check(code, lines({ id: 1 }, { id: 2 }))).result;
  expect([status, problem.message]).toEqual(["blocked", expect.stringContaining("line 2 needs it")]);
});

test("keys and messages that are data leave room for a cause that occurs once", async () => {
  const code = `z.object({ rare: z.boolean(), by: z.record(z.string(), z.number()), word: z.string().refine(() => false, { error: ({ input }) => "No " + input.toUpperCase() }) })`;
  const word = (index) => [...String(index)].map((digit) => "abcdefghij"[digit]).join("");
  const values = Array.from({ length: 3000 }, (_, index) => ({
    rare: index < 2999 || 1,
    by: { [`k${index}`]: "1" },
    word: word(index),
  }));
  const report = await check(code, lines(...values));
  expect(rows(report)).toContainEqual(["rare", 3000]);
  expect(report.result.records.causes[0]).toMatchObject({ path: "by[]", records: 3000 });
  expect(report.result.records.unlistedIssues).toBe(0);
});

test("a union's failures are told apart by the nearest branch", async () => {
  const code =
    'z.union([z.object({ kind: z.literal("a"), x: z.number() }), z.object({ kind: z.literal("b"), y: z.string() })])';
  const { causes } = (await check(code, lines({ kind: "a", x: "1" }, { kind: "b", y: 1 }))).result.records;
  expect(causes.map(({ nearest }) => nearest.split(":")[0])).toEqual(["x", "y"]);
});

test("an exported test has one record that passes and one for each cause", async () => {
  const snippet = {
    ...snippetOf(`const User = ${USER};`),
    inputs: [{ name: "log", text: lines(ANN, BAD, BAD, { id: 4 }) }],
  };
  const exported = JSON.stringify(await toolsOn(host).exportTest(caseOf(snippet)));
  expect(exported.match(/log, line \d/g)).toEqual(["log, line 1", "log, line 2", "log, line 4"]);
});

test("a fix does not count a record that then fails as a repeat", async () => {
  const code =
    "const seen = new Set();\nconst S = z.object({ id: z.number().refine((id) => seen.size < seen.add(id).size) });";
  const at = code.indexOf("number()");
  const subject = caseOf(snippetOf(code, lines({ id: 1 }, { id: "1" }, { id: "2" })));
  const coerce = { file: 0, edits: [{ start: at, end: at, text: "coerce." }] };
  expect(await toolsOn(host).countMended(subject, [coerce])).toEqual([{ mended: 1, failing: 2 }]);
});

test("a fix says so if a record that passed then fails as a repeat", async () => {
  const code =
    "const seen = new Set();\nconst S = z.object({ id: z.number().refine((id) => seen.size < seen.add(id).size) });";
  const at = code.indexOf("number()");
  const subject = caseOf(snippetOf(code, lines({ id: "1" }, { id: 1 }, { id: "2" })));
  const coerce = { file: 0, edits: [{ start: at, end: at, text: "coerce." }] };
  expect(await toolsOn(host).countMended(subject, [coerce])).toEqual([{ mended: 2, failing: 2, broken: 1 }]);
});

test("a fix that makes the check end early does not count the records that were never reached", async () => {
  const code = "const S = z.object({ id: z.number().refine((id) => { while (id === 0); return true; }) });";
  const at = code.indexOf("number()");
  const ids = ["1", ...Array(LIMITS.hangs).fill("0"), "x", "y"];
  const subject = caseOf(snippetOf(code, lines(...ids.map((id) => ({ id })))));
  const coerce = { file: 0, edits: [{ start: at, end: at, text: "coerce." }] };
  expect(await toolsOn(host).countMended(subject, [coerce], 300)).toEqual([
    { mended: 1, failing: ids.length, upToLine: LIMITS.hangs + 1 },
  ]);
});
