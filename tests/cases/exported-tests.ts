import { caseFrom } from "./case";

/** Snippets whose exported test must pass under Vitest. */
export const EXPORTED_TESTS = [
  caseFrom(
    "export-helper-mutation",
    `import { z } from "zod";
const shape: any = { a: z.string() };
function add(t: any) {
  t.b = z.number();
}
add(shape);
const S = z.object(shape);
`,
    '{"a":"x"}',
    { status: "invalid", exportedTestPasses: true },
    { schema: "S" },
  ),
  caseFrom(
    "export-fn-fills",
    `import { z } from "zod";
const roles = ["admin"];
function addRole(r: string) {
  roles.push(r);
}
addRole("editor");
const S = z.enum(roles);
`,
    '"editor"',
    { status: "valid", exportedTestPasses: true },
    { schema: "S" },
  ),
  caseFrom(
    "export-method-register",
    `import { z } from "zod";
class Roles {
  list = ["admin"];
  register(r: string) {
    this.list.push(r);
  }
}
const roles = new Roles();
roles.register("editor");
const S = z.enum(roles.list);
`,
    '"editor"',
    { status: "valid", exportedTestPasses: true },
    { schema: "S" },
  ),
  caseFrom(
    "export-live-binding",
    {
      "schema.ts": `import { z } from "zod";
import { max, setMax } from "./m";
setMax(2);
const S = z.string().max(max);
`,
      "m.ts": `export let max = 9;
export function setMax(n: number) {
  max = n;
}
`,
    },
    '"abc"',
    { status: "invalid", exportedTestPasses: true },
    { schema: "S" },
  ),
  caseFrom(
    "export-side-import",
    {
      "schema.ts": `import { z } from "zod";
import { roles } from "./roles";
import "./admin";
const S = z.enum(roles);
`,
      "roles.ts": 'export const roles = ["user"];\n',
      "admin.ts": 'import { roles } from "./roles";\nroles.push("admin");\n',
    },
    '"admin"',
    { status: "valid", exportedTestPasses: true },
    { schema: "S" },
  ),
  caseFrom(
    "export-proto-ext",
    `import { z } from "zod";
(z.ZodString.prototype as any).slug = function () {
  return this.regex(/^[a-z]+$/);
};
const S = (z.string() as any).slug();
`,
    '"A"',
    { status: "invalid", exportedTestPasses: true },
    { schema: "S" },
  ),
  caseFrom(
    "export-openapi",
    `import { z } from "@hono/zod-openapi";
const S = z.string().openapi({ example: "a" });
`,
    '"a"',
    { status: "valid", exportedTestPasses: true },
    { schema: "S" },
  ),
  caseFrom(
    "export-cjs-default",
    {
      "schema.ts": `import { z } from "zod";
import cfg from "./cfg";
const S = z.string().max(cfg.max);
`,
      "cfg.js": "module.exports = { max: 2 };\n",
    },
    '"abc"',
    { status: "invalid", exportedTestPasses: true },
    { schema: "S" },
  ),
  caseFrom(
    "export-stateful",
    `import { z } from "zod";
const seen = new Set();
const S = z.string().refine((v) => !seen.has(v) && !!seen.add(v));
`,
    ['"a"', '"a"'],
    { status: "valid", exportedTestPasses: true },
    { schema: "S" },
  ),
  caseFrom(
    "CommonJS throughout",
    {
      "schema.js": `const { z } = require("zod");
const c = require("./c");
const S = z.string().max(c.max);`,
      "c.js": "exports.max = 1;",
    },
    ['"ab"', '"a"'],
    { status: "invalid", exportedTestPasses: true },
    { schema: "S" },
  ),
  caseFrom(
    "a cycle",
    {
      "schema.ts": `import { B } from "./b";
export function id() { return z.string().max(1); }
const S = B;`,
      "b.ts": 'import { id } from "./schema";\nexport const B = id();',
    },
    ['"ab"', '"a"'],
    { status: "invalid", exportedTestPasses: true },
    { schema: "S" },
  ),
  caseFrom(
    "JSON and a set-aside export",
    {
      "schema.ts": `import c from "./c.json";
import { n } from "@/n";
const S = z.string().max(c.max * n);`,
      "c.json": '{ "max": 1 }',
      "n.ts": `import { M } from "./missing";
const m = M(), n = 1;
export { m, n };`,
    },
    ['"ab"', '"a"'],
    { status: "invalid", exportedTestPasses: true },
    { schema: "S" },
  ),
  caseFrom(
    "a global",
    "globalThis.max = 1;\nconst S = z.string().max(max);",
    ['"ab"', '"a"'],
    { status: "invalid", exportedTestPasses: true },
    { schema: "S" },
  ),
  caseFrom(
    "a namespace and backticks",
    `namespace N { export const max = \`1\\n\`.length - 1; }
let calls = 0;
const S = z.string().max(N.max).refine(() => ++calls === 1);`,
    ['"ab"', '"a"'],
    { status: "invalid", exportedTestPasses: true },
    { schema: "S" },
  ),
  caseFrom(
    "provided values",
    'import { MOST } from "./most";\nexport function make(least) {\n  const text = z.string().min(least);\n  return z.object({ a: text.max(MOST), b: z.literal(process.env.B) });\n}',
    ['{ "a": "abc", "b": "1" }', '{ "a": "ab", "b": "1" }'],
    { status: "invalid", exportedTestPasses: true },
    { provide: { least: "1", MOST: "2" }, env: { B: "1" } },
  ),
  caseFrom(
    "a factory that builds in steps",
    "const LEAST = 2;\nexport function make(strict) {\n  let text = z.string();\n  if (strict) text = text.min(LEAST);\n  return text;\n}",
    ['"a"', '"ab"'],
    { status: "invalid", exportedTestPasses: true },
    { provide: { strict: "true" } },
  ),
  caseFrom(
    "a built-in module",
    'import { isAbsolute } from "node:path";\nconst S = z.string().refine(isAbsolute);',
    ['"a"', '"/a"'],
    { status: "invalid", exportedTestPasses: true },
  ),
];
