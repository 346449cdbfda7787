import { transform } from "sucrase";
import type { Compiler } from "./program";

/** Sucrase drops namespace bodies, leaves decorators and `using` as they are, and may misread a merged enum. */
const UNFAITHFUL =
  /\b(namespace|module)\s+[\w$.]+\s*\{|(^|[\s(;,{])@[A-Za-z_$(]|\b(using|accessor)\s+[\w$#]+\s*[=;:]|\benum\s+([\w$]+)\b[\s\S]*\benum\s+\4\b/;

export function stripTypes(code: string, jsx = false): string {
  return transform(code, {
    transforms: jsx ? ["typescript", "jsx"] : ["typescript"],
    disableESTransforms: true,
    jsxPragma: "__zl.element",
    jsxFragmentPragma: "null",
    production: true,
  }).code;
}

/** Stands in for esbuild, whose download is eighty times larger. It keeps line numbers. */
export const sucraseCompiler: Compiler = async (code, { jsx }) => {
  // Doc comments are full of `@param`; they are not decorators.
  if (UNFAITHFUL.test(code.replace(/^\s*(\/\*\*|\*|\/\/).*$/gm, ""))) return undefined;
  try {
    return { code: stripTypes(code, jsx) };
  } catch {
    return undefined;
  }
};
