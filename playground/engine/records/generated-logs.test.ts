import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod";
import { host } from "../../../tests/support/run";
import { snippetOf } from "../../../tests/support/snippets";
import { runSnippet } from "../../node/run";

// Writes payloads as different loggers would, among other lines, and expects the verdicts that Zod gives the payloads.

const USER = "z.object({ id: z.number(), name: z.string() })";
const user = fc.record(
  { id: fc.constantFrom(1, 22, "3", null), name: fc.constantFrom("Ann", "a } b", "it's", 4) },
  { noNullPrototype: true },
);
const SUBJECTS = [
  [USER, user],
  [`${USER}.partial()`, user],
  [`z.array(${USER})`, fc.array(user, { minLength: 1, maxLength: 3 })],
];
const PRINTERS = {
  json: (value) => JSON.stringify(value),
  "indented JSON": (value) => JSON.stringify(value, null, 2),
  "console.log": (value) => inspect(value, { depth: null }),
  "console.log, over several lines": (value) => inspect(value, { depth: null, compact: false }),
};
const PREFIXES = ["10:00:01 got ", "2026-03-01T10:00:01Z INFO received: ", "[api] WARN body=", "INFO POST /users "];
const OTHER_LINES = ["10:00:02 INFO started", '10:00:02 INFO pool {"size":5}', "10:00:03 WARN slow [db] query"];
const FILES = {
  plain: (text) => text,
  Docker: (text) => text.replace(/.+/g, (line) => JSON.stringify({ log: `${line}\n`, stream: "stdout" })),
};

test.each(SUBJECTS)("a log has the verdicts that %s gives its payloads", async (code, payload) => {
  const schema = new Function("z", `return ${code}`)(z);
  const log = fc.record({
    payloads: fc.array(payload, { minLength: 3, maxLength: 8 }),
    wrappedAt: fc.option(fc.nat(2)),
    others: fc.array(fc.tuple(fc.nat(8), fc.constantFrom(...OTHER_LINES)), { maxLength: 3 }),
    prefix: fc.constantFrom(...PREFIXES),
    printer: fc.constantFrom(...Object.keys(PRINTERS)),
    file: fc.constantFrom(...Object.keys(FILES)),
    each: fc.constantFrom(true, undefined),
  });
  await fc.assert(
    fc.asyncProperty(log, async ({ payloads, wrappedAt, others, prefix, printer, file, each }) => {
      // A client that wraps its payload by mistake must not change how the other lines are read.
      const sent = payloads.map((body, index) => (index === wrappedAt ? { body } : body));
      const printed = sent.map((value) => prefix + PRINTERS[printer](value));
      for (const [index, line] of others) printed.splice(index, 0, line);
      // JSON Lines are one list to a schema for a list, unless records are asked for.
      const isList = file === "Docker" && Array.isArray(payloads[0]);
      const inputs = [{ text: FILES[file](printed.join("\n")), each: isList || each }];
      const [{ result }] = await runSnippet({ ...snippetOf(code), inputs }, host);
      const invalid = sent.filter((value) => !schema.safeParse(value).success).length;
      expect(result.records, inputs[0].text).toMatchObject({ total: sent.length, invalid, unreadable: 0 });
    }),
    { seed: Number(process.env.ZODLAB_SEED ?? 1), numRuns: Number(process.env.ZODLAB_RUNS ?? 40) },
  );
});
