import fc from "fast-check";
import { expect, test } from "vitest";
import { CHANGES } from "../../../tests/cases/changes";
import { kindOf, outcomeOf, schemaIn } from "../../../tests/support/plain-zod";
import { host } from "../../../tests/support/run";
import { evaluate, snippetOf } from "../../../tests/support/snippets";
import { readValue, writeValue } from "./sandbox/values";
import { summaryOf } from "./summary";
import { whatChanged } from "./what-changed";

function compare(before, after, inputs = [], versions = ["4.6.7", "4.6.7"]) {
  const programs = [before, after].map((code, side) => ({
    snippet: { ...snippetOf(code), schema: "S" },
    version: versions[side],
  }));
  return whatChanged(
    host,
    programs,
    inputs.map((text) => ({ text })),
  );
}

/** Each difference must be just what plain Zod shows for its input. */
function expectTrue(differences, before, after, version) {
  for (const { kind, input, text } of differences)
    expect(
      kindOf(...[before, after].map((code) => outcomeOf(schemaIn(code, version), input))),
      `${text} ${input}`,
    ).toBe(kind);
}

test.each(CHANGES)("%s", async (_, before, after, kinds) => {
  const { differences } = await compare(before, after);
  const found = differences.map(({ kind }) => kind);
  expect(kinds.length > 0 ? found : found.filter((kind) => kind !== "message")).toEqual(
    kinds.length > 0 ? expect.arrayContaining(kinds) : [],
  );
  if (kinds.join() === "accepts") expect(found.filter((kind) => kind !== "message")).toEqual(["accepts"]);
  expectTrue(differences, before, after);
});

test("a difference is a sentence and a small input, after the user's own", async () => {
  const code = (most) =>
    `const S = z.object({ id: z.int(), tags: z.array(z.string()).optional(), note: z.string().max(${most}) });`;
  const own = `id: 1\nnote: ${"n".repeat(150)}`;
  expect((await compare(code(200), code(140), ['{ id: 1, note: "" }', own])).differences).toMatchObject([
    { own: 1, kind: "rejects" },
    {
      path: ["note"],
      text: "`note` longer than 140 characters is now rejected.",
      input: expect.stringMatching(/^{ id: \d+, note: "x".repeat\(141\) }$/),
    },
  ]);
});

test.each([
  [
    "const S = z.object({ a: z.string().min(1) });",
    "const A = z.string().min(1);\nconst S = z.object({ a: A });",
    /^The schemas are the same/,
  ],
  [
    "const S = z.string().refine((a) => a > '');",
    "// Tidied.\nconst S = z\n  .string()\n  .refine((a) => a > '')",
    /^The schemas are the same/,
  ],
  // Only a word that no search would guess tells these apart, so no proof may be claimed.
  [
    ...[9, 8].map((n) => `const S = z.string().refine((a) => a !== word);\nconst word = btoa(String(${n}));`),
    /^No difference in \d+ inputs/,
  ],
  ["const S = z.string();", "const S = z.string(;", /^Nothing was compared, because the new schema cannot run/],
])("%s and %s are summed up honestly", async (before, after, summary) => {
  expect(summaryOf(await compare(before, after))).toMatch(summary);
});

test("one schema differs between two versions of Zod", async () => {
  const code = "const S = z.object({ id: z.string().uuid() });";
  const { differences } = await compare(code, code, [], ["3.25.76", "4.6.7"]);
  expect(differences[0]).toMatchObject({ kind: "rejects", path: ["id"] });
});

test("a schema without a name is paired though its line has moved", async () => {
  const code = (most) =>
    `const a = () => z.object({ a: z.null() });\nconst b = () => z.object({ b: z.int().max(${most}) });`;
  const programs = [{ snippet: snippetOf(code(5)) }, { snippet: { ...snippetOf(`\n${code(4)}`), schema: "@3" } }];
  expect((await whatChanged(host, programs, [])).differences).toMatchObject([{ kind: "rejects", path: ["b"] }]);
});

test("a part that is no schema is named as the cause", async () => {
  const { problems } = await compare("const S = z.array(z.string());", "const S = z.array(z.string);");
  expect(problems.after).toContain("missing parentheses");
});

test("a codec is compared in both directions", async () => {
  const code = (extra) =>
    `const S = z.codec(z.string(), z.number(), { decode: Number, encode: (n) => String(n${extra}) });`;
  expect((await compare(code(""), code(" + 1"))).differences).toMatchObject([{ kind: "output", encodes: true }]);
});

test("randomness that cannot be held still is no difference", async () => {
  const code = 'import { randomUUID } from "node:crypto";\nconst S = z.object({ id: z.string().default(randomUUID) });';
  expect((await compare(code, `${code}\n`)).differences).toEqual([]);
});

