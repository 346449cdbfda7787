import type { Compiler } from "./program";

/**
 * Answers without esbuild where that gives the same program: JavaScript needs no compiler, and until
 * esbuild `hasLoaded`, Sucrase takes what it can.
 */
export function quickestCompiler(esbuild: Compiler, hasLoaded: () => boolean): Compiler {
  return async (code, dialect) => {
    if (dialect.plain) return { code };
    const standIn = hasLoaded() ? undefined : await import("./sucrase").catch(() => undefined);
    return (await standIn?.sucraseCompiler(code, dialect)) ?? esbuild(code, dialect);
  };
}
