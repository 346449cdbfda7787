import { caseFrom } from "./case";

const A = (schema) => `z.object({ a: ${schema} })`;

const S = (schema) => `const S = ${schema};`;

/** The schema, the input, and what the trace says. */
const TRACED = [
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

/** The steps of a parse. */
export const TRACES = [
  caseFrom(
    "trace-of-a-pipe",
    `import * as z from "zod";
const Level = z.string().trim().transform(Number).pipe(z.number().max(5));
`,
    '" 12 "',
    { status: "invalid", traceSays: ['" 12 "', '"12"', "max"] },
  ),
  caseFrom("a field", S("z.object({ a: z.string(), b: z.string().trim().min(2) })"), '{ a: "x", b: " y " }', {
    status: "invalid",
    tracePath: ["b"],
    traceSays: ["changed trim()", "failed min(2)"],
  }),
  ...["3.25.76", "4.6.7"].flatMap((zod) =>
    TRACED.map(([schema, input, traceSays], index) =>
      caseFrom(
        `${schema} on ${zod}`,
        S(schema),
        input,
        { status: [0, 4].includes(index) ? "invalid" : "valid", traceSays },
        { zod },
      ),
    ),
  ),
];
