import { caseFrom } from "./case";

/** JavaScript, TypeScript and modules, which must behave as they do in Node. */
export const LANGUAGE = [
  caseFrom(
    "jsx-runtime-pragma",
    {
      "schema.tsx": `/** @jsxRuntime automatic */
import * as z from "zod";
export const Card = z.object({ title: z.string() });
export const View = () => <p />;
`,
    },
    '{ "title": "x" }',
    "valid",
  ),
  caseFrom(
    "buffer-in-a-refinement",
    `import * as z from "zod";
export const Note = z.string().refine((text) => Buffer.byteLength(text) < 4);
`,
    '"Zoë"',
    "invalid",
  ),
  caseFrom(
    "type-cycle",
    {
      "schema.ts": `import { z } from "zod";
import { User } from "./user";
import { Post } from "./post";
const S = z.object({ user: User, post: Post });
`,
      "user.ts": `import { z } from "zod";
import { PostData } from "./post";
export const User = z.object({ id: z.string() });
export type WithPosts = { posts: PostData[] };
`,
      "post.ts": `import { z } from "zod";
import { User } from "./user";
export const Post = z.object({ author: User });
export type PostData = z.infer<typeof Post>;
`,
    },
    '{"user":{"id":"u"},"post":{"author":{"id":"u"}}}',
    { status: "valid", output: '{"user":{"id":"u"},"post":{"author":{"id":"u"}}}' },
    { schema: "S" },
  ),
  caseFrom(
    "type-cycle-export",
    {
      "schema.ts": `import { z } from "zod";
import { Id } from "./ids";
import { Order } from "./order";
const S = Order.extend({ parent: Id.optional() });
`,
      "ids.ts": `import { z } from "zod";
export type { OrderData } from "./order";
export const Id = z.string();
`,
      "order.ts": `import { z } from "zod";
import { Id } from "./ids";
export const Order = z.object({ id: Id });
export type OrderData = z.infer<typeof Order>;
`,
    },
    '{"id":"o1"}',
    { status: "valid", output: '{"id":"o1"}' },
    { schema: "S" },
  ),
  caseFrom(
    "type-only-import-side-effect",
    {
      "schema.ts": `import { z } from "zod";
import { Opts } from "./german";
const o: Opts = {};
const S = z.string();
`,
      "german.ts": `import { z } from "zod";
export type Opts = {};
z.config(z.locales.de());
`,
    },
    "1",
    {
      status: "invalid",
      issues: [{ code: "invalid_type", path: [], message: "Invalid input: expected string, received number" }],
    },
    { schema: "S" },
  ),
  caseFrom(
    "cjs-cond",
    {
      "schema.cjs": `const { z } = require("zod");
const roles = require("./roles.cjs");
if (process.env.ADMIN) require("./admin.cjs");
const S = z.enum(roles);
`,
      "roles.cjs": 'module.exports = ["user"];\n',
      "admin.cjs": 'require("./roles.cjs").push("admin");\n',
    },
    '"admin"',
    { status: "invalid", issues: [{ code: "invalid_value", path: [], message: 'Invalid input: expected "user"' }] },
    { schema: "S" },
  ),
  caseFrom(
    "cjs-circular",
    {
      "schema.cjs": `const { z } = require("zod");
exports.Id = z.string();
const { Post } = require("./p.cjs");
const S = Post;
`,
      "p.cjs": `const z = require("zod");
const { Id } = require("./schema.cjs");
exports.Post = z.object({ id: Id });
`,
    },
    '{"id":"a"}',
    { status: "valid", output: '{"id":"a"}' },
    { schema: "S" },
  ),
  caseFrom(
    "dyn-import-unused",
    {
      "schema.ts": `import { z } from "zod";
export async function useGerman() {
  await import("./german");
}
const S = z.string();
`,
      "german.ts": 'import { z } from "zod";\nz.config(z.locales.de());\n',
    },
    "1",
    {
      status: "invalid",
      issues: [{ code: "invalid_type", path: [], message: "Invalid input: expected string, received number" }],
    },
    { schema: "S" },
  ),
  caseFrom(
    "enum-merge",
    `import { z } from "zod";
enum E {
  A = "a",
}
enum E {
  B = "b",
}
const S = z.enum(E);
`,
    '"b"',
    { status: "valid", output: '"b"' },
    { schema: "S" },
  ),
  caseFrom(
    "ns-then-enum",
    `import { z } from "zod";
namespace Size {
  export const label = "size";
}
enum Size {
  S = "s",
}
const S = z.enum(Size as any);
`,
    '"s"',
    { status: "valid", output: '"s"' },
    { schema: "S" },
  ),
  caseFrom(
    "var-hoist",
    `import { z } from "zod";
const S = z.string().max(LIMIT ?? 3);
var LIMIT = 10;
`,
    '"abcdef"',
    {
      status: "invalid",
      issues: [{ code: "too_big", path: [], message: "Too big: expected string to have <=3 characters" }],
    },
    { schema: "S" },
  ),
  caseFrom(
    "circular-fn",
    {
      "schema.ts": `import { z } from "zod";
import { B } from "./b";
export function id() {
  return z.string().min(2);
}
const S = z.object({ b: B });
`,
      "b.ts": `import { z } from "zod";
import { id } from "./schema";
export const B = z.object({ id: id() });
`,
    },
    '{"b":{"id":"abc"}}',
    { status: "valid", output: '{"b":{"id":"abc"}}' },
    { schema: "S" },
  ),
  caseFrom(
    "typeof-yoda",
    `import { z } from "zod";
const S = "undefined" === typeof window ? z.string() : z.number();
`,
    '"a"',
    { status: "valid", output: '"a"' },
    { schema: "S" },
  ),
  caseFrom(
    "fn-new-guard",
    `import { z } from "zod";
function Money(this: any, n: number): any {
  if (!this) return new (Money as any)(n);
  this.n = n;
}
const S = z.number().transform((n) => ({ m: Money(n)?.n }));
`,
    "5",
    { status: "valid", output: '{"m":5}' },
    { schema: "S" },
  ),
  caseFrom(
    "star-default",
    {
      "schema.ts": `import { z } from "zod";
import * as C from "./index";
const S = z.enum(Object.values(C) as any);
`,
      "index.ts": 'export * from "./m";\n',
      "m.ts": 'export const RED = "red";\nexport default "fallback";\n',
    },
    '"fallback"',
    { status: "invalid", issues: [{ code: "invalid_value", path: [], message: 'Invalid input: expected "red"' }] },
    { schema: "S" },
  ),
  caseFrom(
    "ns-optional-export",
    {
      "schema.ts": `import { z } from "zod";
import * as cfg from "./m";
const S = z.string().max((cfg as any).MAX ?? 2);
`,
      "m.ts": "export const MIN = 1;\n",
    },
    '"abc"',
    {
      status: "invalid",
      issues: [{ code: "too_big", path: [], message: "Too big: expected string to have <=2 characters" }],
    },
    { schema: "S" },
  ),
  caseFrom(
    "jsdoc-fields",
    `import { z } from "zod";
/**
  @deprecated use Account
*/
class Base {
  constructor(o: any) {
    Object.assign(this, o);
  }
}
class User extends Base {
  name!: string;
}
const S = z.object({ name: z.string() }).transform((o) => ({ ...new User(o) }));
`,
    '{"name":"a"}',
    { status: "valid", output: "{ name: undefined }" },
    { schema: "S" },
  ),
  caseFrom(
    "process-uptime-catch",
    `import { z } from "zod";
const S = z.string().refine((v) => {
  try {
    return process.uptime() > 0;
  } catch {
    return false;
  }
});
`,
    '"a"',
    { status: "blocked", mentions: ["process"] },
    { schema: "S" },
  ),
  caseFrom(
    "typeof a browser's globals",
    "const S = z.literal([typeof self, typeof FileList, typeof Buffer, typeof (window), typeof URL].join());",
    '"undefined,undefined,function,undefined,function"',
    "valid",
    { schema: "S" },
  ),
  caseFrom(
    "base64url",
    'const S = z.string().transform((t) => Buffer.from(Buffer.from(t).toString("base64url"), "base64url").toString() + Buffer.from(t).toString("base64url"));',
    '"??>"',
    { status: "valid", output: '"??>Pz8-"' },
    { schema: "S" },
  ),
  caseFrom(
    "a logged buffer",
    `import { Buffer } from "node:buffer";
const S = z.instanceof(Buffer).transform((b) => b.length);`,
    "<Buffer 68 69>",
    { status: "valid", output: "2" },
    { schema: "S" },
  ),
  caseFrom(
    "process.pid",
    "const S = z.string().max(process.pid === 1 ? 1 : 2);",
    '"a"',
    { status: "blocked", mentions: ["process.pid"] },
    { schema: "S" },
  ),
  caseFrom(
    "import.meta.main",
    "const S = z.literal(import.meta.main ?? 1);",
    "1",
    { status: "blocked", mentions: ["import.meta.main"] },
    { schema: "S" },
  ),
  caseFrom(
    "a Node module",
    `import { lookup } from "node:dns";
const S = z.string().refine(lookup);`,
    '"a"',
    { status: "blocked", mentions: ["node:dns"] },
    { schema: "S" },
  ),
  caseFrom(
    "required JSON",
    {
      "schema.ts": `const c = require("./c.json");
const S = z.number().max(c.max);`,
      "c.json": '{ "max": 1 }',
    },
    "2",
    "invalid",
    { schema: "S" },
  ),
  caseFrom(
    "an import's this",
    {
      "schema.ts": 'import { f } from "./f";\nconst S = z.literal(f());',
      "f.ts": "export function f(this: unknown) { return this === undefined; }",
    },
    "true",
    "valid",
    { schema: "S" },
  ),
  caseFrom(
    "sloppy CommonJS",
    {
      "schema.cjs": `const z = require("zod");
max = 1;
const S = z.number().max(max);`,
    },
    "2",
    "invalid",
    { schema: "S" },
  ),
  caseFrom(
    "a line pragma",
    {
      "schema.tsx": `// @jsxImportSource preact
// @jsxRuntime automatic
const S = z.number();
const v = () => <p />;`,
    },
    "2",
    "valid",
    { schema: "S" },
  ),
  caseFrom(
    "openapi in Zod 3",
    `import { z } from "zod/v3";
const S = z.number().openapi({ example: 1 }).min(3);`,
    "2",
    { status: "invalid", notice: true },
    { schema: "S" },
  ),
  caseFrom(
    "a package beside a file of its name",
    { "schema.ts": 'import { M } from "limits";\nconst S = z.number().max(M);', "limits.ts": "export const M = 1;" },
    "1",
    { status: "blocked", mentions: ["limits"] },
    { schema: "S" },
  ),
  ...[
    ['"Admin"', "invalid"],
    ['"admin"', "valid"],
  ].map(([input, status]) =>
    caseFrom(
      `${input} for an enum member that is another enum's member`,
      'enum Base { Admin = "admin" }\nenum Role { Admin = Base.Admin }\nconst S = z.enum(Role);',
      input,
      status,
    ),
  ),
];
