import { parse as parseEnv } from "dotenv";
import fc from "fast-check";
import { dump as toYaml } from "js-yaml";
import Papa from "papaparse";
import { quote } from "shell-quote";
import { stringify as toToml } from "smol-toml";
import { expect, test } from "vitest";
import { readInput } from "../../tests/support/run";
import { evaluate } from "../../tests/support/snippets";
import { chooseReading } from "./choose-reading";
import { gatherReadings } from "./read";
import { InputError } from "./reading";

// Each format is written by a library that is not ours, and must be detected and read back equal.

const key = fc.stringMatching(/^[a-z][a-z0-9_]{0,6}$/);
const text = fc.oneof(fc.string(), fc.string({ unit: fc.constantFrom(..."aé 1,;:=&#\"'\n\t{}[]-\\") }));
const objectOf = (value) => fc.dictionary(key, value, { minKeys: 2, maxKeys: 4, noNullPrototype: true });
const scalar = fc.oneof(text, fc.integer(), fc.boolean());
const data = objectOf(fc.oneof(scalar, fc.array(scalar, { maxLength: 3 }), objectOf(scalar)));
const rows = fc.uniqueArray(key, { minLength: 2, maxLength: 4 }).chain((keys) =>
  fc.array(
    fc.record(Object.fromEntries(keys.map((name) => [name, text.filter((cell) => cell.trim() !== "")])), {
      noNullPrototype: true,
    }),
    { minLength: 1, maxLength: 4 },
  ),
);
const variables = fc.dictionary(fc.stringMatching(/^[A-Z][A-Z_]{0,6}$/), fc.string(), {
  minKeys: 2,
  maxKeys: 4,
  noNullPrototype: true,
});

async function readBack(written, value) {
  const keys = Array.isArray(value) ? Object.keys(value[0]).map((name) => `[]${name}`) : Object.keys(value);
  const kinds = [typeof value === "string" ? "string" : Array.isArray(value) ? "array" : "object"];
  let { reading } = chooseReading(await gatherReadings(written), {}, { kinds, keys, names: [] });
  // A first line such as `a: 0,` is also a field without its braces. That reading must own up, and YAML can be chosen.
  if (/^\w+: [^"'\n]+,\n/.test(written) && reading.format !== "yaml") {
    expect(reading instanceof InputError || reading.notices.length > 0, written).toBe(true);
    reading = await readInput(written, "yaml");
  }
  if (reading instanceof InputError) throw new Error(`${reading.message}\n${written}`);
  const { program } = reading;
  const read =
    program.kind === "code"
      ? (await evaluate(`() => { ${program.code}\n}`)())[0]
      : program.kind === "json"
        ? JSON.parse(program.text)
        : structuredClone(program.value);
  expect(read, written).toEqual(value);
}

const json = JSON.stringify;

test.each([
  ["JSON", data, (value) => json(value, null, 2)],
  ["JSON Lines", fc.array(data, { minLength: 2 }), (list) => list.map((item) => json(item)).join("\n")],
  ["jq output", fc.array(data, { minLength: 2 }), (list) => list.map((item) => json(item, null, 2)).join("\n")],
  ["fields", data, (value) => json(value, null, 2).slice(1, -1)],
  ["YAML", data, (value) => toYaml(value)],
  ["front matter", data, (value) => `---\n${toYaml(value)}---\n\n# Title\n\nSome text.\n`],
  ["TOML", data, (value) => toToml(value)],
  ...[",", ";", "\t"].map((delimiter) => [
    `CSV with ${json(delimiter)}`,
    rows,
    (list) => Papa.unparse(list, { delimiter }),
  ]),
  ["a query string", objectOf(text), (value) => String(new URLSearchParams(value))],
  ["a log line", data, (value) => `2026-01-02T10:00:00Z [main] INFO saved ${json(value)}`],
  ["a code fence", data, (value) => `Here it is:\n\`\`\`json\n${json(value)}\n\`\`\`\nThanks.`],
  ["cURL", data, (value) => `curl /u -H 'content-type: application/json' --data-raw ${quote([json(value)])}`],
  ["fetch", data, (value) => `fetch("/u", ${json({ body: json(value), method: "POST" })});`],
  ["HTTP", data, (value) => `POST /u HTTP/1.1\r\nContent-Type: application/json\r\n\r\n${json(value)}`],
  [
    "text",
    fc.oneof(
      fc.emailAddress().filter((address) => /^\w/.test(address)),
      fc.uuid(),
      fc.webUrl({ withQueryParameters: true }),
    ),
    (value) => value,
  ],
])("%s", (_, values, write) =>
  fc.assert(
    fc.asyncProperty(values, (value) => readBack(write(value), value)),
    { seed: 13, numRuns: 150 },
  ),
);

test(".env gives what dotenv gives", () =>
  fc.assert(
    fc.asyncProperty(variables, async (values) => {
      const written = Object.entries(values)
        .map((pair) => pair.join("="))
        .join("\n");

      await readBack(written, parseEnv(written));
    }),
    { seed: 13, numRuns: 400 },
  ));
