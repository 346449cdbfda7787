import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { run } from "../../tests/support/run";
import { snippetOf } from "../../tests/support/snippets";
import { nodeHost } from "../node/host";
import { runSnippet } from "../node/run";
import { ZOD_VERSIONS } from "../zod/versions";
import { Session } from "./session";

const withFiles = (entry, others) => ({
  files: [{ name: "schema.ts", text: entry }, ...Object.entries(others).map(([name, text]) => ({ name, text }))],
});

describe("runs a pasted file", () => {
  test.each([
    ["named imports", 'import { object, string } from "zod";\nexport default object({ a: string() });', '{ a: "x" }'],
    ["a default import", 'import zod from "zod";\nconst A = zod.any();', "1"],
    ["import = require", 'import z = require("zod");\nexport = z.any();', "1"],
    ["a dynamic import", 'const { z } = await import("zod/v4");\nconst A = z.any();', "1"],
    ["a CommonJS export", 'const z = require("zod");\nexports.A = z.any();', "1"],
    ["a shape and nothing else", 'import { z } from "zod"\n{ a: z.string(), n: z.number().optional() }', '{ a: "x" }'],
    ["a schema among options", "const blog = define({ schema: z.object({ a: z.string() }) });", '{ a: "x" }'],
    ["schemas in a CommonJS export", "module.exports = { Post: z.object({ a: z.string() }) };", '{ a: "x" }'],
    ["hoisted functions", "const A = make();\nfunction make() { return z.any(); }", "1"],
    ["one failing declarator", 'import { x } from "./x";\nconst a = x(), A = z.any();', "1"],
    ["a merged namespace", "enum E { A = 1 }\nnamespace E { export const b = 2; }\nconst A = z.literal(E.b);", "2"],
    ["a repeated var", "var n = 1;\nvar n = n + 1;\nconst A = z.literal(n);", "2"],
    ["declare global and a type assertion", "declare global { var x: 1 }\nconst A = z.literal(<number>1);", "1"],
    ["a test for a global", 'const A = z.literal(typeof window === "undefined" ? 1 : 0);', "1"],
    ["import.meta.env", "const A = z.literal(import.meta.env.X ?? 1);", "1"],
    [
      "local constants in a function",
      "function f(arg) {\n  const Id = z.number();\n  const Body = z.array(Id);\n  return z.literal(arg);\n}",
      "[1]",
    ],
    ["OpenAPI metadata", 'import { z } from "@hono/zod-openapi";\nconst A = z.number().openapi({ example: 1 });', "1"],
  ])("with %s", async (_, code, input) =>
    expect((await run(code, input)).result).toMatchObject({ status: "valid", output: input }),
  );

  test("across files, by path, alias, barrel and CommonJS", async () => {
    const entry =
      'import { A } from "./lib/index.js";\nimport * as b from "~/b";\nconst c = require("../c");\nconst All = z.tuple([A, b.B, c.C]);';
    const others = {
      "lib/index.ts": 'export * from "./a";',
      "lib/a.ts": "export const A = z.literal(1);",
      "b.ts": "export const B = z.literal(2);",
      "c.js": "module.exports = { C: z.literal(3) };",
      "broken.ts": "const (",
    };
    expect((await run("", "[1, 2, 3]", withFiles(entry, others))).result.status).toBe("valid");
  });

  test("with an input that uses its class, its enum and a bare name", async () => {
    const code =
      "class Money { cents = 1 }\nenum Size { S }\nconst sample = [new Money(), 0];\nconst A = z.tuple([z.instanceof(Money), z.enum(Size)]);";
    const reports = await runSnippet(snippetOf(code, "[new Money(), Size.S]", "sample"));
    expect(reports.map(({ result }) => result.status)).toEqual(["valid", "valid"]);
  });

  test("with standard decorators defined in another file", async () => {
    const others = { "two.ts": "export const two = (_: undefined, context: ClassFieldDecoratorContext) => () => 2;" };
    expect(
      (
        await run(
          "",
          "2",
          withFiles('import { two } from "./two";\nclass C { @two n = 1 }\nconst A = z.literal(new C().n);', others),
        )
      ).result.status,
    ).toBe("valid");
  });

  test.each(ZOD_VERSIONS)("with every subpath of Zod %s", async (zod) => {
    const { entries } = JSON.parse(readFileSync(`.generated/types-${zod}.json`, "utf8"));
    const imports = Object.keys(entries).map((path) => `require("${path}")`);
    expect(imports.length).toBeGreaterThan(1);
    expect(
      (await run(`const all = [${imports}];\nconst A = z.literal(all.length);`, String(imports.length), { zod })).result
        .status,
    ).toBe("valid");
  });
});

