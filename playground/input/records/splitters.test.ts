import { inspect } from "node:util";
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { isJsonText } from "../formats/json";
import { textOf } from "./chunks";
import { valueOfEntry } from "./entry";
import { csvRows, JSON_ARRAY, jsonLines, logLines } from "./layouts";

const SETTINGS = { seed: Number(process.env.ZODLAB_SEED ?? 1), numRuns: Number(process.env.ZODLAB_RUNS ?? 150) };
const text = fc.string({ unit: fc.constantFrom(..."ab {}[]\",;:\\\n'é€😀"), maxLength: 8 });
const field = fc.oneof(
  text,
  fc.integer(),
  fc.boolean(),
  fc.array(fc.record({ x: text }, { noNullPrototype: true }), { maxLength: 2 }),
);
const records = fc.array(fc.record({ id: fc.nat(), a: field, b: field }, { noNullPrototype: true }), {
  minLength: 1,
  maxLength: 8,
});
const step = fc.integer({ min: 1, max: 60 });

function split(layout, whole, size = whole.length) {
  const splitter = layout.splitter();
  const entries = [];
  for (let at = 0; at < whole.length; at += size) entries.push(...splitter.push(whole.slice(at, at + size)));
  return [...entries, ...splitter.end()];
}

const valuesOf = (entries) => entries.flatMap((entry) => valueOfEntry(entry) ?? []);
const json = (value, indent?) => JSON.stringify(value, null, indent);
const asLog = (whole) => logLines(whole, { keys: ["id", "a", "b"], takesLists: false });
const logged = (print) => (list) => list.map((one) => `10:00:00 [INFO] ${print(one)}\n    at main (a.js:1)`).join("\n");
const prefixed = (print, prefix) => (list) =>
  list
    .flatMap((one) => [...print(one).split("\n"), "GET /health 200"])
    .map((line, index) => prefix(index) + line)
    .join("\n");

test.each([
  ["JSON Lines", jsonLines, (list) => list.map((one) => json(one)).join("\n")],
  ["with Windows line breaks and blank lines", jsonLines, (list) => list.map((one) => `${json(one)}\r\n\r\n`).join("")],
  ["without line breaks", jsonLines, (list) => list.map((one) => json(one)).join("")],
  ["what jq prints", jsonLines, (list) => list.map((one) => json(one, 2)).join("\n")],
  ["a JSON array", () => JSON_ARRAY, (list) => json(list)],
  ["an indented JSON array", () => JSON_ARRAY, (list) => json(list, 2)],
  ["a log with JSON", asLog, logged((one) => `{"pid":1} body=${json(one)} status=400`)],
  ["a log with quoted JSON", asLog, logged((one) => `body=${json(json(one))}`)],
  ["a log with printed objects", asLog, logged((one) => `got ${inspect(one, { depth: 9, breakLength: 30 })}`)],
  [
    "indented JSON behind times",
    asLog,
    prefixed(
      (one) => json(one, 2),
      (index) => `2026-03-14T09:10:07.${index}Z `,
    ),
  ],
  [
    "printed objects behind a name",
    asLog,
    prefixed(
      (one) => `got ${inspect(one, { depth: 9, breakLength: 30 })}`,
      () => "[pod/api-7d9f/api] ",
    ),
  ],
  [
    "the same in colour",
    asLog,
    prefixed(
      (one) => inspect(one, { depth: 9, breakLength: 30 }),
      () => "\u001b[36mapi-1  | \u001b[0m",
    ),
  ],
])("%s gives its values back, wherever the pieces end", (_, layoutOf, write) => {
  fc.assert(
    fc.property(records, step, (list, size) => {
      const whole = write(list);
      const entries = split(layoutOf(whole), whole, size).filter((entry) => valueOfEntry(entry));
      expect(valuesOf(entries)).toEqual(list);
      for (const { offset, source, line } of entries) {
        expect(whole.slice(offset, offset + source.length)).toBe(source);
        expect(whole.slice(0, offset).split("\n")).toHaveLength(line);
      }
    }),
    SETTINGS,
  );
});

