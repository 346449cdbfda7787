import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { eraseTypes } from "./erase-types";

const DIALECT = { jsx: false, decorators: "legacy" };

/** esbuild's own printing of the code, so that only a difference in meaning shows. */
const printed = (code, loader) => transformSync(code, { loader, minifyWhitespace: true }).code;

test.each([
  "const A: z.ZodType<{ a: string }> = z.object({ a: z.string() });",
  "const names = ['a', 'b'] as const;",
  "const B = z.custom<Pixels>((value: unknown): value is string => true);",
  "const c = { a: 1 } satisfies Record<string, number>;",
  "const d = (x as unknown as string).length;",
  "const e = ((x) as Y);",
  "const f = list[0]!.name!;",
  "const g = a?.b!.c;",
  "const h = a ? (b): c => d : e;",
  "const i = new Map<\n  string,\n  number\n>();",
  "let j: number\n(k)();",
  "function l({ a }: { a: 1 }, ...rest: 2[]): asserts a {}",
  "try {} catch (error: unknown) {}",
  "(m as any).n = 1;",
  "const o = tag<string>`x`;",
  "const p = <T,>(a?: T) => a;",
  "class R<T> extends S<T> { private static readonly a?: T = 1; b!: T; protected override m<U>(): void {} }",
  "const é: '😀' = '😀' as const;",
])("%j means what esbuild makes of it, and nothing moves", (code) => {
  const erased = eraseTypes(code, DIALECT);
  expect(printed(erased.code, "js")).toBe(printed(code, "ts"));
  expect(erased.code.split("\n").map(({ length }) => length)).toEqual(code.split("\n").map(({ length }) => length));
});

test.each([
  ["an enum member that refers to another enum", "enum Base { A = 'a' }\nenum E { A = Base.A }"],
  ["an enum member that is worked out", "enum E { A = 1 << 2 }"],
  ["a merged enum", "enum E { A }\nenum E { B = 1 }"],
  ["an enum inside a function", "function f() { enum E { A } }"],
  ["an enum that is written to", "enum E { A }\n(E as any).A = 1;"],
  ["a namespace", "namespace N { export const a = 1 }"],
  ["a decorator", "class A { @field a = 1; }"],
  ["using", "using file = open();"],
  ["a parameter property", "class A { constructor(private a: 1) {} }"],
  ["a declared field", "class A { declare a: 1; }"],
  ["type parameters on several lines", "function f() { return <T,\n>(a: T) => a; }"],
  ["an old cast", "const a = <B>c;"],
  ["a cast that ends its statement", "const a = b as C\n(d)();"],
  ["a cast inside a sum", "const a = 1 + 1 as number / 2;"],
  ["a return type that would part the arrow from its parameters", "const f = (): {\n  a: 1\n} => 1;"],
  ["a this parameter", "function f(this: A, b) {}"],
  ["an instantiation", "const f = g<string>;"],
  ["a comment before a cast", "const a = (b /* as */) as C;"],
  ["code that does not parse", "const a: = 1;"],
])("%s is left to a compiler", (_, code) => {
  expect(eraseTypes(code, DIALECT)).toBeUndefined();
});
