import { caseFrom } from "../support/snippets";

// Further model-written samples of the kinds in truth.json.

const T = "const Ticket = z.object({ seat: z.string() });\n";
const SEAT = '{ "seat": "1A" }';
const M = 'import { M } from "./missing";\n';
const S = { schema: "S" };
const valid = (more) => ({ status: "valid", ...more });
const invalid = (more) => ({ status: "invalid", ...more });
const blocked = (...mentions) => ({ status: "blocked", mentions });

const CHOICE = [
  [
    "hono route",
    `import { createRoute } from "@hono/zod-openapi";\n${T}export const route = createRoute({ request: { body: { content: { "application/json": { schema: Ticket } } } } });`,
    SEAT,
    valid({ output: SEAT }),
  ],
  [
    "inline options",
    `${M}M.post("/", { body: z.object({ seat: z.string() }), query: z.object({ page: z.number() }) });`,
    SEAT,
    valid({ output: SEAT }),
  ],
  ["a leaf among options", `${M}M({ schema: z.string() });`, '"a"', valid()],
  ["a table of leaves", "export const rules = { email: z.email() };", '"a@example.com"', valid()],
  [
    "an exported shape",
    "export const fields = { seat: z.string(), n: z.number() };",
    SEAT,
    invalid({ issues: [{ path: ["n"] }], notice: true }),
  ],
  [
    "an MCP tool",
    `${M}M.registerTool("t", { title: "T", inputSchema: { seat: z.string(), n: z.number() } }, () => 1);`,
    SEAT,
    invalid({ issues: [{ path: ["n"] }], notice: false }),
  ],
  [
    "an AI SDK tool",
    `import { tool } from "ai";\nexport const Book = tool({ description: "", inputSchema: z.object({ seat: z.string() }) });`,
    SEAT,
    valid(),
  ],
  [
    "a response that extends the request",
    `${T}const TicketResponse = Ticket.extend({ id: z.string() });`,
    SEAT,
    valid({ notice: true }),
  ],
  [
    "the response's keys",
    `${T}const Response = z.object({ id: z.string() });\nconst Query = z.object({ q: z.string() });`,
    '{ "id": 1 }',
    invalid({ issues: [{ path: ["id"] }] }),
  ],
  [
    "keys, not the verdict",
    "const Loose = z.object({ other: z.any().optional() });\nconst A = z.object({ seat: z.number() });\nconst B = z.object({});",
    SEAT,
    invalid(),
  ],
  [
    "a missing key of the outermost",
    `${T}const Paid = Ticket.extend({ fare: z.number() });`,
    SEAT,
    invalid({ issues: [{ path: ["fare"] }], notice: true }),
  ],
  ["a list", `${T}const Many = z.array(Ticket);\nconst Other = z.object({ q: z.string() });`, `[${SEAT}]`, valid()],
  [
    "a missing wrapper",
    `import { paginated } from "./page";\n${T}export const Page = paginated(Ticket);`,
    SEAT,
    blocked("./page"),
  ],
  [
    "a helper that needs an import",
    `${M}${T}const extended = (base) => base.extend({ m: z.enum(M) });\nconst withM = () => z.object({ t: Ticket, m: z.enum(M) });\nexport const all = withM();`,
    "{}",
    blocked("./missing"),
  ],
  [
    "drizzle-zod",
    'import { createInsertSchema } from "drizzle-zod";\nimport { users } from "./db";\nexport const newUser = createInsertSchema(users, { seat: z.string() });',
    SEAT,
    blocked("drizzle-zod", "./db"),
  ],
  ["a conditional", `${M}${T}export const Chosen = M ? Ticket.strict() : Ticket;`, SEAT, blocked("./missing")],
  [
    "a factory's schema",
    "const Seat = z.string();\nexport const make = (t) => z.object({ seat: Seat.min(1, t('x')) });",
    SEAT,
    blocked("needs t"),
  ],
  [
    "createEnv in three parts",
    'import { createEnv } from "@t3-oss/env-nextjs";\nconst client = { NEXT_PUBLIC_A: z.url() };\nexport const env = createEnv({ server: { B: z.string() }, client, shared: { C: z.string() } });',
    "B=1\nNEXT_PUBLIC_A=no",
    invalid({ issues: [{ path: ["C"] }, { path: ["NEXT_PUBLIC_A"] }], notice: true }),
  ],
  [
    "createEnv keeps empty strings unless told",
    'import { createEnv } from "@t3-oss/env-core";\nexport default createEnv({ server: { B: z.string().min(1).optional() } });',
    "B=\n",
    invalid(),
  ],
];

