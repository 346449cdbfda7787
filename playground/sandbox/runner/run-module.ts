import type { Module } from "../../compile/program";
import { isNodeBuiltIn } from "../../source/node-built-ins";
import { problemOf } from "./failure";
import { stateOf, targetOf } from "./find-export";
import { importReader, requiredValue } from "./imports";
import { type Loaders, prepareScope } from "./module-scope";
import { scriptOf } from "./module-script";
import { ModuleState } from "./module-state";
import type { Realm } from "./realm";
import { stepwiseBody } from "./run-steps";

// Links and evaluates modules in the order that the language specifies.

/** Styles, and packages known to change nothing that a schema can see. */
const HARMLESS_EFFECT = /\.(css|scss|sass|less)$|^(server-only|client-only|reflect-metadata)$/;

const indexes = new WeakMap<Module[], Map<string, number>>();

function indexOf({ program: { modules } }: Realm, name: string): number {
  const known = indexes.get(modules) ?? new Map(modules.map((module, index) => [module.name, index]));
  indexes.set(modules, known);
  return known.get(name) ?? -1;
}

function loadersFor(realm: Realm, module: Module): Loaders {
  const fileOf = (specifier: string): string => {
    const target = targetOf(module, specifier);
    return target.kind === "file" ? target.name : "";
  };
  return {
    require(specifier) {
      const state = link(realm, fileOf(specifier), []);
      if (state) evaluate(realm, state);
      return requiredValue(realm, module, specifier);
    },
    async load(specifier) {
      // `import()` lets the rest of the importing code run first.
      await undefined;
      await runModule(realm, fileOf(specifier));
      return importReader(realm, module, specifier, "*", "the module")();
    },
  };
}

/** Creates a module's scope and hoists its functions, and likewise for all that it imports. `ready` collects what to wait for. */
function link(realm: Realm, name: string, ready: Promise<unknown>[]): ModuleState | undefined {
  const index = indexOf(realm, name);
  const module = realm.program.modules[index];
  if (!module || realm.states.has(name)) return realm.states.get(name);
  const state = new ModuleState(module);
  realm.states.set(name, state);
  const hooks = prepareScope(realm, state, loadersFor(realm, module));
  const stepwise = realm.options.stepwise && !module.library;
  const self = module.format === "commonjs" ? state.commonJs.exports : undefined;
  const start = (more = {}): unknown =>
    (scriptOf(module, index, stepwise)(state.scope, { ...hooks, ...more }) as () => unknown).call(self);
  if (stepwise) state.body = stepwiseBody(realm, state, start);
  else if (module.library && module.format !== "module") state.body = () => void start();
  else {
    const run = start() as Generator | AsyncGenerator;
    ready.push(Promise.resolve(run.next()));
    state.body = () => (module.awaits ? (run.next() as Promise<unknown>) : void run.next());
  }
  for (const specifier of module.loads) {
    const target = targetOf(module, specifier);
    if (target.kind === "file") link(realm, target.name, ready);
  }
  return state;
}

function noteSkippedEffects(realm: Realm, module: Module): void {
  for (const specifier of module.library ? [] : module.effects) {
    if (targetOf(module, specifier).kind === "missing" && !HARMLESS_EFFECT.test(specifier) && !isNodeBuiltIn(specifier))
      realm.note(
        "assumption",
        `import "${specifier}" did not run, because that module is not here. What it sets up, such as error messages, is missing.`,
      );
  }
}

/** Runs a module's imports and then the module. Returns a promise only if one of them waits. */
function evaluate(realm: Realm, state: ModuleState): Promise<unknown> | undefined {
  if (state.thrown) throw state.thrown.error;
  if (state.started) return state.pending;
  state.started = true;
  const { module } = state;
  const fail = (error: unknown): undefined => {
    // A package cannot be taken apart, so when steps run singly its failure waits until one of its exports is used.
    if (realm.options.stepwise) state.broken = realm.takeTouched() ?? problemOf(error, realm.program.modules);
    else {
      state.thrown = { error };
      throw error;
    }
  };
  const finish = (): void => {
    const [item] = module.exports;
    if (module.format !== "value" || item?.kind !== "local") return;
    state.commonJs.exports = state.peek(item.local);
    state.broken = state.failed.get(item.local);
  };
  try {
    noteSkippedEffects(realm, module);
    const waits = module.loads.flatMap((specifier) => {
      const target = targetOf(module, specifier);
      if (target.kind === "zod") realm.load(target.path);
      const imported = stateOf(realm, module, specifier);
      return (imported && evaluate(realm, imported)) ?? [];
    });
    const running = waits.length > 0 ? Promise.all(waits).then(state.body) : state.body();
    if (!running) finish();
    state.pending = running?.then(finish, fail).finally(() => {
      state.pending = undefined;
    });
    return state.pending;
  } catch (error) {
    return fail(error);
  }
}

export async function runModule(realm: Realm, name: string): Promise<void> {
  const ready: Promise<unknown>[] = [];
  const state = link(realm, name, ready);
  await Promise.all(ready);
  if (state) await evaluate(realm, state);
}
