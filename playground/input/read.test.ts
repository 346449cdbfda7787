import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readInput } from "../../tests/support/run";
import { evaluate } from "../../tests/support/snippets";
import { printValue } from "../report/values/print-value";
import { positionAt } from "../text/position";
import { InputError, locate } from "./reading";

const SEEDED = { seed: 20261221, numRuns: 400 };

async function read(text, format) {
  const reading = await readInput(text, format);
  if (reading instanceof InputError) throw reading;
  const { program } = reading;
  if (program.kind === "data") return program.value;
  return program.kind === "json"
    ? JSON.parse(program.text)
    : (await evaluate(`() => { "use strict"; ${program.code}\n}`)())[0];
}

describe("reads", () => {
  test.each([
    ["no-break spaces", '{\u00a0"a":\u00a0"x\u00a0y"}', { a: "x\u00a0y" }],
    ["curly quotes around an apostrophe", "{“a”: “it’s // fine”, ‘b’: ‘c’}", { a: "it’s // fine", b: "c" }],
    ["a trailing semicolon", "[1, 2];", [1, 2]],
    ["several declarations", "const n = 2;\nexport const list: number[] = [n] as const;", [2]],
    ["a default export", "export default ({ a: 1 }) satisfies object;", { a: 1 }],
    [
      "Python tuples, sets and None",
      "{'a': (1, 2), 'b': (3,), 'c': {'x'}, 'd': None, 'e': 'None'}",
      { a: [1, 2], b: [3], c: new Set(["x"]), d: null, e: "None" },
    ],
    [
      "a Python datetime",
      "[datetime.datetime(2026, 5, 1, 8, 0, tzinfo=datetime.timezone.utc)]",
      [new Date("2026-05-01T08:00:00Z")],
    ],
    [
      "console.log with labels",
      "User { tags: Set(2) { 'a', 'b' }, m: Map(0) {}, o: [Object: null prototype] { n: 1n } }",
      { tags: new Set(["a", "b"]), m: new Map(), o: { n: 1n } },
    ],
    ["code that only looks like Python", "((a, b) => [a, b])(1, 2)", [1, 2]],
    [
      "YAML with a mark, CRLF and no-break spaces",
      "\ufeffa:\r\n\u00a0\u00a0b:\u00a0x\u00a0y\r\n",
      { a: { b: "x\u00a0y" } },
    ],
    ["an assignment", "data = {'a': '\\U0001f600'}", { a: "😀" }],
    ["a URL in a one-line .env", "DB=postgres://h/db?ssl=true&x=1", { DB: "postgres://h/db?ssl=true&x=1" }],
    ["curly quotes in YAML and .env", "name: “Ann”\nsaid: a “b”", { name: "Ann", said: "a “b”" }],
    ["a no-break space in a YAML block", "t: |\n  Prix:\u00a010\n", { t: "Prix:\u00a010\n" }],
    ["a YAML list over two lines", "tags: [a,\n  b]", { tags: ["a", "b"] }],
    ["YAML with old Mac line endings", "a: 1\rb: 2\r", { a: 1, b: 2 }],
    ["a YAML list", "- 1\n- no\n", [1, "no"]],
    ["a multi-line .env value", 'KEY="a\nb" # note\nEMPTY=\n', { KEY: "a\nb", EMPTY: "" }],
    ["a URL", "https://example.com/shop?tag[]=a&q=#top", { tag: ["a"], q: "" }],
    ["JSON Lines of arrays", "[1]\n[0]\n", [[1], [0]]],
  ])("%s", async (_, text, value) => expect(await read(text)).toStrictEqual(value));

  test.each(['{"__proto__": 1}', '{"__proto__": 1,}', "__proto__: 1", "?__proto__=1", "__proto__=1\nB=2"])(
    "__proto__ as a key in %s",
    async (text) => {
      expect(Object.keys(await read(text))).toContain("__proto__");
    },
  );
});

