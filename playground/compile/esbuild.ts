import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import type { TransformFailure, transform } from "esbuild-wasm";
import { CompileError, type Compiler, type LineMap } from "./program";

function linesOf(sourceMap: string): LineMap {
  return decodedMappings(new TraceMap(sourceMap)).map((segments) =>
    segments
      .filter((segment, index) => segment[2] !== segments[index - 1]?.[2])
      .map(([column, , line = -1]) => [column, line + 1]),
  );
}

/** The compiler of record. The caller starts esbuild, since a browser and Node do that differently. */
export function esbuildCompiler(esbuild: { transform: typeof transform }): Compiler {
  return async (code, { jsx, decorators, assignsFields, toCommonJs }) => {
    try {
      // Without imports the code passes for a sloppy script, whose functions esbuild would hoist out of their blocks.
      const result = await esbuild.transform(`"use strict";${code}`, {
        loader: jsx ? "tsx" : "ts",
        target: "es2022",
        format: toCommonJs ? "cjs" : undefined,
        // Lowering these would change what a schema's own regular expression reports as its source.
        supported: { "regexp-set-notation": true },
        jsxFactory: "__zl.element",
        jsxFragment: "null",
        keepNames: /\b(class|function)\b|\.name\b/.test(code),
        charset: "utf8",
        sourcemap: "external",
        sourcesContent: false,
        logLevel: "silent",
        tsconfigRaw: {
          compilerOptions: {
            experimentalDecorators: decorators === "legacy",
            useDefineForClassFields: !assignsFields,
          },
        },
      });
      return { code: result.code, lines: linesOf(result.map) };
    } catch (error) {
      const [first] = (error as Partial<TransformFailure>).errors ?? [];
      throw first ? new CompileError(first.text, first.location?.line) : error;
    }
  };
}
