import { caseFrom } from "../support/snippets";

// Further model-written samples of the kinds in advice.json.

const A = (schema) => `z.object({ a: ${schema} })`;

/** The schema, the input, what a hint says, and the version if it is not the newest. */
const MENDED = [
  [A("z.string()"), '{ "data": { "body": { "a": "x" } } }', "data.body"],
  ["z.array(z.number())", "data:\n  - 1\n  - 2\n", "inside data"],
  [A("z.number().min(1)"), '{ "a": "4" }', "is text"],
  [A("z.int()"), "a=4", "is text"],
  [A("z.boolean()"), "?a=true", "is text", "3.23.8"],
  ["z.object({ userName: z.string() })", "user_name: Ann", "userName"],
  [A("z.email().optional()"), '{ a: "" }', "allows only"],
  [A("z.string().optional()"), "{'a': None}", "nullish", "3.22.4"],
  [A("z.number().optional()"), "{ a: NaN }", "NaN"],
  [A("z.date().min(new Date(0))"), '{ a: "2026-01-02" }', "coerce"],
  [A("z.set(z.number())"), "{ a: [1] }", "Set"],
  [A("z.map(z.string(), z.number())"), "{ a: { b: 1 } }", "Map"],
  [A("z.array(z.number())"), '{ a: "[1]" }', "JSON inside"],
  [A("z.uuid()"), '{ a: "aaaaaaaa-bbbb-cccc-dddd-000000000042" }', "version"],
  [A("z.uuidv7()"), '{ a: "550e8400-e29b-41d4-a716-446655440000" }', "is 4"],
  [A("z.uuid()"), '{ a: "550e8400e29b41d4a716446655440000" }', "no hyphens"],
  [A('z.string().datetime({ message: "When?" })'), '{ a: "2026-01-02T10:00:00+02:00" }', "offset", "3.24.4"],
  [A("z.iso.datetime()"), '{ a: "2026-01-02 10:00" }', "no seconds"],
  [A("z.iso.date()"), "a: 2026/1/2", "slashes"],
  ["z.object({ DB: z.url() })", 'DB="postgres://ann:pa#ss@db.example.com/app"', "password"],
  ["z.url()", "example.com/a", "scheme"],
  ['z.record(z.enum(["a", "b"]), z.number())', "{ a: 1 }", "partialRecord"],
  [A("z.enum({ Dark: 2 })"), '{ a: "Dark" }', "names"],
  [A('z.enum(["courier"])'), "a: curier", "close to"],
  [A("z.any()"), "{}", "optional"],
  ["z.string().email().trim()", '" a@example.com"', "order"],
  ["z.coerce.boolean()", '"false"', "stringbool"],
  ["z.coerce.number()", '""', "into 0"],
  ['z.string().trim().default(" a ")', "undefined", "prefault"],
  ["z.union([z.object({}), z.object({ a: z.number() })])", "{ a: 1 }", "first branch"],
];

const PROVIDERS = [
  [
    "openai",
    "z.object({ a: z.string().nullish(), b: z.number().default(1), c: z.array(z.object({ d: z.int() })) })",
    [],
  ],
  ["openai", "z.array(z.string())", [[]]],
  [
    "openai",
    "z.object({ r: z.record(z.string(), z.number()), l: z.array(z.object({ at: z.date() })), t: z.tuple([z.string()]) })",
    [["r"], ["l", 0, "at"], ["t"]],
  ],
  [
    "anthropic",
    "z.object({ n: z.int().min(1), i: z.int(), o: z.string().optional(), get kids() { return z.array(S); } })",
    [["n"], ["kids", 0]],
  ],
  ["gemini", 'z.object({ k: z.literal("a"), n: z.int().min(1).optional() })', [["k"]]],
  ["mcp", "z.union([z.object({ a: z.string() }), z.object({ b: z.string() })])", [[]]],
  ["mcp", "z.object({ a: z.string().optional() })", []],
];

const TRACES = [
  ["z.string().min(3).transform((text) => text.length)", '"a"', ["failed min(3)", "skipped transform"]],
  [
    "z.preprocess((value) => String(value), z.string().toUpperCase())",
    "true",
    ["changed z.preprocess", '"true" "TRUE"'],
  ],
  [A("z.number().catch(7)"), '{ a: "x" }', ["failed z.number()", 'changed catch(7) "x" 7']],
  [A("z.number().default(1)"), "{}", ["changed default(1) undefined 1"]],
  [`${A("z.number()")}.refine(() => true)`, '{ a: "x" }', ["skipped refine", "stops the parse"]],
  ["z.union([z.number(), z.string(), z.null()])", '"a"', ["failed z.number()", "skipped z.null()"]],
];

const S = (schema) => `const S = ${schema};`;

export const MORE_ADVICE = [
  ...MENDED.map(([schema, input, hintSays, zod = "4.6.7"]) =>
    caseFrom(
      `fixing ${input} for ${schema}`,
      S(schema),
      input,
      { status: /^z\.(coerce|union|string\(\)\.trim)/.test(schema) ? "valid" : "invalid", hintSays, fixMakes: "valid" },
      { zod },
    ),
  ),
  caseFrom("fixing an ignored message", S('z.string({ required_error: "Needed" })'), "undefined", {
    status: "invalid",
    fixMakes: "invalid",
  }),
  caseFrom("fixing Mini's messages", `import * as z from "zod/mini";\n${S("z.string()")}`, "1", {
    status: "invalid",
    fixMakes: "invalid",
  }),
  caseFrom("fixing a removed method", S("z.string().ip()"), '"::1"', { status: "threw", fixMakes: "valid" }),
  caseFrom("a lax date", S("z.coerce.date()"), '"2026-02-30"', { status: "valid", hintSays: "no real day" }),
  caseFrom("a default in a form", `${S(A("z.string().default('')"))}\nconst form = () => useForm();`, "{}", {
    status: "valid",
    typesNoteSays: "has a default",
  }),
  ...PROVIDERS.map(([provider, schema, providerIssues]) =>
    caseFrom(`${provider}: ${schema}`, S(schema), "0", { status: "invalid", providerIssues }, { provider }),
  ),
  ...["3.25.76", "4.6.7"].flatMap((zod) =>
    TRACES.map(([schema, input, traceSays], index) =>
      caseFrom(
        `tracing ${schema} on ${zod}`,
        S(schema),
        input,
        { status: [0, 4].includes(index) ? "invalid" : "valid", traceSays },
        { zod },
      ),
    ),
  ),
];
