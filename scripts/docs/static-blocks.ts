import { readdirSync, readFileSync } from "node:fs";
import type { CreateTwoslashOptions } from "twoslash";
import ts from "typescript";

/** The forms guide shows these files, which import each other. */
const FORMS = "site/forms";

/** The text of the file that a block's `source=` option names. */
export function sourceOf(meta: string | null | undefined): string | undefined {
  const [, path] = /\bsource=(\S+)/.exec(meta ?? "") ?? [];
  return path && readFileSync(path, "utf8").trimEnd();
}

/** A TypeScript block that is not a live example is checked against the installed packages with these. */
export const STATIC_BLOCK_OPTIONS: CreateTwoslashOptions = {
  extraFiles: Object.fromEntries(
    [...readdirSync(FORMS), "../use-hydrated.ts"].map((name) => [name, readFileSync(`${FORMS}/${name}`, "utf8")]),
  ),
  compilerOptions: {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.ReactJSX,
    types: ["node"],
    skipLibCheck: true,
  },
};
