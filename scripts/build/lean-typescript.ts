import { readFileSync } from "node:fs";
import type { Plugin } from "vite";
import { SERVICE_METHODS } from "../../playground/types/pack";

// TypeScript ships as one CommonJS script, from which a bundler can remove nothing. These steps turn it into a module
// in which the parts that we never call are unreachable. The parser, the binder and the checker are not touched.
// Each step fails the build if a new release of TypeScript no longer has the text that it looks for.

const SCRIPT = "node_modules/typescript/lib/typescript.js";
const MODULE_ID = "\0lean-typescript";

function replaced(code: string, pattern: RegExp, replacer: (match: string, ...groups: string[]) => string): string {
  if (code.search(pattern) < 0) throw new Error(`${SCRIPT} no longer matches ${pattern}.`);
  return code.replace(pattern, replacer);
}

/** The script lists each namespace's members as `name: () => variable`. */
function membersOf(list: string): Map<string, string> {
  return new Map(
    Array.from(list.matchAll(/(\w+): \(\) => (\w+)/g), ([, name = "", variable = ""]) => [name, variable]),
  );
}

/** A namespace object would keep all of its members alive, so each use of one names the member's variable instead. */
function withoutNamespaceObjects(code: string): string {
  const namespaces = new Map<string, Map<string, string>>();
  const withoutLists = replaced(code, /^__export\((\w+), \{\n([\s\S]*?)^\}\);$/gm, (_, name, list) => {
    namespaces.set(name, membersOf(list));
    return "";
  });
  const direct = withoutLists.replace(/\b(ts_\w+_exports)((?:\.\w+)+)/g, (_, namespace: string, path: string) =>
    path
      .split(".")
      .slice(1)
      .reduce((owner, name) => namespaces.get(owner)?.get(name) ?? `${owner}.${name}`, namespace),
  );
  const declared = new Set(Array.from(code.matchAll(/^(?:var|function\*?) (\w+)/gm), ([, name]) => name));
  const exported = [...(namespaces.get("typescript_exports") ?? [])].flatMap(([name, variable]) =>
    declared.has(variable) ? `${variable} as ${name}` : [],
  );
  return `${direct}\nexport { ${exported.join(", ")} };`;
}

/** The wrapper's end comes after the server, and goes with it. */
function withoutWrapper(code: string): string {
  return replaced(code, /^var ts = \{\}; \(\(module\) => \{$|^module\.exports = .*$/gm, () => "");
}

/** The editor server is the last part of the script. It runs code as it loads, so a bundler would keep it. */
function withoutServer(code: string): string {
  return replaced(code, /^\/\/ src\/server\/[\s\S]*/m, () => "");
}

/** TypeScript asks for Node's modules only when it runs in Node. */
function withoutNode(code: string): string {
  const withoutDisk = replaced(code, /^var sys = \(\(\) => \{$[\s\S]*?^\}\)\(\);$/m, () => "var sys;");
  return replaced(withoutDisk, /= require\("(fs|perf_hooks)"\)/g, () => "= {}");
}

function withoutFixesAndRefactors(code: string): string {
  return replaced(code, /^register(CodeFix|Refactor)\(/gm, (call) => `if (false) ${call}`);
}

function withOnlyOurServiceMethods(code: string): string {
  return replaced(code, /^ {2}const ls = \{\n([\s\S]*?)^ {2}\};$/m, (_, methods) => {
    const kept = methods.split("\n").filter((line) => SERVICE_METHODS.some((name) => name === /\w+/.exec(line)?.[0]));
    return `const ls = { ${kept.join("")} };`;
  });
}

/** We never ask for JavaScript or declaration files. */
function withoutTransformers(code: string): string {
  const getters = /^(function get(?:Script|Declaration)Transformers\(.*\{)$[\s\S]*?^\}$/gm;
  return replaced(code, getters, (_, head) => `${head} return emptyArray; }`);
}

/** Each message's name repeats its text. As a variable, the name is shortened, and an unused message is dropped. */
function withMessagesAsVariables(code: string): string {
  const declared = replaced(code, /^var Diagnostics = \{\n([\s\S]*?)^\};$/m, (_, messages) => {
    const message = /^ {2}(\w+): diag\(([^,]+,[^,]+,)\s*"\w+"/gm;
    return `var Diagnostics = {},\n${messages.replace(message, 'Diagnostics_$1 = /* @__PURE__ */ diag($2 ""')};`;
  });
  return declared.replace(/(?<![\w$]|[^.]\.)Diagnostics\.(?=\w)/g, "Diagnostics_");
}

/** TypeScript as an ES module, for the page and the command alike. */
export function leanTypeScriptSource(): string {
  const steps = [
    withoutWrapper,
    withoutServer,
    withoutNode,
    withoutNamespaceObjects,
    withoutFixesAndRefactors,
    withOnlyOurServiceMethods,
    withoutTransformers,
    withMessagesAsVariables,
  ];
  return steps.reduce((code, step) => step(code), readFileSync(SCRIPT, "utf8"));
}

export function leanTypeScript(): Plugin {
  return {
    name: "lean-typescript",
    enforce: "pre",
    applyToEnvironment: ({ name }) => name === "client",
    resolveId: { filter: { id: /^typescript$/ }, handler: () => MODULE_ID },
    load: {
      filter: { id: /lean-typescript$/ },
      handler: leanTypeScriptSource,
    },
  };
}
