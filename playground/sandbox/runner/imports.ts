import type { Module } from "../../compile/program";
import type { Problem } from "../../report/verdict/replies";
import { builtInName, isInstallable, isNodeBuiltIn } from "../../source/node-built-ins";
import { isIdentifier } from "../../text/path";
import { listOf } from "../../text/words";
import { type Absent, findExport, findImport, listExports, type Source, stateOf, targetOf } from "./find-export";
import type { Binding, ModuleState } from "./module-state";
import { nodeModule, PROBED_KEYS } from "./node-modules";
import type { Realm } from "./realm";

// Reads imported values. No value is ever made up: reading one that is not here blocks the run.

export function absenceProblem(realm: Realm, name: string, from: Absent[]): Problem {
  const [{ specifier, importer, why }] = from as [Absent];
  const modules = listOf(
    from.map((absent) => `"${absent.specifier}"`),
    "or",
  );
  const inPackage = importer.library ? `${importer.name.replace(/^.*node_modules\//, "")} needs` : "This needs";
  const reason =
    why === "unexported"
      ? `and ${stateOf(realm, importer, specifier)?.module.name} does not export it`
      : `which ${from.length > 1 ? "are" : "is"} not here`;
  return {
    status: "blocked",
    message: `${inPackage} ${name} from ${modules}, ${reason}.`,
    missing: {
      name,
      specifier,
      importer: importer.name,
      fillable: !importer.library,
      installable: isInstallable(specifier),
    },
    providable: !importer.library && isIdentifier(name) ? [name] : undefined,
  };
}

function readZod(
  realm: Realm,
  { path, name, specifier, importer, assumed }: Source & { kind: "zod" },
  local: string,
): unknown {
  if (assumed) realm.note("assumption", `z from "${specifier}" is taken to be plain Zod ${realm.version}.`);
  const library =
    realm.load(path) ??
    realm.refuse({
      status: "blocked",
      message: `This needs ${local} from "${specifier}", which Zod ${realm.version} does not have.`,
      missing: { name: local, specifier, importer: importer.name, fillable: false, ofZod: true },
    });
  if (name === "*") return library;
  if (name === "default") return library.default ?? library;
  if (name in library) return library[name];
  return realm.refuse({
    status: "threw",
    errorName: "SyntaxError",
    message: `SyntaxError: "${specifier}" does not export ${name} in Zod ${realm.version}`,
  });
}

export function readVariable(realm: Realm, binding: Binding): unknown {
  const { state, name } = binding;
  const problem = state.failed.get(name) ?? state.broken;
  const provided = problem && !state.module.library && realm.provided.get(name);
  if (provided) return provided();
  if (problem) realm.refuse(problem);
  const taint = state.tainted.get(name);
  if (taint) realm.meet(taint);
  const variable = state.variables.get(name);
  if (!variable) throw new ReferenceError(`Cannot access '${name}' before initialization`);
  realm.reads?.push(binding);
  return variable.get();
}

function commonJsExports(realm: Realm, state: ModuleState): Record<string, unknown> {
  if (state.broken) realm.refuse(state.broken);
  const taint = state.tainted.get("module");
  if (taint) realm.meet(taint);
  return state.commonJs.exports as Record<string, unknown>;
}

function namespaceOf(realm: Realm, state: ModuleState, importer: Module, specifier: string): object {
  const read = (name: string): unknown => {
    const source = findExport(realm, state, name);
    if (name === "__esModule") return true;
    if (PROBED_KEYS.has(name) && (!source || source.kind === "absent")) return undefined;
    // A file with no exports at all is waiting to be filled in.
    const isBlank = state.module.format === "module" && state.module.exports.length === 0;
    const absent: Source | undefined = isBlank
      ? { kind: "absent", from: [{ specifier, importer, why: "unexported" }] }
      : undefined;
    const found = source ?? absent;
    return found && readSource(realm, found, name, importer, specifier);
  };
  const has = (name: string | symbol): boolean => {
    const source = typeof name === "string" ? findExport(realm, state, name) : undefined;
    if (source?.kind === "absent" && !PROBED_KEYS.has(String(name))) read(String(name));
    return source !== undefined && source.kind !== "absent";
  };
  state.namespace ??= new Proxy(Object.create(null), {
    get: (_, name) => (typeof name === "string" ? read(name) : name === Symbol.toStringTag ? "Module" : undefined),
    has: (_, name) => has(name),
    set: () => false,
    ownKeys() {
      const { names, missing } = listExports(realm, state);
      if (missing.length > 0) realm.refuse(absenceProblem(realm, "every export", missing));
      return [...new Set(names)].sort();
    },
    getOwnPropertyDescriptor: (_, name) =>
      has(name) ? { enumerable: true, configurable: true, get: () => read(String(name)) } : undefined,
  });
  return state.namespace as object;
}

/** Two of Node's modules are about the module that imports them. */
function builtInFor(realm: Realm, importer: Module, specifier: string): Record<string, unknown> {
  const { own } = realm.states.get(importer.name) as ModuleState;
  if (builtInName(specifier) === "process") return own.process as Record<string, unknown>;
  const module = nodeModule(realm, specifier);
  return builtInName(specifier) === "module"
    ? Object.create(module, { createRequire: { value: () => own.require } })
    : module;
}

function readSource(realm: Realm, source: Source, local: string, importer: Module, specifier: string): unknown {
  switch (source.kind) {
    case "variable":
      return readVariable(realm, source);
    case "zod":
      return readZod(realm, source, local);
    case "namespace":
      return namespaceOf(realm, source.state, importer, specifier);
    case "commonjs": {
      const exports = commonJsExports(realm, source.state);
      return source.name === "default" && !(exports?.__esModule && "default" in exports)
        ? exports
        : exports[source.name];
    }
    case "node": {
      const module = builtInFor(realm, source.importer, source.specifier);
      return source.name === "*" || source.name === "default" ? module : module[source.name];
    }
    default: {
      const provided = !importer.library && realm.provided.get(local);
      return provided ? provided() : realm.refuse(absenceProblem(realm, local, source.from));
    }
  }
}

/** A function that reads the import's current value. `local` is what the importing file calls it, for messages. */
export function importReader(
  realm: Realm,
  importer: Module,
  specifier: string,
  imported: string,
  local: string,
): () => unknown {
  let known: Source | undefined;
  return () => {
    const source = known ?? findImport(realm, importer, specifier, imported);
    // A CommonJS module may still gain the name.
    if (source.kind !== "absent") known = source;
    return readSource(realm, source, local, importer, specifier);
  };
}

/** What `require` gives for a module that has run. */
export function requiredValue(realm: Realm, importer: Module, specifier: string): unknown {
  const state = stateOf(realm, importer, specifier);
  if (state && state.module.format !== "module") return commonJsExports(realm, state);
  const read = importReader(realm, importer, specifier, "*", "the module");
  if (!importer.library || targetOf(importer, specifier).kind !== "missing" || isNodeBuiltIn(specifier)) return read();
  // Packages catch this error to find out whether an optional dependency is installed.
  throw Object.assign(new Error(`Cannot find module '${specifier}'`), { code: "MODULE_NOT_FOUND" });
}
