import { typeEraser } from "./erase-types";
import type { Compiler } from "./program";

const sucrase: Compiler = async (code, dialect) =>
  (await import("./sucrase").catch(() => undefined))?.sucraseCompiler(code, dialect);

/** JavaScript runs as it is written. The rest goes to esbuild, or until that `hasLoaded`, to the lightest tool that can take it. */
export function quickestCompiler(esbuild: Compiler, hasLoaded: () => boolean): Compiler {
  return async (code, dialect) => {
    if (dialect.plain) return { code };
    if (hasLoaded()) return esbuild(code, dialect);
    return (await typeEraser(code, dialect)) ?? (await sucrase(code, dialect)) ?? esbuild(code, dialect);
  };
}