test.each([
  ["JSON Lines", jsonLines, (one) => json(one)],
  ["indented JSON Lines", jsonLines, (one) => `  ${json(one)}`],
  ["a log", asLog, (one) => `INFO ${json(one)}`],
])("in %s, a line that is cut off anywhere takes no other with it", (_, layoutOf, write) => {
  fc.assert(
    fc.property(records, fc.nat(), fc.nat(), (list, which, where) => {
      const lines = list.map(write);
      const index = which % list.length;
      const start = lines[index].indexOf("{") + 2;
      lines[index] = lines[index].slice(0, start + (where % (lines[index].length - start)));
      const entries = split(layoutOf(lines.join("\n")), lines.join("\n"));
      expect(entries.map(({ line }) => line)).toEqual(list.map((_, position) => position + 1));
      expect(valuesOf(entries)).toEqual(list.toSpliced(index, 1));
    }),
    SETTINGS,
  );
});

test("a table gives the rows that Papa Parse wrote", async () => {
  const rows = fc.array(fc.record({ id: fc.nat().map(String), a: text, b: text }, { noNullPrototype: true }), {
    minLength: 1,
  });
  await fc.assert(
    fc.asyncProperty(
      rows,
      fc.constantFrom(",", ";", "\t"),
      fc.constantFrom("\n", "\r\n"),
      step,
      async (list, delimiter, newline, size) => {
        const whole = Papa.unparse(list, { delimiter, newline });
        expect(valuesOf(split(await csvRows(whole, ["id", "a", "b"]), whole, size))).toEqual(list);
      },
    ),
    SETTINGS,
  );
});

test("a row with an open quote takes no other with it", async () => {
  const whole = 'id,a\n1,"cut\n2,plain\n3,"quoted"\n4,"cut again\n5,last\n';
  const entries = split(await csvRows(whole, []), whole);
  expect(entries.map(({ line, problem }) => [line, problem !== undefined])).toEqual(
    [1, 2, 3, 4, 5].map((id) => [id + 1, id % 3 === 1]),
  );
});

test("a row that is cut off inside a cell of several lines is one record", async () => {
  const whole = 'id,a\n1,plain\n2,"Hi\n\nit says';
  expect(split(await csvRows(whole, []), whole).map(({ line, source }) => [line, source])).toEqual([
    [2, "1,plain"],
    [3, '2,"Hi\n\nit says'],
  ]);
});

test("a value in a log is never run", () => {
  const whole = "INFO { id: (globalThis.wasRun = 1) }\nINFO { id: [Object] }\nINFO { id: -1n, at: new Date(0) }";
  expect(split(asLog(whole), whole)).toMatchObject([
    { problem: "This holds code, and a record must be plain data." },
    { problem: expect.stringContaining("[Object]") },
    { value: [{ id: -1n, at: new Date(0) }] },
  ]);
  expect(globalThis.wasRun).toBeUndefined();
});

test.each(["utf8", "utf16le"] as const)(
  "%s is decoded whole, though its pieces end inside characters",
  async (encoding) => {
    const whole = "aé€😀".repeat(200_001);
    const bytes = Buffer.from(`\ufeff${whole}`, encoding);
    const pieces = async function* () {
      for (let at = 0; at < bytes.length; at += 99_991) yield bytes.subarray(at, at + 99_991);
    };
    let decoded = "";
    for await (const piece of textOf(pieces())) decoded += piece;
    expect(decoded === whole).toBe(true);
  },
);

test("a long list is JSON exactly when JSON.parse says so", () => {
  const whole = json(
    Array.from({ length: 30_000 }, (_, id) => ({ id, note: id % 9000 === 1 ? "},{" : "x".repeat(30) })),
  );
  const cut = whole.indexOf("},{", 100_000);
  const spoilt = [
    whole.slice(0, -1),
    `${whole}]`,
    whole.replace(/}]$/, "},]"),
    `${whole.slice(0, cut)}}],{${whole.slice(cut + 3)}`,
  ];
  expect([whole, ...spoilt].map(isJsonText)).toEqual([true, false, false, false, false]);
});

test("a character that was cut in half does not change how later pieces are decoded", async () => {
  const pieces = async function* () {
    yield Buffer.concat([Buffer.from([0xc3]), Buffer.alloc(600_000, "a")]);
    yield Buffer.from("é");
  };
  let decoded = "";
  for await (const piece of textOf(pieces())) decoded += piece;
  expect(decoded.at(-1)).toBe("é");
});
