import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod";
import { run } from "../../tests/support/run";
import { BAD_ORDER } from "../../tests/support/snippets";
import { runSnippet } from "../node/run";

const rows = ({ result }) => result.causes.map(({ path, count }) => `${path} ×${count}`);

test("an order with four wrong fields and thirty prices as text has five causes", async () => {
  const [report] = await runSnippet(BAD_ORDER);
  expect(report.result.issueCount).toBe(34);
  expect(rows(report)).toEqual(["id ×1", "email ×1", "status ×1", "placedAt ×1", "lines[].price ×30"]);
});

test.each([
  ["one issue keeps its index", "z.array(z.string())", '["a", 1]', ["[1] ×1"]],
  ["nested lists fold", "z.array(z.array(z.int()))", "[[1.5, 1], [2.5]]", ["[][] ×2"]],
  ["two rules of one code stay apart", "z.array(z.string().regex(/a/).regex(/b/))", '["", "a"]', ["[0] ×1", "[] ×2"]],
  [
    "a missing key, a null and a text are three mistakes",
    "z.array(z.object({ a: z.int() }))",
    '[{}, { "a": "" }, { "a": null }, { "a": "7" }]',
    ["[0].a ×1", "[].a ×2", "[2].a ×1"],
  ],
  ["a tuple's different rules stay apart", "z.tuple([z.string(), z.number()])", '[1, "a"]', ["[0] ×1", "[1] ×1"]],
  ["unknown keys are one rule", "z.array(z.strictObject({}))", '[{ "a": 1 }, { "b": 1 }]', ["[] ×2"]],
  [
    "a message that repeats the value is one rule",
    'z.array(z.string().superRefine((sku, ctx) => ctx.addIssue({ code: "custom", message: "No item " + sku })))',
    '["pen", "ink", "A-7"]',
    ["[] ×3"],
  ],
  [
    "two refinements stay apart",
    'z.array(z.number().refine((n) => n > 5, "Needs 6").refine((n) => n > 9, "Needs 10"))',
    "[1, 2, 7]",
    ["[] ×2", "[] ×3"],
  ],
])("%s", async (_, code, input, wanted) => {
  expect(rows(await run(code, input))).toEqual(wanted);
});

test("Zod 3 gives the same causes", async () => {
  const code = "z.array(z.object({ a: z.string().min(2).email(), n: z.number() }))";
  const input = '[{ "a": "", "n": "1" }, { "a": "abc", "n": "" }]';
  for (const zod of ["3.22.4", "4.6.7"])
    expect(rows(await run(code, input, { zod }))).toEqual(["[0].a ×1", "[].a ×2", "[].n ×2"]);
});

test("a cause whose first issue is past those listed is still there", async () => {
  const report = await run(
    "z.object({ list: z.array(z.string()), last: z.string() })",
    JSON.stringify({ list: Array(5000).fill(1) }),
  );
  expect(rows(report)).toEqual(["list[] ×5000", "last ×1"]);
});

/** Each way to spoil an item breaks exactly one rule. */
const SPOILERS = [
  { name: "x" },
  { name: "far too long" },
  { size: "7" },
  { size: -1 },
  { kind: "c" },
  { tags: ["ok", 1] },
  { mail: "nobody" },
];
const ITEM = `z.object({ name: z.string().min(2).max(5), size: z.number().positive(), kind: z.enum(["a", "b"]),
  tags: z.array(z.string()), mail: z.email() })`;

test("there is one cause for each broken rule, and together they hold Zod's issues once each", async () => {
  const good = { name: "abc", size: 1, kind: "a", tags: [], mail: "a@example.com" };
  const code = `z.object({ groups: z.array(z.array(${ITEM})) })`;
  const schema = new Function("z", `return ${code}`)(z);
  const choices = fc.array(fc.array(fc.nat(SPOILERS.length - 1), { minLength: 1 }), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(choices, async (chosen) => {
      const input = { groups: chosen.map((group) => group.map((index) => ({ ...good, ...SPOILERS[index] }))) };
      const { causes } = (await run(code, JSON.stringify(input))).result;
      const flat = chosen.flat();
      expect(causes.map(({ issues }) => issues.map(({ position }) => position))).toEqual(
        [...new Set(flat)].map((spoiler) => [...flat.keys()].filter((position) => flat[position] === spoiler)),
      );
      const { issues } = schema.safeParse(input).error;
      for (const { position, path, message } of causes.flatMap((cause) => cause.issues))
        expect(issues[position]).toMatchObject({ path, message });
    }),
    { seed: 21, numRuns: 25 },
  );
});
