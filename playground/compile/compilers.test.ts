import * as esbuild from "esbuild-wasm";
import { describe, expect, test } from "vitest";
import { allPages, examplesOf } from "../../scripts/docs/pages";
import { ALL_CASES, snippetOf } from "../../tests/support/snippets";
import { nodeHost } from "../node/host";
import { runSnippet } from "../node/run";
import { esbuildCompiler } from "./esbuild";
import { quickestCompiler } from "./quickest";
import { sucraseCompiler } from "./sucrase";

const DIALECT = { jsx: false, decorators: "legacy" };
const esbuildOnly = { ...nodeHost, compiler: esbuildCompiler(esbuild) };
const standInFirst = {
  ...nodeHost,
  compiler: quickestCompiler(esbuildOnly.compiler, () => false),
};

const groups = [
  ["the cases", ALL_CASES.map(({ snippet }) => snippet)],
  ...allPages().map((page) => [
    `the examples of ${page.file}`,
    examplesOf(page).flatMap(({ variants }) => variants.map(({ snippet }) => snippet)),
  ]),
].filter(([, snippets]) => snippets.length > 0);

test.each(groups)("esbuild and its stand-in agree on %s", { timeout: 300_000 }, async (_, snippets) => {
  for (const snippet of snippets) {
    const [light, real] = await Promise.all([runSnippet(snippet, standInFirst), runSnippet(snippet, esbuildOnly)]);
    expect(light, snippet.files[0].text).toEqual(real);
  }
});

test.each([
  "namespace N { export const a = 1 }",
  "class A { @field a = 1 }",
  "using file = open();",
  "enum E { A }\nenum E { B = 1 }",
])("the stand-in declines %s", async (code) => {
  expect(await sucraseCompiler(code, DIALECT)).toBeUndefined();
});

test("once loaded, esbuild gets all that needs compiling", async () => {
  const compiler = quickestCompiler(
    async () => ({ code: "from esbuild" }),
    () => true,
  );
  expect(await compiler("const a: 1 = 1", DIALECT)).toEqual({ code: "from esbuild" });
  expect(await compiler("const a = 1", { ...DIALECT, plain: true })).toEqual({ code: "const a = 1" });
});

describe.each([
  ["esbuild", esbuildOnly],
  ["its stand-in", standInFirst],
])("with %s", (_, host) => {
  test.each(["/a)/", "/(a/", "/[b-a]/", "/\\p{Nope}/u"])(
    "the broken pattern %s is an error at its place",
    async (pattern) => {
      const [{ result }] = await runSnippet(snippetOf(`const A = z.any();\nconst f = () => ${pattern};`, "1"), host);
      expect(result.problem).toMatchObject({
        status: "error",
        line: 2,
        column: 17,
        message: expect.stringContaining(pattern),
      });
    },
  );

  test("a function declared in a block stays in it, as in a module", async () => {
    const code = "z.any().transform((): string => { { function f() {} } return typeof f === 'function'; })";
    const [{ result }] = await runSnippet(snippetOf(code, "1"), host);
    expect(result.output).toBe("false");
  });
});