test.each([
  ["a missing comma", '{\n  "a": 1\n  "b": 2\n}', 3, 3],
  ["a missing brace", '{"a": 1', 1, 8],
  ["a doubled comma", '{"a": 1,, "b": 2}', 1, 9],
  ["a lost backslash", '{"re": "\\d+"}', 1, 9],
  ["a phone number without quotes", '{"phone": 555-1234}', 1, 11],
  ["a missing comma after a string", '["a" ["b"]]', 1, 6],
  ["a datetime with an offset", "[datetime.datetime(2024, 1, 2, tzinfo=tzoffset('UTC+2', 7200))]", 1, 2],
  ["a bare date", '{"a": 2026-11-12}', 1, 7],
  ["two lists with no comma", "[[1] [0]]", 1, 6],
  ["a broken JSON line", '{"a":1}\n{"a":}', 2, 6],
  ["omitted items", "[ 1, ... 99 more items ]", 1, 6],
  ["a stray .env line", "A=1\noops I forgot\n", 2, 1],
  ["a row that is too long", "a,b\n1,2\n1,2,3\n", 3, 1],
  ["a TOML key without a value", "[t]\na = 1\nb =\n", 3, 4],
])("refuses %s at its place", async (_, text, line, column) => {
  const error = await readInput(text);
  expect(error).toBeInstanceOf(InputError);
  expect(positionAt(text, error.offset)).toEqual({ line, column });
});

test.each([
  ["JSON", '{"a": [1, {"b": 22}]}', ["a", 1, "b"], "22"],
  ["a missing key", '{"a": {"c": 1}}', ["a", "b"], '{"c": 1}'],
  ["Python", "{'x': True, 'a': (None, 22)}", ["a", 1], "22"],
  ["console.log", "Map(2) { 'x' => 1, 'a' => Set(1) { 22 } }", ["a", 0], "22"],
  ["a Zod 3 Map path", 'new Map([["x", 1], ["a", 22]])', [1, "value"], "22"],
  ["a name declared above", "const inner = { b: 22 };\nconst all = { a: inner };", ["a", "b"], "22"],
  ["fenced YAML", "```yaml\na:\n  - b: 22\n```", ["a", 0, "b"], "22"],
  ["JSON Lines", '{"b":1}\r\n\r\n{"b":22}', [1, "b"], "22"],
  [".env", "A=1\nexport B=22\n", ["B"], "22"],
  ["a query", "?a=1&a=22", ["a", 1], "22"],
  ["CSV", 'Title;\r\na;b\r\n"x;""y""";22\r\n', [0, "b"], "22"],
  ["TOML", "[[t]]\nb = 1\n[[t]]\nb = 22\n", ["t", 1, "b"], "22"],
  ["cURL", `curl /u -d '{"b":22}'`, ["b"], "22"],
  ["a coloured log line", "\u001b[32minfo\u001b[39m saved { b: \u001b[33m22\u001b[39m }", ["b"], "22"],
  ["front matter", "---\nb: 22\n---\nSome text.", ["b"], "22"],
])("locates an issue in %s", async (_, text, path, underlined) => {
  const [{ start, end }] = locate((await readInput(text)).root(), path);
  expect(text.slice(start, end)).toBe(underlined);
});

test.each(["{ a: 1, a: 2 }", "a: 1\na: 2", "A=1\nA=2", "{ a: 9007199254740993 }", "a: 9007199254740993"])(
  "warns of what %j loses",
  async (text) => {
    expect((await readInput(text)).notices).toEqual([expect.stringMatching(/appears again|loses digits/)]);
  },
);

test.each([
  ...["1/2/2024", "555-1234", "2024-12", "12/25", "+1-555-1234"].map((text) => [text, "would be read as arithmetic"]),
  ...["hello world", "ada@example.com", "https://example.com", "YWJjZA==", "007"].map((text) => [text, "in quotes"]),
  ["2024-01-15T10:00:00Z", "in quotes"],
  ['{"zip": 01234}', "cannot start with 0"],
  ['{\\"a\\":1}', "This JSON is escaped"],
  ['{"a": 1 "b": 2}', "comma is missing"],
  ['{"a": [1, 2}}', "A ] must come first"],
  ['{"a": "x\n"}', "not closed"],
  ['{"a": , "b": 1}', "value is missing"],
  ['{"a": https://example.com}', "in quotes"],
  ['{"a"=>1}', "Ruby"],
  ["{id=1, name=Ann}", "Java"],
  ["<user><id>1</id></user>", "XML"],
  ["map[id:1 name:Ann]", "Go"],
  ["Array\n(\n    [id] => 1\n)", "PHP"],
  ...["{a: Array(2), b: 1}", "(5) [1, 2, …]", "user: { tags: [Array] }", "{ at: Object }"].map((text) => [
    text,
    "left part of the value out",
  ]),
  ["curl -d @body.json /users", "Paste that file"],
  [
    "a: &a [1,1,1,1,1,1,1,1,1,1]\n" +
      [..."bcdefghi"].map((name, index) => `${name}: &${name} [${Array(10).fill(`*${"abcdefgh"[index]}`)}]`).join("\n"),
    "aliases stand for",
  ],
  ['[1, {"a":1}', "ends too early"],
  ["1, 2", "more than one value"],
])("names the cause when it refuses %s", async (text, cause) => {
  expect((await readInput(text)).message).toContain(cause);
});

