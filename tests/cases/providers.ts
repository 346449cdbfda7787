import { caseFrom } from "./case";

const S = (schema) => `const S = ${schema};`;

/** The provider, the schema, the path of each broken rule, and the version of Zod if it matters. */
const CHECKED = [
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
  ["anthropic", "z.union([z.object({ a: z.string() }), z.object({ b: z.string() })])", [[]]],
  ["openai", "z.object({ name: z.string() })", [], "3.25.76"],
  ["openai", "z.object({ site: z.url() })", [["site"]]],
  ["openai", 'z.object({ a: z.string().default("x").optional() })', [["a"]]],
  ["openai", 'z.array(z.string()).meta({ id: "L" })', [[]]],
  ["openai", 'z.object({ a: z.enum(Array.from({ length: 1001 }, (_, i) => "v" + i)) })', [["a"]]],
  [
    "anthropic",
    'z.object(Object.fromEntries(Array.from({ length: 25 }, (_, i) => ["k" + i, z.string().optional()])))',
    [[]],
  ],
  ["mcp", "z.object({ a: z.coerce.date() })", [["a"]]],
  ["mcp", "z.object({ a: z.bigint() })", [["a"]]],
  ["mcp", "z.object({ a: z.instanceof(URL) })", [["a"]]],
  ["mcp", "z.object({ a: z.string() }).refine(() => true)", [[]], "3.25.76"],
  ["mcp", "z.object({ a: z.string() }).transform((x) => x.a)", [[]]],
  ["mcp", "z.intersection(z.object({ a: z.string() }), z.object({ b: z.string() }))", [[]]],
  ["gemini", "z.object({ a: z.tuple([z.number(), z.number()]) })", []],
  ["gemini", 'z.object({ a: z.object({ b: z.string() }).meta({ id: "B" }) })', []],
  ["gemini", "z.object({ a: z.xor([z.string(), z.number()]) })", []],
  ["openai", "z.object({ a: z.date() })", [["a"]], "3.25.76"],
  ["openai", 'z.object({ a: z.literal(["x", null]).optional() })', []],
  ["openai", "z.object({ a: z.xor([z.string(), z.number()]) })", [["a"]]],
  ["mcp", 'z.object({ a: z.string() }).meta({ id: "A" })', [[]]],
  ["mcp", "z.object({ a: z.string() }).optional()", [[]]],
  ["mcp", "z.object({ a: z.union([z.string(), z.undefined()]) })", [["a"]]],
];

/** Schemas checked against a model provider's rules. */
export const PROVIDERS = [
  caseFrom(
    "openai-strict-optional-key",
    `import { Agent } from "@mastra/core/agent";
import { z } from "zod";

const Receipt = z.object({ shop: z.string(), tip: z.number().optional() });

const clerk = new Agent({
  id: "clerk",
  name: "clerk",
  instructions: "Read receipts.",
  model: "openai/gpt-4o-mini",
});
const reply = await clerk.generate("Corner Cafe, no tip", {
  structuredOutput: { schema: Receipt },
});
`,
    '{ "shop": "Corner Cafe" }',
    { status: "valid", output: "{ shop: 'Corner Cafe' }", providerIssues: [["tip"]] },
    { provider: "openai", schema: "Receipt" },
  ),
  caseFrom(
    "gemini-positive-is-exclusive-minimum",
    `import { z } from "zod";

const FindArgs = z.object({ phrase: z.string(), take: z.number().int().positive() });

export const functionDeclarations = [{ name: "find", parameters: FindArgs.toJSONSchema() }];
`,
    '{ "phrase": "otter", "take": 5 }',
    { status: "valid", output: "{ phrase: 'otter', take: 5 }", providerIssues: [["take"]] },
    { zod: "4.4.3", provider: "gemini" },
  ),
  caseFrom(
    "openai-email-pattern-lookaround",
    `import { z } from "zod";

export const InviteArgs = z.object({ address: z.string().email(), team: z.string() });
`,
    '{ "address": "kit@example.com", "team": "blue" }',
    { status: "valid", output: "{ address: 'kit@example.com', team: 'blue' }", providerIssues: [["address"]] },
    { zod: "4.3.6", provider: "openai" },
  ),
  ...CHECKED.map(([provider, schema, providerIssues, zod = "4.6.7"]) =>
    caseFrom(`${provider}: ${schema}`, S(schema), "0", { status: "invalid", providerIssues }, { provider, zod }),
  ),
];
