import { describe, expect, test } from "vitest";
import { docsPages } from "../../scripts/docs/pages";
import { snippetOf } from "../../tests/support/snippets";
import { runSnippet } from "../node/run";
import { ISSUE_RULES } from "./rules/issue-rules";
import { RUN_RULES } from "./rules/run-rules";
import { VALUE_RULES } from "./rules/value-rules";

const BOTH = ["3.25.76", "4.6.7"];
const ZOD_4 = ["4.6.7"];
const UUID = '"aaaaaaaa-bbbb-cccc-dddd-000000000042"';

// rule, versions, the loud schema and its input, the quiet schema and its input
const RULES = [
  ["anyNeedsItsKey", ZOD_4, "z.object({ b: z.coerce.boolean() })", "{}", "z.object({ b: z.boolean() })", "{}"],
  [
    "keysOfAnotherSchema",
    BOTH,
    "z.object({ DB: z.string().url() });\nconst Client = z.object({ KEY: z.string() })",
    "DB=nope\nKEY=a",
    "z.object({ id: z.number(), name: z.string() });\nconst NewUser = Schema.omit({ id: true })",
    '{ id: 1, name: "a" }',
  ],
  ["coercedBoolean", BOTH, "z.coerce.boolean()", '"false"', "z.coerce.boolean()", '"true"'],
  ["coercedNothing", BOTH, "z.coerce.number()", '""', "z.coerce.number().nullable()", "null"],
  ["coercedNothing", BOTH, "z.coerce.date()", "null", "z.coerce.number()", '"0"'],
  [
    "earlierBranchDropsKeys",
    BOTH,
    "z.union([z.object({}), z.object({ a: z.any() })])",
    "{ a: 1 }",
    "z.union([z.object({ a: z.any() }), z.object({})])",
    "{ a: 1, b: 2 }",
  ],
  [
    "skippedRefinement",
    BOTH,
    "z.object({ a: z.string() }).refine(() => false)",
    "{ a: 1 }",
    "z.object({ a: z.string().min(2) }).refine(() => true)",
    '{ a: "x" }',
  ],
  [
    "defaultIsNotParsed",
    ZOD_4,
    'z.string().trim().default(" a ")',
    "undefined",
    'z.string().trim().default("a")',
    "undefined",
  ],
  [
    "mistypedKey",
    BOTH,
    "z.object({ userName: z.string() })",
    '{ user_name: "a" }',
    "z.object({ line1: z.string() })",
    '{ line2: "a" }',
  ],
  ["emptyIsNotAbsent", BOTH, "z.string().email().optional()", '""', "z.string().email()", '""'],
  ["emptyIsNotAbsent", BOTH, "z.number().optional()", "NaN", "z.string().optional()", '""'],
  ["jsonCannotHold", BOTH, "z.date()", '"2026-05-01"', "z.date()", '"soon"'],
  ["jsonCannotHold", BOTH, "z.set(z.bigint())", "[1]", "z.bigint()", "1.5"],
  ["jsonInsideString", BOTH, "z.array(z.any())", '"[1]"', "z.array(z.any())", '"{}"'],
  ["strictUuid", ZOD_4, "z.uuid()", UUID, "z.uuid()", '"not-an-id"'],
  [
    "datetimeZone",
    BOTH,
    "z.string().datetime()",
    '"2026-04-09T07:45:00+05:30"',
    "z.string().datetime()",
    '"2026-13-09T07:45:00+05:30"',
  ],
  [
    "exhaustiveRecord",
    ZOD_4,
    'z.record(z.enum(["a", "b"]), z.number())',
    "{ a: 1 }",
    'z.record(z.enum(["a"]), z.number())',
    "{ a: true }",
  ],
  ["enumMemberName", BOTH, "z.nativeEnum({ Dark: 2 })", '"Dark"', "z.nativeEnum({ Dark: 2 })", '"Pale"'],
  ["mistypedValue", BOTH, 'z.enum(["courier", "locker"])', '"curier"', 'z.enum(["courier", "locker"])', '"drone"'],
  [
    "ignoredOption",
    ZOD_4,
    'z.string({ required_error: "Needed" })',
    "undefined",
    'z.string({ required_error: "Needed" })',
    "1",
  ],
  ["anyNeedsItsKey", ZOD_4, "z.object({ a: z.any() })", "{}", "z.object({ a: z.string() })", "{}"],
  ["trimsTooLate", BOTH, "z.string().email().trim()", '" a@example.com"', "z.string().email().trim()", '" a"'],
  ["needsParseAsync", BOTH, "z.any().refine(async () => true)", "1", "z.any().refine(() => true)", "1"],
  [
    "needsParseAsync",
    BOTH,
    "z.object({ a: z.any().transform(async () => 1) })",
    "{ a: 1 }",
    "z.object({ a: z.any().transform(() => 1) })",
    "{ a: 1 }",
  ],
  ["miniWithoutLocale", ZOD_4, 'require("zod/mini").string()', "1", 'require("zod/mini").string("Text, please")', "1"],
  [
    "codecCannotEncode",
    ZOD_4,
    "z.codec(z.string(), z.number(), { decode: Number, encode: (n) => n })",
    '"1"',
    "z.codec(z.string(), z.number(), { decode: Number, encode: String })",
    '"1"',
  ],
  [
    "throwEscapes",
    BOTH,
    'z.any().transform(() => { throw new Error("no"); })',
    "1",
    "z.any().transform(() => notPasted)",
    "1",
  ],
  ["removedInZod4", ZOD_4, "z.string().ip()", '"a"', "z.string().nothing()", '"a"'],
];

