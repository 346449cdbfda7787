import { expect, test } from "vitest";
import { createPlanner } from "./plan";

const isPlain = (text) => createPlanner()([{ name: "schema.ts", text }])[0].plain;

test.each([
  "const A = z.object({ a: z.string().optional() })",
  'import type { B } from "./b"; import { type C, z } from "zod"; export const A = z.any(); export type A = z.infer<typeof A>',
  "interface B { b: string }\ndeclare const c: number;\nz.any().refine((value) => value?.a?.() ?? 1 < 2)",
  "function f(a: string): void;\nconst A = z.literal({ type: 'TSAnything' }.type)",
])("%s is JavaScript once its top-level types are dropped", (text) => expect(isPlain(text)).toBe(true));

test.each([
  "const a: number = 1",
  "let a!: number",
  "const a = [1] as const",
  "const a = b satisfies C",
  "const a = b!",
  "const a = <C>b",
  "const a = (b as C)",
  "const A = z.custom<B>(check)",
  "const a = new Set<B>()",
  "const a = tag<B>`c`",
  "const a = b?.<C>()",
  "const f = (a?) => a",
  "const f = (a): a is B => true",
  "const f = <T,>(a) => a",
  "const o = { m<T>() {} }",
  "function f(this) {}",
  "function f() { type A = 1; }",
  "function f() { interface A {} }",
  "function f() { declare const a; }",
  "function f() { function g(); function g() {} }",
  "try {} catch (error: unknown) {}",
  "enum E { A }",
  "namespace N { export const a = 1 }",
  "class A { private a = 1 }",
  "const a = <div />",
  "{ using a = b; }",
  "import A = N.A",
  "export = z.any()",
])("%s needs a compiler", (text) => expect(isPlain(text)).toBe(false));