const SET_ASIDE = [
  [
    "a nested alias",
    `${M}const c = { s: { a: z.string() } };\nconst { s } = c;\ns.b = M;\nconst S = z.object(c.s);`,
    '{ a: "" }',
    "blocked",
  ],
  [
    "a closure's state",
    `${M}function make() { const l = ["a"]; return { add: (x) => { l.push(x); }, all: () => l }; }\nconst { add, all } = make();\nadd(M);\nconst S = z.enum(all());`,
    '"b"',
    "blocked",
  ],
  [
    "a counter",
    `${M}const next = (() => { let n = 0; return (by) => (n += by); })();\nnext(M);\nconst S = z.literal(next(1));`,
    "1",
    "blocked",
  ],
  [
    "a class's static",
    `${M}class L { static max = 9; static set(n) { this.max = n; } }\nL.set(M);\nconst S = z.number().max(L.max);`,
    "5",
    "blocked",
  ],
  [
    "a constructor",
    `${M}const all = [];\nclass R { constructor(n) { all.push(n); } }\nconst r = new R(M);\nconst S = z.number().max(all.length);`,
    "1",
    "blocked",
  ],
  [
    "a getter function",
    `${M}const shape = { a: z.string() };\nconst get = () => shape;\nget().b = M;\nconst S = z.object(shape);`,
    '{ a: "" }',
    "blocked",
  ],
  [
    "a loop over aliases",
    `${M}const a = ["x"], b = ["y"];\nfor (const list of [a, b]) list.push(M);\nconst S = z.enum(b);`,
    '"m"',
    "blocked",
  ],
  [
    "a callback",
    `${M}const roles = ["a"];\nM.forEach((r) => roles.push(r));\nconst S = z.enum(roles);`,
    '"m"',
    "blocked",
  ],
  [
    "a helper as a callback",
    `${M}const roles = ["a"];\nconst add = (r) => roles.push(r);\nM.forEach(add);\nconst S = z.enum(roles);`,
    '"m"',
    "blocked",
  ],
  [
    "a declarator's call",
    `${M}const roles = ["a"];\nconst count = M(roles);\nconst S = z.enum(roles);`,
    '"m"',
    "blocked",
  ],
  [
    "a failed alias",
    `${M}const roles = ["a"];\nconst cfg = { roles, m: M };\ncfg.roles.push("b");\nconst S = z.enum(roles);`,
    '"b"',
    "blocked",
  ],
  ["a global", `${M}globalThis.LIMIT = M;\nconst S = z.number().max(globalThis.LIMIT ?? 9);`, "5", "blocked"],
  ["a prototype", `${M}String.prototype.trim = M;\nconst S = z.string().trim();`, '"a"', "blocked"],
  [
    "Zod's prototype",
    `${M}z.ZodString.prototype.slug = M;\nconst S = z.string().slug?.() ?? z.string();`,
    '"a"',
    "blocked",
  ],
  [
    "a later write, read while parsing",
    `${M}const limits = { max: 9 };\nconst S = z.number().refine((n) => n < limits.max);\nlimits.max = M;`,
    "5",
    "blocked",
  ],
  [
    "another file's state",
    {
      "schema.ts": `${M}import * as c from "./c";\nc.setMax(M);\nconst S = z.number().max(c.max);`,
      "c.ts": "export let max = 9;\nexport function setMax(n) { max = n; }",
    },
    "5",
    "blocked",
  ],
  [
    "a CommonJS export",
    {
      "schema.ts": 'const c = require("./c");\nconst S = z.number().max(c.max ?? 9);',
      "c.js": 'exports.min = 1;\nexports.max = require("./missing").max;',
    },
    "5",
    "blocked",
  ],
  [
    "a finished schema passed on",
    `${M}const S = z.object({ a: z.string() });\nM.post("/", M.validate(S), (req, res) => { res.json(S.parse(req.body)); });`,
    '{ a: "" }',
    valid({ notice: false }),
  ],
  [
    "a constant list passed on",
    `${M}const R = ["a"] as const;\nconst e = M("role", R);\nconst S = z.enum(R);`,
    '"a"',
    "valid",
  ],
  [
    "a shape shared with a blocked schema",
    `${M}const base = { a: z.string() };\nconst B = z.object({ ...base, m: M });\nconst C = M.extend(base);\nconst S = z.object(base);`,
    '{ a: "" }',
    "valid",
  ],
  [
    "a list that a handler sends",
    `${M}const R = ["a"];\nconst S = z.enum(R);\nM.get("/", (_, res) => { res.json(R); });`,
    '"a"',
    "valid",
  ],
  [
    "a list that is only read",
    `${M}const R = ["a"];\nconst labels = R.map((r) => M(r));\nconst S = z.enum(R);`,
    '"a"',
    "valid",
  ],
  [
    "a limit that is only read",
    `${M}const L = { max: 3 };\nM(L.max);\nconst S = z.number().max(L.max);`,
    "5",
    "invalid",
  ],
  ["an unrelated global", `${M}const g = globalThis;\ng.db = M;\nconst S = z.number();`, "5", "valid"],
  ["Zod 3's error map", `${M}z.setErrorMap(M);\nconst S = z.string();`, "1", invalid({ notice: true })],
  [
    "set-up inside a function",
    `${M}function setUp() { z.config({ customError: M }); }\nsetUp();\nconst S = z.string();`,
    "1",
    invalid({ notice: true }),
  ],
  ["a missing set-up function", `${M}M();\nconst S = z.string();`, "1", invalid({ notice: true })],
  ["a required set-up", 'require("./setup");\nconst S = z.string();', "1", invalid({ notice: true })],
  ["a style sheet", 'import "./form.css";\nconst S = z.string();', "1", invalid({ notice: false })],
  ["an unset variable", "const S = z.number().max(Number(process.env.MAX ?? 9));", "5", valid({ notice: true })],
];

