import { readdirSync, readFileSync } from "node:fs";
import { createTwoslasher, type TwoslashReturn } from "twoslash";
import ts from "typescript";

/** The forms guide shows these files, which import each other. */
const FORMS = "site/forms";

/** The code to show, and the type of each name in it. */
export type CheckedBlock = Pick<TwoslashReturn, "code" | "nodes">;

const twoslasher = createTwoslasher({
  compilerOptions: {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.ReactJSX,
    types: ["node"],
    skipLibCheck: true,
  },
});

/** Checks a TypeScript block that is not a live example against the installed packages, and throws its errors. */
export function checkBlock(code: string, language: string): CheckedBlock {
  // These bring React's types with them, which would slow the check of every other block.
  const neighbours = /from "\.\//.test(code) ? [...readdirSync(FORMS), "../use-hydrated.ts"] : [];
  const extraFiles = Object.fromEntries(neighbours.map((name) => [name, readFileSync(`${FORMS}/${name}`, "utf8")]));
  const checked = twoslasher(code, language, { extraFiles });
  return { code: checked.code, nodes: checked.nodes };
}
