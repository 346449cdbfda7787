import type { Module, Program } from "./program";

export const BUFFER_MODULE = "node:buffer";

/** A CommonJS file of a package, which runs as it is. */
export function libraryModule(name: string, code: string): Module {
  return {
    ...{ name, code, format: "commonjs", library: true, strict: false, awaits: false, implicitZod: false },
    ...{ lines: [], renamed: {}, steps: [], declares: [], undeclared: [], targets: [] },
    ...{ imports: [], required: [], exports: [], loads: [], effects: [] },
  };
}

export function mentionsBuffer(text: string): boolean {
  return /\bBuffer\b|["'](node:)?buffer["']/.test(text);
}

/** Adds `Buffer`, which is a download of its own, and points imports of Node's `buffer` at it. */
export function withBuffer({ modules, ...program }: Program, code: string): Program {
  const linked = modules.map(
    (module): Module => ({
      ...module,
      targets: module.targets.map(([specifier, target]) => [
        specifier,
        /^(node:)?buffer$/.test(specifier) ? { kind: "file", name: BUFFER_MODULE } : target,
      ]),
    }),
  );
  return { ...program, modules: [...linked, libraryModule(BUFFER_MODULE, code)] };
}
