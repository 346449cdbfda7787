import { caseFrom } from "./case";

const FACTORY = `export function schemaFor(t: (key: string) => string, { most }: { most: number }) {
  const nick = z.string().max(most, t("nick.long"));
  return z.object({ nick });
}`;
const LONG = '{ "nick": "Pippin" }';
const FLAG = 'const S = z.string().refine((text) => process.env.MODE !== "strict" || text !== "");';
const from = (module, code) => `import ${module};\nconst S = ${code};`;

/** Bodies of `make(a)`, each with a value for `a` and the verdict that calling it gives for `{ "n": 3 }`. */
const BODIES = {
  "reassigns a field": ["let n = z.number();\nif (a) n = n.min(5);\nreturn z.object({ n });", "true", "invalid"],
  "reassigns its schema": [
    "let s = z.object({ n: z.number() });\nif (a) s = s.extend({ k: z.string() });\nreturn s;",
    "true",
    "invalid",
  ],
  "assigns in branches": [
    "let s;\nif (a) s = z.object({ n: z.string() });\nelse s = z.object({ n: z.number() });\nreturn s;",
    "true",
    "invalid",
  ],
  "adds to a shape": [
    "const shape = { n: z.number() };\nif (a) shape.k = z.string();\nreturn z.object(shape);",
    "true",
    "invalid",
  ],
  "fills a shape in a loop": [
    "const shape = {};\nfor (const key of a) shape[key] = z.string();\nreturn z.object(shape);",
    '["n"]',
    "invalid",
  ],
  "adds to a list": ["const all = [1];\nall.push(a);\nreturn z.object({ n: z.literal(all) });", "3", "valid"],
  "changes its parameter": ["a *= 2;\nreturn z.object({ n: z.number().min(a) });", "2", "invalid"],
  "changes its argument": ["a.least += 2;\nreturn z.object({ n: z.number().min(a.least) });", "{ least: 0 }", "valid"],
  "returns early": [
    "if (a) return z.object({ n: z.number().min(9) });\nreturn z.object({ n: z.number() });",
    "true",
    "invalid",
  ],
  "returns either of two": ["return a ? z.object({ n: z.string() }) : z.object({ n: z.number() });", "true", "invalid"],
  "works out a limit": [
    "const most = a.most ?? 10;\nreturn z.object({ n: z.number().max(most) });",
    "{ most: 2 }",
    "invalid",
  ],
};
const making = (body) => `export function make(a) {\n${body}\n}`;

