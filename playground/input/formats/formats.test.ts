import { expect, test } from "vitest";
import { readInput } from "../../../tests/support/run";
import { formatOfFile, formatOfMediaType } from "./index";

test.each([
  ["tsconfig.jsonc", "js"],
  ["logs/day.ndjson", "jsonl"],
  [".env.production", "env"],
  [".env.yaml", "yaml"],
  ["EXPORT.TSV", "csv"],
  ["notes.txt", undefined],
])("the file %s is read as %s", (name, format) => expect(formatOfFile(name)).toBe(format));

test.each([
  ["application/problem+json; charset=utf-8", "js"],
  ["application/x-ndjson", "jsonl"],
  ["application/x-www-form-urlencoded", "query"],
  ["text/html", undefined],
])("a body of type %s is read as %s", (type, format) => expect(formatOfMediaType(type)).toBe(format));

test("an input in a format that only a later release knows is detected instead", async () => {
  expect((await readInput("a:\n  - 1", "hjson")).format).toBe("yaml");
});