test.each(["1/3", "5 - 3", "0.3-0.1", "2**53-1"])("still works out %s", async (text) => {
  expect(await read(text)).toBe(evaluate(text));
});

test("says that a + in a query string became a space", async () => {
  expect((await readInput("email=ada+x@example.com")).notices).toEqual([
    expect.stringContaining("+ is read as a space"),
  ]);
});

test("takes 1,000 levels, and names the limit past them or past 10 MB", async () => {
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
  expect(await readInput(nested(1000))).not.toBeInstanceOf(InputError);
  for (const text of [nested(1001), nested(100_000), `${nested(5000)};`])
    expect((await readInput(text)).message).toContain("1,000 levels");
  expect((await readInput(`"${"é".repeat(6e6)}"`)).message).toContain("the limit is 10 MB");
});

test.each([
  ["JavaScript", (depth) => `${"{a:".repeat(depth)}1${"}".repeat(depth)}`],
  ["Python", (depth) => `${"[".repeat(depth)}None${"]".repeat(depth)}`],
  ["YAML", (depth) => `${"- ".repeat(depth)}1`],
  ["TOML", (depth) => `[t]\na = ${"[".repeat(depth - 2)}${"]".repeat(depth - 2)}`],
])("%s takes 1,000 levels and no more", async (_, nested) => {
  expect(JSON.stringify(await read(nested(1000))).match(/[{[]/g)).toHaveLength(1000);
  expect((await readInput(nested(1001))).message).toContain("1,000 levels");
});

test("a line of slashes or of comments is read at once", async () => {
  expect(await read(`${"/".repeat(200)}\n${"/* a */ ".repeat(100)}[1]`)).toEqual([1]);
});

describe("properties", () => {
  const options = {
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    stringUnit: "binary",
  };

  test("a printed value reads back equal", () =>
    fc.assert(
      fc.asyncProperty(fc.anything({ ...options, withNullPrototype: true, withSparseArray: true }), async (value) => {
        fc.pre(printValue(value).length < 50_000);
        expect(await read(printValue(value))).toStrictEqual(value);
      }),
      SEEDED,
    ));

  test("console.log output reads back equal", () =>
    fc.assert(
      fc.asyncProperty(
        fc.anything({ ...options, withDate: false, key: fc.string().filter((key) => key !== "__proto__") }),
        async (value) => {
          expect(await read(inspect(value, { depth: null, maxArrayLength: null }))).toStrictEqual(value);
        },
      ),
      SEEDED,
    ));

  test("no text crashes a reader", () => {
    const pieces = fc.constantFrom(
      ..."{}[](),:=&?#-\"'`“”\n\\ ",
      "a",
      "1",
      "const ",
      "Map(1) ",
      "=>",
      "True",
      "*a",
      "&a ",
      "export ",
      "class ",
      "datetime.date(",
      "<0 empty items>",
      "as ",
      "<T>",
    );
    const text = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: pieces, maxLength: 14 }));
    return fc.assert(
      fc.asyncProperty(
        text,
        fc.constantFrom(undefined, undefined, "js", "jsonl", "yaml", "env", "query", "csv", "toml", "text"),
        async (typed, format) => {
          const reading = await readInput(typed, format);
          if (reading instanceof InputError) expect(reading.offset).toBeLessThanOrEqual(typed.length);
          else expect(reading.root()?.range.end ?? 0).toBeLessThanOrEqual(typed.length);
        },
      ),
      { ...SEEDED, numRuns: 6000 },
    );
  });
});

test("a CSV column without a name gets a notice", async () => {
  const reading = await readInput("Who,,Seats\nname,mail,n\nAda,a@b.c,2", "csv");
  expect(reading.notices.join()).toContain("has no name in the header");
});

test("TOML may end its lines with a carriage return, and a no-break space is named", async () => {
  expect((await readInput("a = 1\rb = 2", "toml")).program.value).toEqual({ a: 1, b: 2 });
  expect((await readInput("a =\u00a01", "toml")).message).toContain("no-break space");
});
