import type { CreateTwoslashOptions } from "twoslash";
import ts from "typescript";

/** A TypeScript block that is not a live example is checked against the installed packages with these. */
export const STATIC_BLOCK_OPTIONS: CreateTwoslashOptions = {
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
