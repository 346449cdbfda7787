import { expect, test } from "vitest";
import { host } from "../../../tests/support/run";
import { BAD_ORDER, snippetOf } from "../../../tests/support/snippets";
import { caseOf } from "../../engine";
import { runSnippet } from "../../node/run";
import { withChange } from "../edits/edits";
import { findFixes } from "./find-fixes";

/** Each fix that is offered, with the snippet that it makes and that snippet's result. */
async function tryFixes(snippet) {
  const fixes = await findFixes(host, caseOf(snippet));
  return Promise.all(
    fixes.map(async (fix) => {
      const fixed = withChange(snippet, 0, fix);
      return { ...fix, fixed, result: (await runSnippet(fixed))[0].result, isInInput: fix.file === undefined };
    }),
  );
}

test("each fix for thirty prices is offered once, and mends all thirty", async () => {
  const fixes = (await tryFixes({ ...BAD_ORDER, schema: "Order" })).filter(({ cause }) => cause === 4);
  expect(fixes.map(({ isInInput, ends, result }) => [isInInput, ends, result.issueCount])).toEqual([
    [false, 30, 4],
    [true, 30, 4],
  ]);
});

test.each([
  ["JSON", '[{ "n": "1" }, { "n": 2 }, { "n": "3" }]', '[{ "n": 1 }, { "n": 2 }, { "n": 3 }]'],
  ["JavaScript", "[{ n: '1' }, /* kept */ { n: '3' },]", "[{ n: 1 }, /* kept */ { n: 3 },]"],
  ["YAML", '- n: "1" # kept\n- n: "3"\n', "- n: 1 # kept\n- n: 3\n"],
])("a fix of %s changes every place and nothing else", async (_, input, wanted) => {
  const fixes = await tryFixes(snippetOf("z.array(z.object({ n: z.number() }))", input));
  expect(fixes.filter(({ isInInput }) => isInInput).map(({ fixed }) => fixed.inputs[0].text)).toEqual([wanted]);
});

test("a place that the fix cannot mend is left as it was, and is not counted", async () => {
  const fixes = await tryFixes(snippetOf("z.array(z.number())", '["1", "many", "3", null]'));
  const { fixed, ends } = fixes.find(({ isInInput }) => isInInput);
  expect([fixed.inputs[0].text, ends]).toEqual(['[1, "many", 3, null]', 2]);
});

test("a fix reaches the places past those that are listed", async () => {
  const input = JSON.stringify(Array.from({ length: 600 }, (_, index) => ({ on: index % 2 ? "true" : "false" })));
  const fixes = await tryFixes(snippetOf("z.array(z.object({ on: z.boolean() }))", input));
  expect(fixes).not.toEqual([]);
  for (const { ends, result } of fixes) expect([ends, result.status]).toEqual([600, "valid"]);
});

test("one edit that two causes ask for is offered once", async () => {
  const code = "const Amount = z.number();\nconst S = z.object({ net: Amount, gross: Amount });";
  const fixes = await tryFixes({ ...snippetOf(code, '{ "net": "1", "gross": "2" }'), schema: "S" });
  expect(fixes.filter(({ isInInput }) => !isInInput).map(({ result }) => result.status)).toEqual(["valid"]);
});

test("each place gets its own spelling", async () => {
  const fixes = await tryFixes(snippetOf('z.array(z.enum(["open", "paid"]))', '["OPEN", "Paid", "open", "PAID"]'));
  expect(fixes.filter(({ isInInput }) => isInInput).map(({ fixed }) => fixed.inputs[0].text)).toEqual([
    '["open", "paid", "open", "paid"]',
  ]);
});

test.each(['""', "null", "true", "[]", '"12345678901234567890"'])(
  "coercing is not offered where it would also let %s through",
  async (other) => {
    const fixes = await tryFixes(snippetOf("z.array(z.number())", `[${'"1.5", '.repeat(150)}${other}]`));
    expect(fixes.map(({ isInInput, ends, result }) => [isInInput, ends, result.issueCount])).toEqual([[true, 150, 1]]);
  },
);

test("coercing is offered where the other mistakes go on failing", async () => {
  const input = '[{}, { "n": "1" }, { "n": "many" }, { "n": "2" }]';
  const fixes = await tryFixes(snippetOf("z.array(z.object({ n: z.number() }))", input));
  expect(fixes.find(({ label }) => label === "Coerce to a number")).toMatchObject({
    ends: 2,
    result: { issueCount: 2 },
  });
});

test("a preview shows every change in the text that it quotes", async () => {
  const fixes = await tryFixes(snippetOf("z.array(z.number())", '["1", "007", "many"]'));
  expect(fixes.find(({ isInInput }) => isInInput).preview.after).toBe('[1, 7, "many"]');
});
