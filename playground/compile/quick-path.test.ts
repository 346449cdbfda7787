import { inspect } from "node:util";
import { transform } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import { typeScriptPrograms } from "../../tests/oracle/typescript-programs";
import { snippetOf } from "../../tests/support/snippets";
import { recyclingHost } from "../node/recycling-host";
import { runSnippet } from "../node/run";
import { countLineBreaks } from "../text/position";
import { eraseTypes } from "./erase-types";
import { esbuildCompiler } from "./esbuild";

const host = recyclingHost();
const seed = Number(process.env.ZODLAB_SEED ?? 22);
const numRuns = Number(process.env.ZODLAB_RUNS ?? 3000);

const DIALECT = { jsx: false, decorators: "legacy" };
// The native build of the release that the product uses as wasm.
const esbuild = esbuildCompiler({ transform });

/** All that a program reports, and the kind of error that it ends with. */
function behaviourOf(code) {
  const seen = [];
  try {
    new Function("out", `"use strict";${code}`)((value) => void seen.push(inspect(value, { depth: 5 })));
  } catch (error) {
    seen.push(error.name);
  }
  return seen;
}

test("whatever the quick path takes does what it does through esbuild, on the same lines", async () => {
  let taken = 0;
  for (const program of fc.sample(typeScriptPrograms, { seed, numRuns })) {
    const quick = eraseTypes(program, DIALECT);
    if (!quick) continue;
    taken++;
    const { code } = await esbuild(program, DIALECT).catch((error) => expect.unreachable(`${error}\n${program}`));
    expect(behaviourOf(quick.code), program).toEqual(behaviourOf(code));
    expect(countLineBreaks(quick.code), program).toBe(countLineBreaks(program));
  }
  // The generator must reach both sides of the allow-list.
  expect(taken / numRuns).toBeGreaterThan(0.15);
  expect(taken / numRuns).toBeLessThan(0.85);
});

test("a generated program gets one verdict, whether or not esbuild has loaded", async () => {
  const programs = fc.sample(typeScriptPrograms, { seed, numRuns: numRuns / 10 });
  for (const program of programs.filter((code) => eraseTypes(code, DIALECT))) {
    const code = `const seen = [];\nconst out = (value) => void seen.push(value);\n${program}\nconst S = z.any().transform(() => seen);`;
    const snippet = { ...snippetOf(code, "1"), schema: "S" };
    const verdictOn = async (host) => {
      const [{ result }] = await runSnippet(snippet, host, { unexplained: true, brief: "output" });
      return [result.status, result.output, result.problem?.line];
    };
    expect(await verdictOn(host), code).toEqual(await verdictOn({ ...host, compiler: esbuild }));
  }
});
