import { expose } from "comlink";
import * as esbuild from "esbuild-wasm/esm/browser.js";
import { esbuildCompiler } from "../compile/esbuild";
import { type Compiled, CompileError, type Dialect } from "../compile/program";

// esbuild has a thread to itself, so that its slow start does not hold up the stand-in compiler.
// The page starts it: in Firefox, a worker that starts another now and then hangs for good.

const compiler = esbuildCompiler(esbuild);

const service = {
  async start(wasm: ArrayBuffer): Promise<void> {
    await esbuild.initialize({ wasmModule: await WebAssembly.compile(wasm), worker: false });
    // The first transform is far slower than the rest.
    await compiler("enum A { B }\nconst c: A = ((d) => d)(A.B);", { jsx: false, decorators: "legacy" });
  },
  /** A fault in the code is returned as data, since an error loses its class between threads. */
  async compile(code: string, dialect: Dialect): Promise<{ compiled?: Compiled; fault?: [string, number?] }> {
    try {
      return { compiled: await compiler(code, dialect) };
    } catch (error) {
      if (error instanceof CompileError) return { fault: [error.message, error.line] };
      throw error;
    }
  },
};

export type EsbuildService = typeof service;

expose(service);
postMessage("started");