test("it says when it could not get past a refinement, or past missing code", async () => {
  const code = (most) =>
    `const S = z.object({ n: z.int().max(${most}), k: z.string().refine((k) => btoa(k) === "c2VzYW1l") });`;
  expect((await compare(code(5), code(4))).notes.join()).toContain("No input was found that passes");
  expect((await compare(code(5), code(4), ['{ n: 1, k: "sesame" }'])).differences[0].input).toBe(
    '{ n: 5, k: "sesame" }',
  );
  const blocked = 'import { isFree } from "./db";\nconst S = z.string().refine((name) => isFree(name));';
  expect((await compare(blocked, `${blocked.slice(0, -1)}.optional();`)).notes.join()).toContain(
    "Some inputs could not be run",
  );
});

test("an input that makes the new code hang is a difference", async () => {
  const code = (body) => `const S = z.boolean().refine((on) => { ${body} return true; });`;
  const { differences } = await compare(code(""), code("while (!on);"));
  expect(differences).toMatchObject([{ kind: "throws", input: "false", after: { status: "timeout" } }]);
}, 60_000);

const LEAVES = [
  (n) => `z.string().min(${n})`,
  (n) => `z.number().int().lt(${n})`,
  (n) => `z.array(z.boolean()).max(${n})`,
  (n) => `z.enum(["a", "v${n}"])`,
  (n) => `z.string().regex(/^[a-c]{${n}}$/)`,
  (n) => `z.number().refine((v) => v > ${n})`,
  (n) => `z.number().default(${n})`,
  (n) => `z.string().transform((v) => v.slice(0, ${n}))`,
];
const AROUND = [
  (part) => `z.object({ id: z.string().uuid(), a: ${part} })`,
  (part) => `z.object({ a: z.object({ b: ${part} }).optional() })`,
  (part) => `z.array(${part}).min(1)`,
  (part) => `z.tuple([z.null(), ${part}])`,
  (part) => `z.record(z.string(), ${part})`,
  (part) => `z.union([z.null(), z.object({ k: ${part} })])`,
  (part) => `z.discriminatedUnion("t", [z.object({ t: z.literal(1) }), z.object({ t: z.literal(2), v: ${part} })])`,
  (part) => `z.intersection(z.object({ x: z.boolean() }), z.object({ y: ${part} }))`,
  (part) => `z.lazy(() => ${part}).nullable()`,
  (part) => `z.map(z.string(), ${part})`,
];

test("a change at any depth is found, what is found is true, and no change gives nothing", async () => {
  const schemas = fc.tuple(
    fc.constantFrom(...LEAVES),
    fc.array(fc.constantFrom(...AROUND), { maxLength: 5 }),
    fc.integer({ min: 1, max: 40 }),
    fc.constantFrom("3.25.76", "4.6.7"),
  );
  const holds = async ([leaf, wrappers, n, version]) => {
    const [before, after] = [n, n + 1].map(
      (limit) => `const S = ${wrappers.reduce((part, wrap) => wrap(part), leaf(limit))};`,
    );
    const { differences } = await compare(before, after, [], [version, version]);
    expect(
      differences.filter(({ kind }) => kind !== "message"),
      before,
    ).not.toEqual([]);
    expectTrue(differences, before, after, version);
    expect(await compare(before, `${before}\n`, [], [version, version])).toMatchObject({
      differences: [],
      isSame: true,
    });
  };
  await fc.assert(fc.asyncProperty(schemas, holds), {
    seed: Number(process.env.ZODLAB_SEED ?? 1),
    numRuns: Number(process.env.ZODLAB_RUNS ?? 30),
    endOnFailure: true,
  });
});

test("a written value reads back as itself", () => {
  const values = fc.oneof(
    fc.anything({ withBigInt: true, withDate: true, withMap: true, withSet: true }),
    fc.nat(90).map((n) => ["🎉".repeat(n), Array(n).fill(`a${"\n".repeat(n)}`)]),
  );
  fc.assert(
    fc.property(values, (value) => {
      expect(evaluate(writeValue(value))).toEqual(value);
      expect(readValue(writeValue(value))).toEqual(value);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each(["4.6.7", "3.25.76"])(
  "an asynchronous step that more inputs now reach is not new, on Zod %s",
  async (zod) => {
    const code = (field) => `const S = z.object({ n: ${field} }).refine(async ({ n }) => n !== 4);`;
    const { differences } = await compare(
      code("z.number()"),
      code("z.number().nullable()"),
      ['{"n":null}'],
      [zod, zod],
    );
    expect(differences.map(({ kind, own }) => [kind, own])).toEqual([
      ["accepts", 0],
      ["accepts", undefined],
    ]);
  },
);

test.each([
  ["an input", "{ id: 1 }"],
  ["a record", '{"id":1}\n{"id":2}'],
])("when %s of the user's throws, no other key is blamed", async (_, input) => {
  const before = "const S = z.object({ id: z.number(), role: z.string().optional() })";
  const { differences } = await compare(before, `${before}.refine(({ role }) => role.length >= 0)`, [input]);
  expect(differences.map(({ kind, path }) => [kind, ...path])).toEqual([["throws"], ["throws", "role"]]);
});
