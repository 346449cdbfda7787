import type { Module } from "../../compile/program";
import { isObject } from "../../report/values/containers";
import { isNodeBuiltIn } from "../../source/node-built-ins";
import { isReexportedZod, type Target } from "../../source/resolve";
import type { Binding, ModuleState } from "./module-state";
import type { Realm } from "./realm";

// Follows an import through re-exports to where its value lives. Nothing here runs code or throws.

export type Absent = { specifier: string; importer: Module; why: "missing" | "unexported" };

export type Source =
  | ({ kind: "variable" } & Binding)
  | { kind: "namespace"; state: ModuleState }
  /** `name` is a key of `module.exports`, or "default". */
  | { kind: "commonjs"; state: ModuleState; name: string }
  | { kind: "zod"; path: string; name: string; specifier: string; importer: Module; assumed?: boolean }
  | { kind: "node"; name: string; specifier: string; importer: Module }
  /** More than one when a barrel passes on several modules that are not here. */
  | { kind: "absent"; from: Absent[] };

export function targetOf(importer: Module, specifier: string): Target {
  return importer.targets.find(([known]) => known === specifier)?.[1] ?? { kind: "missing" };
}

export function stateOf(realm: Realm, importer: Module, specifier: string): ModuleState | undefined {
  const target = targetOf(importer, specifier);
  return target.kind === "file" ? realm.states.get(target.name) : undefined;
}

function isThere(realm: Realm, source: Source): boolean {
  return source.kind === "zod"
    ? source.name in (realm.load(source.path) ?? {}) && !source.assumed
    : source.kind !== "absent" && source.kind !== "node";
}

/** Undefined if the module certainly does not export the name. */
export function findExport(
  realm: Realm,
  state: ModuleState,
  name: string,
  seen = new Set<string>(),
): Source | undefined {
  const { module, commonJs } = state;
  const key = `${module.name}\n${name}`;
  if (seen.has(key)) return undefined;
  seen.add(key);
  if (module.format !== "module") {
    const has =
      name === "default" ||
      state.broken ||
      (Object(commonJs.exports) === commonJs.exports && name in (commonJs.exports as object));
    return has ? { kind: "commonjs", state, name } : undefined;
  }
  for (const item of module.exports) {
    if (item.kind === "all" || item.exported !== name) continue;
    return item.kind === "local"
      ? findName(realm, state, item.local, seen)
      : findImport(realm, module, item.specifier, item.imported, seen);
  }
  if (name === "default") return undefined;
  const missing: Absent[] = [];
  let assumed: Source | undefined;
  for (const item of module.exports) {
    if (item.kind !== "all") continue;
    const source = findImport(realm, module, item.specifier, name, seen);
    if (isThere(realm, source)) return source;
    if (source.kind === "absent") missing.push(...source.from.filter(({ why }) => why === "missing"));
    else if (source.kind === "node" || (source.kind === "zod" && source.assumed)) assumed = source;
  }
  return assumed ?? (missing.length > 0 ? { kind: "absent", from: missing } : undefined);
}

/** `name` is "*" for the whole module. */
export function findImport(
  realm: Realm,
  importer: Module,
  specifier: string,
  name: string,
  seen?: Set<string>,
): Source {
  const target = targetOf(importer, specifier);
  if (target.kind === "zod") return { kind: "zod", path: target.path, name, specifier, importer };
  const state = stateOf(realm, importer, specifier);
  if (!state && isNodeBuiltIn(specifier)) return { kind: "node", name, specifier, importer };
  if (!state && isReexportedZod(specifier, name))
    return { kind: "zod", path: "zod", name: "*", specifier, importer, assumed: true };
  const source = state && (name === "*" ? { kind: "namespace" as const, state } : findExport(realm, state, name, seen));
  return source ?? { kind: "absent", from: [{ specifier, importer, why: state ? "unexported" : "missing" }] };
}

/** Where a top-level name of a module leads. */
export function findName(realm: Realm, state: ModuleState, name: string, seen?: Set<string>): Source {
  const { imports, required } = state.module;
  const item = (state.failed.has(name) ? [...imports, ...required] : imports).find(({ local }) => local === name);
  return item
    ? findImport(realm, state.module, item.specifier, item.imported, seen)
    : { kind: "variable", state, name };
}

/** The same, going on through a namespace to the member that `path` reads. Gives what is left of the path. */
export function findMember(realm: Realm, state: ModuleState, name: string, path: string[]): [Source, string[]] {
  let source = findName(realm, state, name);
  let rest = path;
  while (source.kind === "namespace" && rest[0] !== undefined) {
    const member = findExport(realm, source.state, rest[0]);
    if (!member) break;
    [source, rest] = [member, rest.slice(1)];
  }
  return [source, rest];
}

/** The names that a module exports, and the modules it passes on that are not here, which would add more. */
export function listExports(
  realm: Realm,
  state: ModuleState,
  seen = new Set<ModuleState>(),
): { names: string[]; missing: Absent[] } {
  const { module, commonJs } = state;
  const list = { names: [] as string[], missing: [] as Absent[] };
  if (seen.has(state)) return list;
  seen.add(state);
  if (module.format !== "module")
    return { ...list, names: ["default", ...(isObject(commonJs.exports) ? Object.keys(commonJs.exports) : [])] };
  for (const item of module.exports) {
    if (item.kind !== "all") {
      list.names.push(item.exported);
      continue;
    }
    const target = targetOf(module, item.specifier);
    const inner = stateOf(realm, module, item.specifier);
    const passed = inner && listExports(realm, inner, seen);
    const names = target.kind === "zod" ? Object.keys(realm.load(target.path) ?? {}) : (passed?.names ?? []);
    list.names.push(...names.filter((name) => name !== "default"));
    list.missing.push(
      ...(passed?.missing ??
        (target.kind === "zod" ? [] : [{ specifier: item.specifier, importer: module, why: "missing" as const }])),
    );
  }
  return list;
}
