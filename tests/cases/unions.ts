import { caseFrom } from "./case";

/** The branch of a failed union that comes closest. */
export const UNIONS = [
  caseFrom(
    "union-optional-literal",
    `import { z } from "zod";
const S = z.union([
  z.object({ name: z.string(), age: z.number(), v: z.literal(1).optional() }),
  z.object({ id: z.string() }),
]);
`,
    '{"name":"a","age":"3"}',
    { status: "invalid", closestSays: "age" },
    { schema: "S" },
  ),
  caseFrom(
    "union-default-lit",
    `import { z } from "zod";
const S = z.union([
  z.object({ id: z.number() }),
  z.object({ kind: z.literal("user").default("user"), name: z.string(), age: z.number() }),
]);
`,
    '{"name":"a","age":"3"}',
    { status: "invalid", closestSays: "age" },
    { schema: "S" },
  ),
  caseFrom(
    "union-tuple",
    `import { z } from "zod";
const S = z.union([z.array(z.number()), z.array(z.object({ x: z.number(), y: z.number() }))]);
`,
    '[{"x":"1","y":"2"}]',
    { status: "invalid", closestSays: "[0].x" },
    { schema: "S" },
  ),
  caseFrom(
    "tuples by tag",
    'const S = z.union([z.tuple([z.literal("a"), z.string()]), z.tuple([z.literal("b"), z.number(), z.number()])]);',
    '["b", "1", "2"]',
    { status: "invalid", closestSays: "[2]" },
    { schema: "S" },
  ),
  caseFrom(
    "tuples by length",
    "const S = z.union([z.tuple([z.number()]), z.tuple([z.string(), z.number(), z.number()])]);",
    '["b", "1", "2"]',
    { status: "invalid", closestSays: "[2]" },
    { schema: "S" },
  ),
  caseFrom(
    "an optional tag that is wrong",
    "const S = z.union([z.object({ v: z.literal(1).optional(), a: z.string() }), z.object({ v: z.literal(2), b: z.string() })]);",
    "{ v: 2, a: 1 }",
    { status: "invalid", closestSays: "b" },
    { schema: "S" },
  ),
  caseFrom(
    "union-enum2",
    `import { z } from "zod";
const S = z.union([
  z.object({ op: z.enum(["add", "sub"]), left: z.number(), right: z.number() }),
  z.object({ op: z.enum(["neg", "abs"]), value: z.number() }),
]);
`,
    '{"op":"neg","left":1,"right":2}',
    { status: "invalid", closestSays: "value" },
    { schema: "S" },
  ),
];