const AS_IN_NODE = [
  [
    "typeof a browser's globals",
    "const S = z.literal([typeof self, typeof FileList, typeof Buffer, typeof (window), typeof URL].join());",
    '"undefined,undefined,function,undefined,function"',
    "valid",
  ],
  [
    "base64url",
    'const S = z.string().transform((t) => Buffer.from(Buffer.from(t).toString("base64url"), "base64url").toString() + Buffer.from(t).toString("base64url"));',
    '"??>"',
    valid({ output: '"??>Pz8-"' }),
  ],
  [
    "a logged buffer",
    'import { Buffer } from "node:buffer";\nconst S = z.instanceof(Buffer).transform((b) => b.length);',
    "<Buffer 68 69>",
    valid({ output: "2" }),
  ],
  [
    "process.platform",
    'const S = z.string().max(process.platform === "linux" ? 1 : 2);',
    '"a"',
    blocked("process.platform"),
  ],
  ["import.meta.url", "const S = z.literal(import.meta.url ?? 1);", "1", blocked("import.meta.url")],
  ["a Node module", 'import { isIP } from "node:net";\nconst S = z.string().refine(isIP);', '"a"', blocked("node:net")],
  [
    "required JSON",
    { "schema.ts": 'const c = require("./c.json");\nconst S = z.number().max(c.max);', "c.json": '{ "max": 1 }' },
    "2",
    "invalid",
  ],
  [
    "an import's this",
    {
      "schema.ts": 'import { f } from "./f";\nconst S = z.literal(f());',
      "f.ts": "export function f(this: unknown) { return this === undefined; }",
    },
    "true",
    "valid",
  ],
  [
    "sloppy CommonJS",
    { "schema.cjs": 'const z = require("zod");\nmax = 1;\nconst S = z.number().max(max);' },
    "2",
    "invalid",
  ],
  [
    "a line pragma",
    {
      "schema.tsx":
        "// @jsxImportSource preact\n// @jsxRuntime automatic\nconst S = z.number();\nconst v = () => <p />;",
    },
    "2",
    "valid",
  ],
  [
    "openapi in Zod 3",
    'import { z } from "zod/v3";\nconst S = z.number().openapi({ example: 1 }).min(3);',
    "2",
    invalid({ notice: true }),
  ],
  [
    "a package beside a file of its name",
    { "schema.ts": 'import { M } from "limits";\nconst S = z.number().max(M);', "limits.ts": "export const M = 1;" },
    "1",
    blocked("limits"),
  ],
];

