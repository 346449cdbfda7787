import { isPackageName } from "./resolve";

const BUILT_IN =
  /^(node:|(assert|async_hooks|buffer|child_process|cluster|console|constants|crypto|dgram|diagnostics_channel|dns|domain|events|fs|http|http2|https|inspector|module|net|os|path|perf_hooks|process|querystring|readline|repl|stream|string_decoder|timers|tls|tty|url|util|v8|vm|worker_threads|zlib)$|(assert\/strict|(dns|fs|readline|stream|timers)\/promises|path\/(posix|win32)|stream\/(web|consumers)|util\/types)$)/;

/** The built-in modules that a browser has a port of, each in `sandbox/ports/`. */
export const PORTED_MODULES: string[] = ["buffer", "crypto", "events", "net", "path", "url", "util"];

export function builtInName(specifier: string): string {
  return specifier.replace(/^node:/, "");
}

export function isNodeBuiltIn(specifier: string): boolean {
  return BUILT_IN.test(specifier);
}

/** Whether a registry might have the module. */
export function isInstallable(specifier: string): boolean {
  return isPackageName(specifier) && !isNodeBuiltIn(specifier) && /^(@[\w.-]+\/)?[\w.-]+($|\/)/.test(specifier);
}
