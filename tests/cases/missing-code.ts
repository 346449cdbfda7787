import { caseFrom } from "./case";

/** Code that imports what is not there: when that blocks the verdict, and when it can be left out. */
export const MISSING_CODE = [
  caseFrom(
    "package-name-is-no-file",
    {
      "schema.ts": `import * as z from "zod";
import { MAX } from "limits";
import { MIN } from "./limits";
export const Code = z.string().min(MIN).max(MAX);
`,
      "limits.ts": "export const MIN = 0,\n  MAX = 0;\n",
    },
    '"x"',
    { status: "blocked", mentions: ["limits"] },
  ),
  caseFrom(
    "guessed-file-is-announced",
    {
      "schema.ts": `import * as z from "zod";
import { MAX } from "@/lib/shop/limits";
export const Code = z.string().max(MAX);
`,
      "limits.ts": "export const MAX = 4;\n",
    },
    '"x"',
    { status: "valid", notice: true },
  ),
  caseFrom(
    "barrel-blames-the-wrong-module",
    {
      "schema.ts": `import * as z from "zod";
import { Role } from "./barrel";
export const Member = z.object({ role: z.enum(Role) });
`,
      "barrel.ts": 'export * from "./colours";\nexport * from "@prisma/client";\n',
    },
    '{ "role": "ADMIN" }',
    { status: "blocked", mentions: ["@prisma/client"] },
  ),
  caseFrom(
    "every-missing-import-is-named",
    `import * as z from "zod";
import { SIZES } from "./sizes";
import { Money } from "./money";
export const Shirt = z.object({ size: z.enum(SIZES), price: Money });
`,
    "{}",
    { status: "blocked", mentions: ["./sizes", "./money"] },
  ),
  caseFrom(
    "openapi-method-added-elsewhere",
    `import * as z from "zod";
export const Tag = z.object({ name: z.string() }).openapi("Tag");
`,
    '{ "name": "x" }',
    { status: "valid", notice: true },
  ),
  caseFrom(
    "missing-helper-2nd-arg",
    `import { z } from "zod";
import { EXTRA } from "./config";
const shape: any = { a: z.string() };
function add(keys: string[], t: any) {
  for (const k of keys) t[k] = z.number();
}
add(EXTRA, shape);
const S = z.object(shape);
`,
    '{"a":"x"}',
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "missing-helper-in-if",
    `import { z } from "zod";
import { STRICT } from "./config";
const shape: any = { a: z.string() };
function tighten(t: any) {
  t.a = t.a.min(5);
}
if (STRICT) tighten(shape);
const S = z.object(shape);
`,
    '{"a":"x"}',
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "missing-alias",
    `import { z } from "zod";
import { EXTRA } from "./config";
const shape: any = { a: z.string() };
const extra = shape;
for (const k of EXTRA) extra[k] = z.number();
const S = z.object(shape);
`,
    '{"a":"x"}',
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "missing-object-method",
    `import { z } from "zod";
import { MAX } from "./config";
const limits = {
  max: 100,
  use(n: number) {
    this.max = n;
  },
};
limits.use(MAX);
const S = z.string().max(limits.max);
`,
    '"abcdef"',
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "missing-registry",
    `import { z } from "zod";
import { MAX } from "./config";
const N = z.string();
const reg = z.registry<any>();
N.register(reg, { max: MAX });
const S = N.max(reg.get(N)?.max ?? 100);
`,
    '"abcdef"',
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "missing-default-export-mut",
    {
      "schema.ts": `import { z } from "zod";
import {} from "./config";
import roles from "./roles";
roles.push(...ROLES);
const S = z.enum(roles);
`,
      "roles.ts": 'export default ["admin"];\n',
    },
    '"editor"',
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "missing-captured-before",
    `import { z } from "zod";
import { ROLES } from "./config";
const banned = new Set<string>();
const notIn = (s: Set<string>) => z.string().refine((v) => !s.has(v));
const S = notIn(banned);
for (const r of ROLES) banned.add(r);
`,
    '"editor"',
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "missing-env-assign",
    `import { z } from "zod";
import { MAX } from "./config";
process.env.MAX = String(MAX);
const S = z.string().max(Number(process.env.MAX ?? 100));
`,
    '"abcdef"',
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "missing-star-missing",
    {
      "schema.ts": `import { z } from "zod";
import * as R from "./index";
const S = z.enum(Object.values(R) as any);
`,
      "index.ts": 'export const A = "a";\nexport * from "./more";\n',
    },
    '"b"',
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "missing-config",
    `import { z } from "zod";
import { errorMap } from "./i18n";
z.config({ customError: errorMap });
const S = z.string();
`,
    "1",
    { status: "invalid", notice: true },
    { schema: "S" },
  ),
  caseFrom(
    "missing-side-effect-import",
    `import { z } from "zod";
import "./zod-setup";
const S = z.string();
`,
    "1",
    { status: "invalid", notice: true },
    { schema: "S" },
  ),
  caseFrom(
    "a nested alias",
    `import { M } from "./missing";
const c = { s: { a: z.string() } };
const { s } = c;
s.b = M;
const S = z.object(c.s);`,
    '{ a: "" }',
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "a closure's state",
    `import { M } from "./missing";
function make() { const l = ["a"]; return { add: (x) => { l.push(x); }, all: () => l }; }
const { add, all } = make();
add(M);
const S = z.enum(all());`,
    '"b"',
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "a counter",
    `import { M } from "./missing";
const next = (() => { let n = 0; return (by) => (n += by); })();
next(M);
const S = z.literal(next(1));`,
    "1",
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "a class's static",
    `import { M } from "./missing";
class L { static max = 9; static set(n) { this.max = n; } }
L.set(M);
const S = z.number().max(L.max);`,
    "5",
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "a constructor",
    `import { M } from "./missing";
const all = [];
class R { constructor(n) { all.push(n); } }
const r = new R(M);
const S = z.number().max(all.length);`,
    "1",
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "a getter function",
    `import { M } from "./missing";
const shape = { a: z.string() };
const get = () => shape;
get().b = M;
const S = z.object(shape);`,
    '{ a: "" }',
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "a loop over aliases",
    `import { M } from "./missing";
const a = ["x"], b = ["y"];
for (const list of [a, b]) list.push(M);
const S = z.enum(b);`,
    '"m"',
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "a callback",
    `import { M } from "./missing";
const roles = ["a"];
M.forEach((r) => roles.push(r));
const S = z.enum(roles);`,
    '"m"',
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "a helper as a callback",
    `import { M } from "./missing";
const roles = ["a"];
const add = (r) => roles.push(r);
M.forEach(add);
const S = z.enum(roles);`,
    '"m"',
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "a declarator's call",
    `import { M } from "./missing";
const roles = ["a"];
const count = M(roles);
const S = z.enum(roles);`,
    '"m"',
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "a failed alias",
    `import { M } from "./missing";
const roles = ["a"];
const cfg = { roles, m: M };
cfg.roles.push("b");
const S = z.enum(roles);`,
    '"b"',
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "a global",
    `import { M } from "./missing";
globalThis.LIMIT = M;
const S = z.number().max(globalThis.LIMIT ?? 9);`,
    "5",
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "a prototype",
    `import { M } from "./missing";
String.prototype.trim = M;
const S = z.string().trim();`,
    '"a"',
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "Zod's prototype",
    `import { M } from "./missing";
z.ZodString.prototype.slug = M;
const S = z.string().slug?.() ?? z.string();`,
    '"a"',
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "a later write, read while parsing",
    `import { M } from "./missing";
const limits = { max: 9 };
const S = z.number().refine((n) => n < limits.max);
limits.max = M;`,
    "5",
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "another file's state",
    {
      "schema.ts": `import { M } from "./missing";
import * as c from "./c";
c.setMax(M);
const S = z.number().max(c.max);`,
      "c.ts": "export let max = 9;\nexport function setMax(n) { max = n; }",
    },
    "5",
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "a CommonJS export",
    {
      "schema.ts": `const c = require("./c");
const S = z.number().max(c.max ?? 9);`,
      "c.js": 'exports.min = 1;\nexports.max = require("./missing").max;',
    },
    "5",
    "blocked",
    { schema: "S" },
  ),
  caseFrom(
    "a finished schema passed on",
    `import { M } from "./missing";
const S = z.object({ a: z.string() });
M.post("/", M.validate(S), (req, res) => { res.json(S.parse(req.body)); });`,
    '{ a: "" }',
    { status: "valid", notice: false },
    { schema: "S" },
  ),
  caseFrom(
    "a constant list passed on",
    `import { M } from "./missing";
const R = ["a"] as const;
const e = M("role", R);
const S = z.enum(R);`,
    '"a"',
    "valid",
    { schema: "S" },
  ),
  caseFrom(
    "a shape shared with a blocked schema",
    `import { M } from "./missing";
const base = { a: z.string() };
const B = z.object({ ...base, m: M });
const C = M.extend(base);
const S = z.object(base);`,
    '{ a: "" }',
    "valid",
    { schema: "S" },
  ),
  caseFrom(
    "a list that a handler sends",
    `import { M } from "./missing";
const R = ["a"];
const S = z.enum(R);
M.get("/", (_, res) => { res.json(R); });`,
    '"a"',
    "valid",
    { schema: "S" },
  ),
  caseFrom(
    "a list that is only read",
    `import { M } from "./missing";
const R = ["a"];
const labels = R.map((r) => M(r));
const S = z.enum(R);`,
    '"a"',
    "valid",
    { schema: "S" },
  ),
  caseFrom(
    "a limit that is only read",
    `import { M } from "./missing";
const L = { max: 3 };
M(L.max);
const S = z.number().max(L.max);`,
    "5",
    "invalid",
    { schema: "S" },
  ),
  caseFrom(
    "an unrelated global",
    `import { M } from "./missing";
const g = globalThis;
g.db = M;
const S = z.number();`,
    "5",
    "valid",
    { schema: "S" },
  ),
  caseFrom(
    "Zod 3's error map",
    `import { M } from "./missing";
z.setErrorMap(M);
const S = z.string();`,
    "1",
    { status: "invalid", notice: true },
    { schema: "S" },
  ),
  caseFrom(
    "set-up inside a function",
    `import { M } from "./missing";
function setUp() { z.config({ customError: M }); }
setUp();
const S = z.string();`,
    "1",
    { status: "invalid", notice: true },
    { schema: "S" },
  ),
  caseFrom(
    "a missing set-up function",
    'import { M } from "./missing";\nM();\nconst S = z.string();',
    "1",
    { status: "invalid", notice: true },
    { schema: "S" },
  ),
  caseFrom(
    "a required set-up",
    'require("./setup");\nconst S = z.string();',
    "1",
    { status: "invalid", notice: true },
    { schema: "S" },
  ),
  caseFrom(
    "a style sheet",
    'import "./form.css";\nconst S = z.string();',
    "1",
    { status: "invalid", notice: false },
    { schema: "S" },
  ),
  caseFrom(
    "an unset variable",
    "const S = z.number().max(Number(process.env.MAX ?? 9));",
    "5",
    { status: "valid", notice: true },
    { schema: "S" },
  ),
  caseFrom(
    "alias-and-sibling-share-a-name",
    {
      "schema.ts": `import * as z from "zod";
import { MAX } from "@/constants";
import { MIN } from "./constants";
export const Code = z.string().min(MIN).max(MAX);
`,
      "constants.ts": `export const MIN = 0,
  MAX = 0;
`,
    },
    '"x"',
    { status: "blocked", mentions: ["@/constants"] },
  ),
];
