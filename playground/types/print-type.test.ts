import { expect, test } from "vitest";
import { nodeTypes } from "../node/types";

const PRELUDE = `import { z } from "zod";
class K { a = 1; static make = 1; }
abstract class Abstract { b = 1; }
enum E { A, B }
interface Box<T> { value: T }
const box = <T extends z.ZodType>(inner: T) => z.object({ v: inner });
`;

test.each([
  ...[
    "typeof K",
    "typeof K[]",
    "typeof E",
    "typeof Abstract | null",
    "(new () => Date)[]",
    "(abstract new (a: 1) => K) | string",
  ].map((type) => `z.custom<${type}>()`),
  ...[
    "(x: unknown) => asserts x is K",
    "(<T>(x: T) => T[]) | null",
    "(this: K, a?: 1, ...b: 2[]) => void",
    "{ is(x: unknown): x is E; readonly n?: 1 }",
  ].map((type) => `z.custom<${type}>()`),
  ...[
    "{ (a: 1): 1; (a: 2): 2 }[]",
    "Box<Box<any>>",
    "[a: 1, b?: 2, ...c: K[]]",

    "(() => void) & { a: 1 }",
    "(E.A | 5)[]",
  ].map((type) => `z.custom<${type}>()`),
  "box(box(z.any()))",
  "box(box(box(z.unknown())))",
  "box(z.array(box(z.any())))",
  "z.object({ a: box(z.any()), b: box(z.string()) })",
  "z.record(z.enum(E), z.instanceof(K).optional())",
  "z.string().brand('Id').array().readonly()",
])("the printed type of %s is the type that tsc infers", async (schema) => {
  const code = (text) => ({ files: [{ name: "schema.ts", text }], version: "4.6.7" });
  const source = `${PRELUDE}const S = ${schema};\n`;
  const { output } = await nodeTypes.infer(code(source), "S");
  expect(output).not.toMatch(/\bS\b|Recursive/);
  const check = `${source}type Printed = ${output};
    declare const real: z.output<typeof S>, printed: Printed;
    export const there: Printed = real, back: z.output<typeof S> = printed;`;
  expect(await nodeTypes.problems(code(check)), output).toEqual([]);
});

async function errorsIn(text) {
  const code = { files: [{ name: "schema.ts", text }], version: "4.6.7" };
  await nodeTypes.infer(code, "S");
  return (await nodeTypes.problems(code)).map(({ line, message }) => `${line}: ${message}`);
}

test("errors that a missing import causes are hidden, and the rest are marked", async () => {
  const text = `import { app, type Handler } from "./app";
app.get("/", (request, { send }) => send(request));
const handler: Handler = (event) => event;
const S = z.string().min("1").openapi({});
function own(untyped) {}`;
  expect(await errorsIn(text)).toEqual([
    expect.stringMatching(/^4: Argument of type/),
    expect.stringMatching(/^5: Parameter 'untyped'/),
  ]);
});

test("an excessively deep type is marked even though the types were asked for first", async () => {
  const text = `type Deep<T, N extends 1[] = []> = N["length"] extends 5000 ? T : [Deep<T, [...N, 1]>][0];
const make = <T,>(value: T) => z.custom<Deep<T>>();
const S = z.object({ a: make(1) });`;
  expect(await errorsIn(text)).toContainEqual(expect.stringContaining("excessively deep"));
});