describe("gives no verdict when a missing import", () => {
  test.each([
    ["was to fill a list", 'const roles = ["a"];\nroles.push(...EXTRA);\nconst A = z.enum(roles);'],
    [
      "was to set a limit through a function",
      "let max = 1;\nfunction init() { max = EXTRA; }\ninit();\nconst A = z.string().max(max);",
    ],
    [
      "was handed an empty collection",
      "const seen = new Set();\nEXTRA(seen);\nconst A = z.string().refine((s) => seen.has(s));",
    ],
    ["was handed a shape", "const shape = { a: z.string() };\nEXTRA(shape);\nconst A = z.object(shape);"],
    ["was caught at the top level", "let n = 0;\ntry { n = EXTRA; } catch {}\nconst A = z.string().max(n);"],
    ["is the base of the schema", "const A = EXTRA.extend({ a: z.string() });"],
  ])("%s", async (_, code) => {
    const { result } = await run(`import { EXTRA } from "./extra";\n${code}`, '"b"');
    expect(result).toMatchObject({ status: "blocked", problem: { missing: { name: "EXTRA", specifier: "./extra" } } });
  });
});

test("one file does not stand in for two modules", async () => {
  const entry = 'import { U } from "./user/model";\nimport { U as P } from "./post/model";\nconst A = z.tuple([U, P]);';
  expect(
    (await run("", '["a", 1]', withFiles(entry, { "model.ts": "export const U = z.string();" }))).result.status,
  ).toBe("blocked");
});

test.each([
  ["a parameter", "const make = (t) => z.string().min(1, t());", "needs t,"],
  [
    "a local that is changed",
    'function f() { const roles = ["a"] as string[]; roles.push("b"); return render(z.enum(roles)); }',
    "needs roles,",
  ],
])("a schema that needs %s gets no verdict, and the reason", async (_, code, reason) => {
  expect((await run(code, '"b"')).result.problem).toMatchObject({
    status: "blocked",
    message: expect.stringContaining(reason),
  });
});

test("a name that was not pasted is reported even if the code catches it", async () => {
  expect(
    (await run("z.any().refine(() => { try { return db.ok; } catch { return false; } })", "1")).result.problem.message,
  ).toBe("ReferenceError: db is not defined");
});

test("an error has the user's line and the user's names", async () => {
  const { result } = await run(
    "enum E { A }\nconst item = 1;\n\nconst A = z.any().transform((item) =>\n  item.go());",
    "{}",
  );
  expect(result.problem).toMatchObject({
    status: "threw",
    message: "TypeError: item.go is not a function",
    file: "schema.ts",
    line: 5,
  });
});

test.each(['{ "a": name }', '{ "a": tru }', "hello"])("a word without quotes is unreadable: %s", async (input) => {
  expect((await run("z.any()", input)).result.status).toBe("unreadable");
});

test.each(["hello # world", "# Notes\nSend this first,\nand then that.", "# Title\n\nOne line", "Tom &Jerry"])(
  "a string schema gets all of %j, which is YAML too",
  async (text) => {
    const { result } = await run(`z.literal(${JSON.stringify(text)})`, text);
    expect([result.status, result.formatName]).toEqual(["valid", "Text"]);
  },
);

test("a string that is written as only YAML would is still read as YAML", async () => {
  const { result } = await run('z.literal("a b\\n")', "# Folded\n>\n  a\n  b\n");
  expect([result.status, result.formatName]).toEqual(["valid", "YAML"]);
});

test("a stateful refinement meets each input afresh", async () => {
  const session = new Session(nodeHost);
  const snippet = snippetOf(
    "const seen = new Set();\nz.number().refine((n) => !seen.has(n) && seen.add(n)).meta({ id: 'n' })",
    "1",
    "1 ",
    " 1",
  );
  expect((await session.run(snippet, { active: 0 })).statuses).toEqual(["valid", "valid", "valid"]);
  session.dispose();
});

test("a thread that never starts is replaced, and is no timeout", async () => {
  const dead = [{ post: () => undefined, listen: () => undefined, stop: () => undefined }];
  const [{ result }] = await runSnippet(snippetOf("z.number()", "1"), {
    ...nodeHost,
    spawn: async (library) => dead.pop() ?? nodeHost.spawn(library),
  });
  expect(result.status).toBe("valid");
});

test("Zod runs in strict mode, as its modules do", async () => {
  const { result } = await run(
    'z.any().superRefine((_, ctx) => ctx.addIssue(Object.freeze({ code: "custom", message: "no" })))',
    "1",
  );
  const real = z.any().superRefine((_, ctx) => ctx.addIssue(Object.freeze({ code: "custom", message: "no" })));
  expect(() => real.safeParse(1)).toThrow(TypeError);
  expect(result.problem).toMatchObject({ status: "threw", message: expect.stringContaining("TypeError") });
});

test("an input edit does not compile the schema again", async () => {
  let compiled = 0;
  const session = new Session({
    ...nodeHost,
    compiler: (...args) => nodeHost.compiler(...args).finally(() => compiled++),
  });
  for (const input of ["1", "2", "3"]) await session.run(snippetOf("z.number()", input), { active: 0 });
  expect(compiled).toBe(1);
  session.dispose();
});

