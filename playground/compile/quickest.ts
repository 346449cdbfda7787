import type { Compiler } from "./program";

/** JavaScript runs as it is written. The rest goes to esbuild, or until that `hasLoaded`, to Sucrase if it can take it. */
export function quickestCompiler(esbuild: Compiler, hasLoaded: () => boolean): Compiler {
  return async (code, dialect) => {
    if (dialect.plain) return { code };
    const standIn = hasLoaded() ? undefined : await import("./sucrase").catch(() => undefined);
    return (await standIn?.sucraseCompiler(code, dialect)) ?? esbuild(code, dialect);
  };
}