const EXPLAINED = [
  [
    "null that a refinement rejects too",
    'const S = z.object({ a: z.string().optional() }).refine((o) => !!o.a, { path: ["a"] });',
    '{ a: "" }',
    invalid({ hint: false }),
  ],
  [
    "a date in an asynchronous schema",
    "const S = z.object({ at: z.date(), n: z.any().optional().transform(async () => 1) });",
    '{ at: "2026-01-02" }',
    invalid({ hintSays: "coerce" }),
  ],
  [
    "a date deep in a list",
    "const S = z.array(z.lazy(() => z.object({ at: z.date().optional() })));",
    '[{}, { at: "2026-01-02" }]',
    invalid({ hintSays: "coerce" }),
  ],
  [
    "an offset with the wrong precision",
    "const S = z.iso.datetime({ precision: 3 });",
    '"2026-01-02T10:00:00+02:00"',
    invalid({ noHintSays: "offset: true" }),
  ],
  [
    "tuples by tag",
    'const S = z.union([z.tuple([z.literal("a"), z.string()]), z.tuple([z.literal("b"), z.number(), z.number()])]);',
    '["b", "1", "2"]',
    invalid({ closestSays: "[2]" }),
  ],
  [
    "tuples by length",
    "const S = z.union([z.tuple([z.number()]), z.tuple([z.string(), z.number(), z.number()])]);",
    '["b", "1", "2"]',
    invalid({ closestSays: "[2]" }),
  ],
  [
    "an optional tag that is wrong",
    "const S = z.union([z.object({ v: z.literal(1).optional(), a: z.string() }), z.object({ v: z.literal(2), b: z.string() })]);",
    "{ v: 2, a: 1 }",
    invalid({ closestSays: "b" }),
  ],
  [
    "meta on a wrapper",
    'const S = z.bigint().optional().meta({ type: "string" });',
    "1",
    invalid({ noNoteSays: "accepts anything" }),
  ],
  [
    "meta on a custom check",
    'const S = z.custom(() => false).meta({ type: "string" });',
    "1",
    invalid({ noNoteSays: "accepts anything" }),
  ],
  ["a coerced bigint", "const S = z.coerce.bigint();", '"x"', invalid({ noNoteSays: "Zod accepts more" })],
];

const GENERATED = [
  [
    "a refinement's other key",
    "const S = z.object({ a: z.number().optional(), b: z.number().optional(), c: z.number().optional() }).refine((o) => o.a! < o.b!);",
    '{ "a": 2, "b": 1, "c": 0 }',
    invalid({ shrunkInputContains: '"b"' }),
  ],
  [
    "a long bad address",
    "const S = z.object({ e: z.email() });",
    `{ "e": "${"a".repeat(50)}@@example.com" }`,
    invalid({ shrunkInputContains: "@@" }),
  ],
  ...[
    '[{ "toString": 1 }, {}]',
    '[{ "__proto__": 1 }, {}]',
    "{ f() {}, p: Promise.resolve(), r: /a/ }",
    '"a_.b@x.co"',
    "(() => { const a = { b: [] }; a.b.push(a); return a; })()",
  ].flatMap((input) =>
    ["3.22.4", "4.6.7"].map((zod) => [
      `a schema for ${input} on ${zod}`,
      "const S = z.unknown().transform(() => 1);",
      input,
      valid({ sketchAcceptsInput: true }),
      { zod },
    ]),
  ),
  ...[
    [
      "CommonJS throughout",
      {
        "schema.js": 'const { z } = require("zod");\nconst c = require("./c");\nconst S = z.string().max(c.max);',
        "c.js": "exports.max = 1;",
      },
    ],
    [
      "a cycle",
      {
        "schema.ts": 'import { B } from "./b";\nexport function id() { return z.string().max(1); }\nconst S = B;',
        "b.ts": 'import { id } from "./schema";\nexport const B = id();',
      },
    ],
    [
      "JSON and a set-aside export",
      {
        "schema.ts": 'import c from "./c.json";\nimport { n } from "@/n";\nconst S = z.string().max(c.max * n);',
        "c.json": '{ "max": 1 }',
        "n.ts": `${M}const m = M(), n = 1;\nexport { m, n };`,
      },
    ],
    ["a global", "globalThis.max = 1;\nconst S = z.string().max(max);"],
    [
      "a namespace and backticks",
      "namespace N { export const max = `1\\n`.length - 1; }\nlet calls = 0;\nconst S = z.string().max(N.max).refine(() => ++calls === 1);",
    ],
  ].map(([id, code]) => [`exporting ${id}`, code, ['"ab"', '"a"'], invalid({ exportedTestPasses: true })]),
];

export const MORE_TRUTH = [
  ...CHOICE.map(([id, ...rest]) => caseFrom(`choosing: ${id}`, ...rest)),
  ...[...SET_ASIDE, ...AS_IN_NODE, ...EXPLAINED, ...GENERATED].map(([id, code, input, wanted, settings]) =>
    caseFrom(id, code, input, wanted, { ...S, ...settings }),
  ),
];