describe.each(["3.25.76", "4.6.7"])("on Zod %s", (zod) => {
  test("an unknown discriminator lists the allowed ones", async () => {
    const { result } = await run(
      'z.discriminatedUnion("t", [z.object({ t: z.literal("a") }), z.object({ t: z.enum(["b", "c"]) })])',
      '{ t: "x" }',
      { zod },
    );
    expect(result.explanation.unions[0].summary).toContain('Allowed: "a", "b", "c"');
  });

  test("a nested union is explained inside its branch", async () => {
    const { result } = await run(
      'z.union([z.string(), z.object({ t: z.literal("a"), v: z.union([z.number(), z.null()]) })])',
      '{ t: "a", v: "1" }',
      { zod },
    );
    expect(result.explanation.unions[0].branches[0]).toMatchObject({
      name: 't: "a"',
      closest: true,
      unions: [{ path: ["v"], branches: [{ name: "number" }, { name: "null" }] }],
    });
  });

  test("a union inside a union is as near as its nearest branch", async () => {
    const { result } = await run("z.string().or(z.number()).or(z.object({ a: z.string() }))", "{ c: 1 }", { zod });
    expect(result.explanation.unions[0].branches.map(({ name }) => name)).toEqual(["{ a }", "string or number"]);
  });

  test("a change keeps its own reason under a transform", async () => {
    const { result } = await run(
      'z.object({ k: z.string().default("x") }).transform((v) => ({ ...v, n: 1 }))',
      "{ extra: 1 }",
      { zod },
    );
    expect(result.explanation.changes.map(({ reason }) => reason)).toEqual([
      "not in the schema",
      "default",
      "transformed",
    ]);
  });

  test("an endless lazy schema still exports", async () => {
    const { jsonSchema } = await run('const R = z.lazy(() => z.object({ next: R.describe("x").optional() }));', "{}", {
      zod,
    });
    expect(JSON.parse(jsonSchema.text)).toHaveProperty("$schema");
  });

  test("the output side does not describe a transform by its input", async () => {
    const { jsonSchema } = await run("z.object({ n: z.string().transform(Number) })", "{}", { zod, io: "output" });
    expect(JSON.parse(jsonSchema.text).properties.n).toEqual({});
    expect(jsonSchema.notes).toEqual([{ path: "n", text: expect.stringContaining("transform") }]);
  });
});

test.each([
  ["z.compile(z.object({ a: z.string() }))", '{ "a": 1 }', "invalid"],
  ["import { fromJSONSchema as from } from 'zod';\nconst A = from({ type: 'number' });", "1", "valid"],
  ["z.instanceof(z.ZodType)", "z.fromJSONSchema({ type: 'number' })", "valid"],
])("code that names a part of Zod that is left out at first gets it: %s", async (code, input, status) => {
  const [{ result }] = await runSnippet(snippetOf(code, input));
  expect(result.status).toBe(status);
});

describe("a change to a built-in", () => {
  const twice = (code, zod) => runSnippet({ ...snippetOf(code, '"first"', '"second"'), zod });

  test.each(["3.22.4", "4.0.17", "4.6.7"])("that an input makes lasts for that input only, on Zod %s", async (zod) => {
    const code = "z.string().transform((key) => { Object.prototype[key] = 1; return [{}.first, {}.second]; })";
    expect((await twice(code, zod)).map(({ result, notices }) => [result.output, notices])).toEqual([
      ["[1, undefined]", []],
      ["[undefined, 1]", []],
    ]);
  });

  test.each([
    ["const { max } = Math;\nMath.max = () => max(0) + 1;", "Math.max()"],
    ["const { max } = Math;\nMath.max = () => max(0) + 1;", "await Math.max()"],
    ["Array.prototype.runs = ([].runs ?? 0) + 1;", "[].runs"],
    ["Date = class extends Date { static runs = (super.runs ?? 0) + 1 };", "Date.runs"],
    ["const had = Number('at' in []);\ndelete Array.prototype.at;", "had"],
    ["Object.prototype.runs = ({}.runs ?? 0) + 1;", "({}).runs"],
  ])("is made once for each input: %s %s", async (change, count) => {
    const schema = `const A = z.any().transform(${count.startsWith("await") ? "async " : ""}() => ${count});`;
    const reports = await twice(`${schema}\n${change}`, "4.6.7");
    expect(reports.map(({ result }) => result.output)).toEqual(["1", "1"]);
  });

  test("that cannot be undone blocks the next input, and says why", async () => {
    const code =
      'Object.defineProperty(BigInt.prototype, "toJSON", { value() { return "big"; } });\nconst A = z.any().transform(() => JSON.stringify(1n));';
    const [first, second] = await twice(code, "4.6.7");
    expect(first.result.status).toBe("valid");
    expect(second.result.status).toBe("blocked");
    expect(second.result.problem.message).toContain("Cannot redefine property");
  });
});
