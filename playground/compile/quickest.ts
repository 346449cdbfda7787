import { eraseTypes } from "./erase-types";
import type { Compiler } from "./program";

/** JavaScript runs as it is written. TypeScript goes to esbuild, or until that `hasLoaded`, to the quick path if it can. */
export function quickestCompiler(esbuild: Compiler, hasLoaded: () => boolean): Compiler {
  return async (code, dialect) => {
    if (dialect.plain) return { code };
    return (hasLoaded() ? undefined : eraseTypes(code, dialect)) ?? esbuild(code, dialect);
  };
}
