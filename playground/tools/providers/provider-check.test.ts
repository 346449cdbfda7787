import fc from "fast-check";
import { expect, test } from "vitest";
import { host } from "../../../tests/support/run";
import { snippetOf } from "../../../tests/support/snippets";
import { built, VENDORS } from "../../../tests/support/vendors";
import { caseOf } from "../../engine";
import { withChange } from "../../hints/edits/edits";
import { checkProvider } from "./provider-check";

const SEED = Number(process.env.ZODLAB_SEED ?? 23);
const COUNT = Number(process.env.ZODLAB_RUNS ?? 40);

const IN_BOTH =
  `z.string() z.string().max(3) z.string().trim() z.string().regex(/a/) z.string().regex(/a/).startsWith("b")
  z.string().url() z.string().uuid() z.number() z.number().int() z.number().positive() z.coerce.number() z.boolean() z.null()
  z.enum(["a","b"]) z.literal("a") z.literal(1) z.date() z.coerce.date() z.bigint() z.any() z.unknown() z.undefined()
  z.instanceof(URL) z.string().default("x") z.number().default(1) z.string().catch("x") z.string().transform(Number)
  z.preprocess(String,z.string()) z.string().pipe(z.string()) z.set(z.string()) z.object({}).passthrough()`.split(
    /\s+/,
  );
const ONLY_IN_4 = `z.literal(["x",null]) z.literal(["x",1]) z.xor([z.string(),z.number()]) z.iso.datetime() z.base64()
  z.stringbool() z.templateLiteral(["a",z.number()]) z.partialRecord(z.enum(["a"]),z.string())`.split(/\s+/);

function schemas(major) {
  const { field } = fc.letrec((tie) => ({
    field: fc.oneof(
      { maxDepth: 2 },
      { weight: 6, arbitrary: fc.constantFrom(...IN_BOTH, ...(major === 4 ? ONLY_IN_4 : [])) },
      {
        weight: 3,
        arbitrary: fc
          .tuple(
            tie("field"),
            fc.constantFrom(
              "optional()",
              "nullable()",
              "nullish()",
              "array()",
              "readonly()",
              'describe("d")',
              "refine(Boolean)",
            ),
          )
          .map((parts) => parts.join(".")),
      },
      tie("field").map((inner) => `z.object({ b: ${inner} })`),
      fc.tuple(tie("field"), tie("field")).map((pair) => `z.union([${pair}])`),
      fc
        .tuple(
          fc.constantFrom(
            "z.record(z.string(), $)",
            "z.tuple([$])",
            'z.discriminatedUnion("k", [z.object({ k: z.literal("a"), b: $ }), z.object({ k: z.literal("b") })])',
          ),
          tie("field"),
        )
        .map(([around, inner]) => around.replace("$", inner)),
    ),
  }));
  const tops = [
    "$.partial()",
    "$.optional()",
    "$.array()",
    "$.refine(Boolean)",
    "$.transform(String)",
    "$.or(z.object({ c: z.string() }))",
    "$.and(z.object({ c: z.string() }))",
    "$.strict()",
  ];
  const top = fc.oneof({ weight: 3, arbitrary: fc.constant("$") }, fc.constantFrom(...tops));
  const all = fc.tuple(top, field).map(([around, inner]) => around.replace("$", `z.object({ a: ${inner} })`));
  return fc.sample(all, { seed: SEED, numRuns: COUNT });
}

const snippetFor = (code, major) => ({
  ...snippetOf(`const S = ${code};`, ""),
  zod: major === 3 ? "3.25.76" : "4.6.7",
});
const check = (code, provider, major = 4) => checkProvider(host, caseOf(snippetFor(code, major)), provider);
const fixed = (code, fix, major = 4) =>
  withChange(snippetFor(code, major), 0, fix).files[0].text.slice("const S = ".length, -1);

