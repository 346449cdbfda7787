import { expect, test } from "vitest";
import { nodeTypes } from "../node/types";

async function infer(text, version = "4.6.7", schema = "A") {
  const { input, output, note } = await nodeTypes.infer({ files: [{ name: "schema.ts", text }], version }, schema);
  return { input: input.replace(/\s+/g, " "), output: output.replace(/\s+/g, " "), note };
}

test.each([
  ["a getter-recursive object", "const A = z.object({ get kids() { return z.array(A); } });", "{ kids: A[]; }"],
  [
    "a recursive part",
    "const Tree = z.object({ get up() { return Tree.optional(); } });\nconst A = z.array(Tree);",
    "Tree[] type Tree = { up?: Tree | undefined; };",
  ],
  [
    "an annotated lazy schema",
    "type List = { next: List | null };\nconst A: z.ZodType<List> = z.lazy(() => z.object({ next: A.nullable() }));",
    "{ next: List | null; }",
  ],
  [
    "a tuple with a rest",
    "const A = z.tuple([z.boolean(), z.date()], z.bigint()).readonly();",
    "readonly [boolean, Date, ...bigint[]]",
  ],
  ["a brand", 'const A = z.string().brand("Id");', 'string & z.$brand<"Id">'],
  [
    "read-only and quoted keys",
    'const A = z.object({ "a-b": z.enum(["z", "y"]).nullable() }).readonly();',
    '{ readonly "a-b": "z" | "y" | null; }',
  ],
  ["a class", "class Money { cents = 1 }\nconst A = z.set(z.instanceof(Money));", "Set<Money>"],
  ["CommonJS", 'const { z } = require("zod");\nconst A = z.string().transform((text) => text.length);', "number"],
  ["Zod Mini", 'import * as z from "zod/mini";\nconst A = z.optional(z.int());', "number | undefined"],
  ["a bare shape", "const A = { n: z.number().default(1) };", "{ n: number; }"],
])("prints %s", async (_, code, output) => expect((await infer(code)).output).toBe(output));

test("types a shape that stands alone", async () => {
  expect((await infer("{ town: z.string(), days: z.number() }", "4.6.7", "@1")).output).toBe(
    "{ town: string; days: number; }",
  );
});

test("says so when TypeScript itself gives up on a recursive schema", async () => {
  expect((await infer("const A = z.object({ next: z.lazy(() => A).optional() });")).note).toContain(
    "could not work out",
  );
});

test("prints a large type whole", async () => {
  const { output } = await infer(
    `const A = z.object({ ${Array.from({ length: 400 }, (_, index) => `field${index}: z.string()`)} });`,
    "3.24.4",
  );
  expect(output.match(/field\d+: string;/g)).toHaveLength(400);
});

test("types an inline schema inside a function", async () => {
  expect(await infer("function f() {\n  return g(z.string().transform(Number));\n}", "3.22.4", "@2")).toMatchObject({
    input: "string",
    output: "number",
  });
});

test("a file that gains JSX and loses it again is still checked", async () => {
  const plain = "const A = z.string();";
  for (const text of [plain, `${plain}\nconst view = <p></p>;`, plain])
    expect((await infer(text)).output).toBe("string");
});
