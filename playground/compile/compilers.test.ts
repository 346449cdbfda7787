import { expect, test } from "vitest";
import { allPages, examplesOf } from "../../scripts/docs/pages";
import { nodeHost } from "../../scripts/node/host";
import { runSnippet } from "../../scripts/node/run";
import { ALL_CASES } from "../../tests/support/snippets";
import { quickestCompiler } from "./quickest";
import { sucraseCompiler } from "./sucrase";

const DIALECT = { jsx: false, decorators: "legacy" };
const standInFirst = {
  ...nodeHost,
  compiler: quickestCompiler(nodeHost.compiler, () => false),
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
    const [light, real] = await Promise.all([runSnippet(snippet, standInFirst), runSnippet(snippet)]);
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