/** Values that the user supplies, a framework's globals, and Node's built-in modules. */
export const PROVIDED = [
  caseFrom("a factory's parameters are named", FACTORY, LONG, { status: "blocked", mentions: ["most and t"] }),
  caseFrom(
    "one of two parameters",
    FACTORY,
    LONG,
    { status: "blocked", mentions: ["needs most,"] },
    { provide: { t: "String" } },
  ),
  caseFrom(
    "a factory's parameters",
    FACTORY,
    LONG,
    { status: "invalid", issues: [{ message: "nick.long" }], notice: true },
    { provide: { t: "(key: string) => key", most: "3" } },
  ),
  ...Object.entries(BODIES).map(([name, [body, a, status]]) =>
    caseFrom(`a factory that ${name}`, making(body), '{ "n": 3 }', status, { provide: { a } }),
  ),
  caseFrom("a factory's first step does not pass for its result", making(BODIES["adds to a shape"][0]), '{ "n": 3 }', {
    status: "blocked",
    mentions: ["needs a,"],
  }),
  caseFrom(
    "a branch is chosen by its keys while the parameter is unknown",
    making("if (a) return z.object({ n: z.string() });\nreturn z.object({ k: z.number() });"),
    '{ "n": 3 }',
    { status: "invalid", issues: [{ path: ["n"] }] },
  ),
  caseFrom(
    "the type of a factory's result",
    making(BODIES["reassigns a field"][0]),
    '{ "n": 3 }',
    { status: "valid", outputType: "{n:number}" },
    { provide: { a: "false" } },
  ),
  caseFrom(
    "a parameter that a component changes",
    "function Form(most) {\nmost *= 2;\nconst S = z.number().max(most);\nreturn render(S);\n}",
    "3",
    { status: "blocked", mentions: ["the new value of most"] },
    { provide: { most: "2" } },
  ),
  caseFrom(
    "a missing name",
    "const S = z.enum(ROLES);",
    '"a"',
    { status: "valid", notice: true },
    { provide: { ROLES: '["a"]' } },
  ),
  caseFrom("a missing import", from('{ MAX } from "./max"', "z.number().max(MAX)"), "4", "invalid", {
    provide: { MAX: "3" },
  }),
  caseFrom(
    "a name whose statement cannot run",
    'import { load } from "./load";\nconst most = load();\nconst S = z.number().max(most);',
    "4",
    "invalid",
    { provide: { most: "3" } },
  ),
  caseFrom("a value that the code has stays", "const most = 5;\nconst S = z.number().max(most);", "4", "valid", {
    provide: { most: "3" },
  }),
  caseFrom(
    "a value made of the file's names",
    'enum Role { Admin = "admin" }\nexport const make = (role, extra) => z.object({ role: z.literal(role), extra });',
    '{ "role": "admin", "extra": 1 }',
    "valid",
    { provide: { role: "Role.Admin", extra: "z.number()" } },
  ),
  caseFrom(
    "text without its quotes",
    "const S = z.literal(kind);",
    '"a"',
    { status: "blocked", mentions: ["quotes"] },
    { provide: { kind: "admin" } },
  ),
  caseFrom(
    "no expression",
    "const S = z.literal(kind);",
    '"a"',
    { status: "error", mentions: ["kind"] },
    { provide: { kind: "a b" } },
  ),
  caseFrom("a variable that is not set", FLAG, '""', { status: "valid", notice: true }),
  caseFrom("a variable", FLAG, '""', { status: "invalid", notice: true }, { env: { MODE: "strict" } }),
  caseFrom("a variable for Vite", "const S = z.literal(import.meta.env.VITE_A);", '"1"', "valid", {
    env: { VITE_A: "1" },
  }),
  caseFrom("a composable", "const S = z.string().max(useRuntimeConfig().most);", '"a"', {
    status: "blocked",
    mentions: ["useRuntimeConfig"],
  }),
  caseFrom(
    "a declared global",
    "declare const __MOST__: number;\nconst S = z.string().max(__MOST__);",
    '"a"',
    "blocked",
  ),
  caseFrom(
    "a pasted Vue component",
    '<script setup lang="ts">\nconst props = defineProps<{ most: number }>();\nconst S = z.string().max(props.most);\n</script>\n<template><p /></template>',
    '"abc"',
    "invalid",
    { provide: { props: "{ most: 2 }" } },
  ),
  caseFrom(
    "path",
    from('path from "path"', "z.string().transform((p) => path.extname(path.join(p, '..', 'b.txt')))"),
    '"/a/c"',
    { status: "valid", output: '".txt"', notice: false },
  ),
  caseFrom(
    "url",
    from('{ fileURLToPath } from "node:url"', "z.string().transform((u) => fileURLToPath(u))"),
    '"file:///a%20b"',
    { status: "valid", output: '"/a b"' },
  ),
  caseFrom(
    "net",
    from('{ isIP } from "node:net"', "z.array(z.string().transform(isIP))"),
    '["1.2.3.4", "::1", "1.2.3"]',
    { status: "valid", output: "[4, 6, 0]" },
  ),
  caseFrom(
    "crypto",
    from(
      '* as crypto from "node:crypto"',
      'z.string().transform((text) => crypto.createHash("md5").update(text).digest("hex"))',
    ),
    '"a"',
    { status: "valid", output: '"0cc175b9c0f1b6a831c399e269772661"' },
  ),
  caseFrom(
    "util",
    from('{ promisify } from "node:util"', "z.number().transform((n) => promisify((done) => done(null, n + 1))())"),
    "1",
    { status: "valid", output: "2" },
  ),
  caseFrom("process as a module", from('{ env } from "node:process"', "z.literal(env.A)"), '"1"', "valid", {
    env: { A: "1" },
  }),
  caseFrom(
    "a built-in that is only passed around",
    'import fs from "node:fs";\nconst { readFile } = fs.promises;\nconst S = z.object({ a: z.string() }).meta({ readFile });',
    '{ "a": "" }',
    { status: "valid", notice: false },
  ),
  caseFrom(
    "a built-in that is called, even inside try",
    from(
      '{ existsSync } from "fs"',
      "z.string().refine((p) => { try { return existsSync(p); } catch { return false; } })",
    ),
    '"a"',
    { status: "blocked", mentions: ["existsSync", '"fs"'] },
  ),
  caseFrom("a built-in's data", from('{ METHODS } from "node:http"', "z.enum(METHODS)"), '"GET"', {
    status: "blocked",
    mentions: ["METHODS"],
  }),
  caseFrom("a socket", from('net from "node:net"', "z.number().refine((port) => net.connect(port))"), "1", {
    status: "blocked",
    mentions: ["connect"],
  }),
];
