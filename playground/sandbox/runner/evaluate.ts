declare const importScripts: ((url: string) => void) | undefined;

// biome-ignore lint/security/noGlobalEval: running the user's code is this thread's purpose
const evalAs = (code: string, name: string): unknown => globalThis.eval(`${code}\n//# sourceURL=${name}`);

/** WebKit's stack traces give no lines for evaluated code, only for a script that has an address. */
const NEEDS_ADDRESS = !String(evalAs("new Error().stack", "zodlab-probe")).includes("zodlab-probe");

const addresses = new Map<string, string>();

function loadAsScript(expression: string, name: string): unknown {
  const address = URL.createObjectURL(new Blob([`self.__zl_loaded = ${expression}`], { type: "text/javascript" }));
  try {
    importScripts?.(address);
    addresses.set(name, address);
    return Reflect.get(globalThis, "__zl_loaded");
  } finally {
    Reflect.deleteProperty(globalThis, "__zl_loaded");
    URL.revokeObjectURL(address);
  }
}

export type Script = (scope: object, hooks?: object) => unknown;

/** Evaluates code, between `head` and `tail`, with `scope` in front of the globals. `stackOf` calls it `name`. */
export function inScope(code: string, name: string, [head, tail]: [string, string]): Script {
  const expression = `(function (__zl_scope, __zl_hooks) { with (__zl_scope) return (function (__zl) { ${head}\n${code}\n${tail}})(__zl_hooks) })`;
  // Evaluated first in any case, since a loaded script may hide its syntax errors.
  const script = evalAs(expression, name);
  return (NEEDS_ADDRESS ? loadAsScript(expression, name) : script) as Script;
}

export function stackOf(error: Error): string {
  return [...addresses].reduce((stack, [name, address]) => stack.replaceAll(address, name), String(error.stack));
}