/** What the rules and the SDKs disagree on. A rule of the service's own is beyond an SDK, and is left out. */
async function disagreements(code, provider, major, issues) {
  const found = [];
  for (const [version, uses] of Object.entries(VENDORS[provider])) {
    // Version 2 of the MCP SDK takes no Zod 3 at all, which the manual says.
    if (provider === "mcp" && version === "2" && major === 3) continue;
    for (const [use, refuses] of Object.entries(uses)) {
      const isBroken = issues.some((issue) => new RegExp(`\\b${version}\\b`).test(issue.by) && issue.use.includes(use));
      if (isBroken !== (await refuses(built(code, major))))
        found.push(`${version}, ${use}: ${isBroken ? "false alarm" : "missed"} ${code}`);
    }
  }
  return found;
}

test.each([
  ["openai", 4],
  ["openai", 3],
  ["anthropic", 4],
  ["gemini", 4],
  ["mcp", 4],
  ["mcp", 3],
])(
  "the rules for %s agree with its SDKs on generated Zod %i schemas, before and after a fix",
  async (provider, major) => {
    const found = [];
    for (const code of schemas(major)) {
      const { issues } = await check(code, provider, major);
      found.push(...(await disagreements(code, provider, major, issues)));
      const { fix } = issues.find((issue) => issue.fix) ?? {};
      const after = fix && fixed(code, fix, major);
      if (after)
        found.push(...(await disagreements(after, provider, major, (await check(after, provider, major)).issues)));
    }
    expect(found.join("\n")).toBe("");
  },
);

test.each([
  [
    "openai",
    "z.object({ a: z.string(), b: z.int() }).partial()",
    "z.object({ a: z.string().nullable(), b: z.int().nullable() })",
  ],
  [
    "openai",
    "z.object({ a: z.string(), b: z.int() }).partial({ b: true })",
    "z.object({ a: z.string(), b: z.int().nullable() })",
  ],
  [
    "openai",
    "z.object({ a: z.string(), b: z.coerce.date(), c: z.int().nullable() }).partial()",
    "z.object({ a: z.string().nullable(), b: z.coerce.date().nullable(), c: z.int().nullable() })",
  ],
  ["openai", "z.object({ a: z.coerce.date() })", "z.object({ a: z.iso.datetime({ offset: true }) })"],
  [
    "mcp",
    "z.object({ a: z.coerce.date() })",
    "z.object({ a: z.iso.datetime({ offset: true }).transform((text) => new Date(text)) })",
  ],
  [
    "openai",
    "z.object({ a: z.record(z.string(), z.int()) })",
    "z.object({ a: z.array(z.object({ key: z.string(), value: z.int() })) })",
  ],
  [
    "openai",
    "z.object({ a: z.url() })",
    'z.object({ a: z.string().refine((text) => z.url().safeParse(text).success, "Invalid URL") })',
  ],
])("for %s, %s is fixed", async (provider, code, wanted) => {
  const [{ fix }] = (await check(code, provider)).issues;
  expect(fixed(code, fix)).toBe(wanted);
});

test("a key that is optional points at the call that makes it so, and partial() of a named object is fixed", async () => {
  const code =
    "const Base = z.object({\n  a: z.string(),\n});\nconst S = z.object({\n  b: z.string()\n    .optional()\n    .describe('b'),\n  c: Base\n    .partial(),\n});";
  const snippet = { ...snippetOf(code, ""), schema: "S" };
  const { issues } = await checkProvider(host, caseOf(snippet), "openai");
  expect(issues.map(({ path, place }) => [path, place.line])).toEqual([
    [["b"], 6],
    [["c", "a"], 9],
  ]);
  expect(withChange(snippet, 0, issues[1].fix).files[0].text).toContain("Base.extend({ a: Base.shape.a.nullable() })");
});

test("a date with bounds gets no fix", async () => {
  expect((await check("z.object({ a: z.date().min(new Date(0)) })", "openai")).issues[0].fix).toBeUndefined();
});
