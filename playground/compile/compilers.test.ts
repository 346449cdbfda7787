import * as esbuild from "esbuild-wasm";
import { describe, expect, test } from "vitest";
import { allPages, examplesOf } from "../../scripts/docs/pages";
import { CASES } from "../../tests/cases";
import { installed, withRegistry } from "../../tests/support/case-host";
import { snippetOf } from "../../tests/support/snippets";
import { recyclingHost } from "../node/recycling-host";
import { runSnippet } from "../node/run";
import { esbuildCompiler } from "./esbuild";
import { quickestCompiler } from "./quickest";

const DIALECT = { jsx: false, decorators: "legacy" };
const esbuildOnly = { ...withRegistry(recyclingHost({ sharesZod: true })), compiler: esbuildCompiler(esbuild) };
const quickPathFirst = { ...esbuildOnly, compiler: quickestCompiler(esbuildOnly.compiler, () => false) };

const groups = [
  ["the cases", CASES],
  ...allPages().map((page) => [`the examples of ${page.file}`, examplesOf(page).flatMap(({ variants }) => variants)]),
].filter(([, items]) => items.length > 0);

test.each(groups)("esbuild and the quick path agree on %s", { timeout: 300_000 }, async (_, items) => {
  for (const item of items) {
    const snippet = await installed(item);
    const [quick, real] = [await runSnippet(snippet, quickPathFirst), await runSnippet(snippet, esbuildOnly)];
    expect(quick, snippet.files[0].text).toEqual(real);
  }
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
  ["the quick path", quickPathFirst],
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
