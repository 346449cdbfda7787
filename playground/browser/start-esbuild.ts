import * as esbuild from "esbuild-wasm/esm/browser.js";
import { esbuildCompiler } from "../compile/esbuild";
import type { Compiler } from "../compile/program";

export async function startEsbuild(wasm: ArrayBuffer): Promise<Compiler> {
  // In its own worker, so that its slow start does not hold up the stand-in compiler.
  await esbuild.initialize({ wasmModule: await WebAssembly.compile(wasm), worker: true });
  const compiler = esbuildCompiler(esbuild);
  // The first transform is far slower than the rest.
  await compiler("enum A { B }\nconst c: A = ((d) => d)(A.B);", { jsx: false, decorators: "legacy" });
  return compiler;
}