async function hintsFor(zod, code, input) {
  const [{ result }] = await runSnippet({ ...snippetOf(`const Schema = ${code};`, input), zod });
  expect(result.status).not.toBe("error");
  return result.explanation?.hints ?? [];
}

describe.each(RULES)("%s", (rule, versions, loud, loudInput, quiet, quietInput) => {
  test.each(versions)("speaks only when it applies, on Zod %s", async (zod) => {
    const hints = await hintsFor(zod, loud, loudInput);
    expect(hints.map((hint) => hint.kind)).toEqual([rule]);
    expect(docsPages().map(({ slug }) => slug)).toContain(hints[0].page);
    expect(await hintsFor(zod, quiet, quietInput)).toEqual([]);
  });

  if (versions === BOTH || /mini|codec|z\.uuid/.test(loud)) return;
  test("is quiet on Zod 3", async () => {
    expect(await hintsFor("3.25.76", loud, loudInput)).toEqual([]);
  });
});

test.each([
  ["z.object({ userId: z.string().optional() }).and(z.object({ user_id: z.string() }))", '{ user_id: "x" }'],
  ["z.string().email().toLowerCase()", '" a@example.com"'],
  ['z.string({ required_error: "R", error: "E" })', "undefined"],
  ["z.union([z.object({ a: z.any() }).transform((v) => ({ b: v.a })), z.object({ a: z.any() })])", "{ a: 1 }"],
  ["z.date()", '"Room 1"'],
  ["z.iso.datetime()", '"2024-02-30T10:00:00"'],
])("a near miss gets no hint: %s", async (code, input) => expect(await hintsFor("4.6.7", code, input)).toEqual([]));

test("every rule is tested", () => {
  expect(RULES.map(([rule]) => rule)).toEqual(
    expect.arrayContaining(Object.keys({ ...VALUE_RULES, ...ISSUE_RULES, ...RUN_RULES })),
  );
});

describe.each(BOTH)("on Zod %s", (zod) => {
  test.each([
    ["z.object({ a: z.string })", '{ a: "x" }'],
    ["z.object({ a: { b: z.string() } })", "{ a: {} }"],
    ["z.array(z.string)", '["x"]'],
  ])("%s is said to hold something that is no schema", async (code, input) => {
    const [{ result }] = await runSnippet({ ...snippetOf(code, input), zod });
    expect(result.status).toBe("threw");
    expect(result.explanation.hints.map(({ kind }) => kind)).toEqual(["notASchema"]);
  });
});
