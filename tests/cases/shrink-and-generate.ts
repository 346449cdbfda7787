import { caseFrom } from "./case";

/** Shrinking a failure, and generating a schema from an input. */
export const SHRINK_AND_GENERATE = [
  caseFrom(
    "shrink-union-cause",
    `import { z } from "zod";
const S = z.object({
  u: z.union([z.object({ a: z.string(), b: z.number() }), z.string()]),
  k: z.number(),
});
`,
    '{"u":{"a":"x","b":"no"},"k":1}',
    { status: "invalid", shrunkInputContains: '"b"' },
    { schema: "S" },
  ),
  caseFrom(
    "shrink-own-message-cause",
    `import { z } from "zod";
const S = z.object({ a: z.string(), b: z.string({ error: "Bad" }), c: z.number() });
`,
    '{"a":"x","b":5,"c":1}',
    { status: "invalid", shrunkInputContains: '"b"' },
    { schema: "S" },
  ),
  caseFrom(
    "sketch-constructor",
    'import { z } from "zod";\nconst S = z.unknown();\n',
    '[{"constructor":"a"},{}]',
    { status: "valid", sketchAcceptsInput: true },
    { schema: "S" },
  ),
  caseFrom(
    "sketch-url",
    'import { z } from "zod";\nconst S = z.unknown();\n',
    '{"v":"http://xn--a.com"}',
    { status: "valid", sketchAcceptsInput: true },
    { schema: "S" },
  ),
  caseFrom(
    "a refinement's other key",
    "const S = z.object({ a: z.number().optional(), b: z.number().optional(), c: z.number().optional() }).refine((o) => o.a! < o.b!);",
    '{ "a": 2, "b": 1, "c": 0 }',
    { status: "invalid", shrunkInputContains: '"b"' },
    { schema: "S" },
  ),
  caseFrom(
    "a long bad address",
    "const S = z.object({ e: z.email() });",
    '{ "e": "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa@@example.com" }',
    { status: "invalid", shrunkInputContains: "@@" },
    { schema: "S" },
  ),
  caseFrom(
    'a schema for [{ "toString": 1 }, {}] on 3.22.4',
    "const S = z.unknown().transform(() => 1);",
    '[{ "toString": 1 }, {}]',
    { status: "valid", sketchAcceptsInput: true },
    { zod: "3.22.4", schema: "S" },
  ),
  caseFrom(
    'a schema for [{ "toString": 1 }, {}] on 4.6.7',
    "const S = z.unknown().transform(() => 1);",
    '[{ "toString": 1 }, {}]',
    { status: "valid", sketchAcceptsInput: true },
    { schema: "S" },
  ),
  caseFrom(
    'a schema for [{ "__proto__": 1 }, {}] on 3.22.4',
    "const S = z.unknown().transform(() => 1);",
    '[{ "__proto__": 1 }, {}]',
    { status: "valid", sketchAcceptsInput: true },
    { zod: "3.22.4", schema: "S" },
  ),
  caseFrom(
    'a schema for [{ "__proto__": 1 }, {}] on 4.6.7',
    "const S = z.unknown().transform(() => 1);",
    '[{ "__proto__": 1 }, {}]',
    { status: "valid", sketchAcceptsInput: true },
    { schema: "S" },
  ),
  caseFrom(
    "a schema for { f() {}, p: Promise.resolve(), r: /a/ } on 3.22.4",
    "const S = z.unknown().transform(() => 1);",
    "{ f() {}, p: Promise.resolve(), r: /a/ }",
    { status: "valid", sketchAcceptsInput: true },
    { zod: "3.22.4", schema: "S" },
  ),
  caseFrom(
    "a schema for { f() {}, p: Promise.resolve(), r: /a/ } on 4.6.7",
    "const S = z.unknown().transform(() => 1);",
    "{ f() {}, p: Promise.resolve(), r: /a/ }",
    { status: "valid", sketchAcceptsInput: true },
    { schema: "S" },
  ),
  caseFrom(
    'a schema for "a_.b@x.co" on 3.22.4',
    "const S = z.unknown().transform(() => 1);",
    '"a_.b@x.co"',
    { status: "valid", sketchAcceptsInput: true },
    { zod: "3.22.4", schema: "S" },
  ),
  caseFrom(
    'a schema for "a_.b@x.co" on 4.6.7',
    "const S = z.unknown().transform(() => 1);",
    '"a_.b@x.co"',
    { status: "valid", sketchAcceptsInput: true },
    { schema: "S" },
  ),
  caseFrom(
    "a schema for (() => { const a = { b: [] }; a.b.push(a); return a; })() on 3.22.4",
    "const S = z.unknown().transform(() => 1);",
    "(() => { const a = { b: [] }; a.b.push(a); return a; })()",
    { status: "valid", sketchAcceptsInput: true },
    { zod: "3.22.4", schema: "S" },
  ),
  caseFrom(
    "a schema for (() => { const a = { b: [] }; a.b.push(a); return a; })() on 4.6.7",
    "const S = z.unknown().transform(() => 1);",
    "(() => { const a = { b: [] }; a.b.push(a); return a; })()",
    { status: "valid", sketchAcceptsInput: true },
    { schema: "S" },
  ),
];
