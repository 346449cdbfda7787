import type { Module, ModuleStep } from "../../compile/program";
import { isObject, isPlain } from "../../report/values/containers";
import type { Problem } from "../../report/verdict/replies";
import { isSchema } from "../../zod/recognise";
import { inScope } from "./evaluate";
import { problemOf, scriptName } from "./failure";
import { isGlobal } from "./globals";
import { allowOpenApiMetadata, readImport, targetOf } from "./imports";
import type { Realm } from "./realm";

type Access = [name: string, get: () => unknown, set: (value: unknown) => void];
type Script = (scope: object, hooks: object) => void;

const scripts = new WeakMap<Module, Script>();

function isCollection(value: unknown): value is object {
  return value instanceof Map || value instanceof Set || Array.isArray(value) || isPlain(value);
}

function isEmptyCollection(value: unknown): boolean {
  return (
    isCollection(value) && (value instanceof Map || value instanceof Set ? value.size : Object.keys(value).length) === 0
  );
}

/**
 * One file while it runs. Its top-level names are getters on `scope`, so that reading one whose
 * statement failed, or a missing import, throws the original reason instead of giving a wrong value.
 */
export class ModuleInstance {
  readonly scope: Record<string, unknown> = Object.create(null);
  readonly inlineBuilders = new Map<string, () => unknown>();
  /** Names whose statements were set aside, and why. */
  readonly failed = new Map<string, Problem>();
  private readonly variables = new Map<string, Access>();
  private readonly commonJs: { exports: unknown } = { exports: {} };

  constructor(
    readonly module: Module,
    private readonly realm: Realm,
  ) {
    const require = (specifier: string): unknown => readImport(realm, module, specifier, "*", "the module");
    const provided = {
      console: realm.recorder.console,
      process: realm.process,
      module: this.commonJs,
      exports: this.commonJs.exports,
      require,
    };
    for (const name of module.undeclared) this.guardUndeclared(name);
    for (const [name, value] of Object.entries(provided))
      Object.defineProperty(this.scope, name, { value, configurable: true, writable: true });
    if (module.implicitZod) this.define("z", () => realm.load("zod"));
    for (const { local, specifier, imported } of module.imports)
      this.define(local, () => readImport(realm, module, specifier, imported, local));
    for (const name of module.steps.flatMap((step) => step.declares)) {
      this.define(
        name,
        () => this.read(name),
        (value) => this.variables.get(name)?.[2](value),
      );
    }
  }

  private define(name: string, get: () => unknown, set?: (value: unknown) => void): void {
    Object.defineProperty(this.scope, name, { get, set, configurable: true, enumerable: true });
  }

  /** A name that was not pasted must not be swallowed by the user's own try and catch. */
  private guardUndeclared(name: string): void {
    if (isGlobal(name)) return;
    const refuse = (): never =>
      this.realm.refuse({ status: "threw", message: `ReferenceError: ${name} is not defined` });
    this.define(
      name,
      () => (isGlobal(name) ? Reflect.get(globalThis, name) : refuse()),
      (value) => (isGlobal(name) ? Reflect.set(globalThis, name, value) : refuse()),
    );
  }

  private read(name: string): unknown {
    const problem = this.failed.get(name);
    if (problem) this.realm.refuse(problem);
    const access = this.variables.get(name);
    if (!access) throw new ReferenceError(`Cannot access '${name}' before initialization`);
    return access[1]();
  }

  /** The value of a top-level name whose statement ran; undefined otherwise. */
  peek(name: string): unknown {
    return this.failed.has(name) ? undefined : this.variables.get(name)?.[1]();
  }

  commonJsValue(): unknown {
    const { exports } = this.commonJs;
    return this.module.exports.length === 0 && !isEmptyCollection(exports) ? exports : undefined;
  }

  private starSources(): ModuleInstance[] {
    return this.module.exports.flatMap((item) => {
      const target = item.kind === "all" ? targetOf(this.module, item.specifier) : undefined;
      return (target?.kind === "file" && this.realm.instances.get(target.name)) || [];
    });
  }

  exportNames(seen = new Set<ModuleInstance>()): string[] {
    if (seen.has(this)) return [];
    seen.add(this);
    const own = this.module.exports.flatMap((item) => (item.kind === "all" ? [] : item.exported));
    return [...new Set([...own, ...this.starSources().flatMap((source) => source.exportNames(seen))])];
  }

  findExport(name: string, seen = new Set<ModuleInstance>()): (() => unknown) | undefined {
    if (seen.has(this)) return undefined;
    seen.add(this);
    const { realm, module } = this;
    for (const item of module.exports) {
      if (item.kind === "local" && item.exported === name) return () => this.scope[item.local];
      if (item.kind === "from" && item.exported === name)
        return () => readImport(realm, module, item.specifier, item.imported, name);
    }
    const exports = this.commonJsValue();
    if (exports && name === "default") return () => exports;
    if (isObject(exports) && name in exports) return () => exports[name];
    const starred = this.starSources()
      .map((source) => source.findExport(name, seen))
      .find(Boolean);
    const external = module.exports.find(
      (item) => item.kind === "all" && targetOf(module, item.specifier).kind !== "file",
    );
    return (
      starred ??
      (external?.kind === "all" && name !== "default"
        ? () => readImport(realm, module, external.specifier, name)
        : undefined)
    );
  }

  /** What the compiled code calls as `__zl`. */
  private hooks(bodies: (() => unknown)[]): object {
    const { realm, module } = this;
    const receivers = new Map<number, unknown>();
    return {
      step: (index: number, body: () => unknown) => Reflect.set(bodies, index, body),
      declare: (...accesses: Access[]) => accesses.map((access) => this.variables.set(access[0], access)),
      read: (name: string) => this.peek(name),
      inline: (binding: string, build: () => unknown) => this.inlineBuilders.set(binding, build),
      load: async (specifier: string) => readImport(realm, module, specifier, "*", "the module"),
      meta: { env: realm.process.env },
      element: () => readImport(realm, module, "react", "createElement", "JSX"),
      from: (end: number, receiver: unknown) => receivers.set(end, receiver).get(end),
      made: (start: number, end: number, value: unknown) => {
        const receiver = receivers.get(end);
        if (isSchema(value) && !realm.origins.has(value)) {
          realm.origins.set(value, {
            file: module.name,
            range: { start, end },
            receiver: isSchema(receiver) ? receiver : undefined,
          });
        }
        return value;
      },
    };
  }

  /** Marks a name as unusable, in the file that owns it. */
  private distrust(name: string, problem: Problem): void {
    const imported = this.module.imports.find(({ local }) => local === name);
    const target = imported && targetOf(this.module, imported.specifier);
    if (imported && target?.kind === "file")
      this.realm.instances.get(target.name)?.distrust(imported.imported, problem);
    else if (this.variables.has(name) && !this.failed.has(name)) this.failed.set(name, problem);
  }

  private setAside(step: ModuleStep, cause: Problem): void {
    const { module } = this;
    const problem: Problem = cause.line === undefined ? { ...cause, file: module.name, line: step.line } : cause;
    for (const name of step.declares) {
      const required = cause.missing && module.required.find(({ local }) => local === name);
      // A binding made by `require` behaves like an import: the fault is where it is used.
      if (required)
        this.define(name, () => readImport(this.realm, module, required.specifier, required.imported, name));
      this.failed.set(name, problem);
    }
    for (const name of step.mutates) this.distrust(name, problem);
    for (const name of step.passes) if (isEmptyCollection(this.peek(name))) this.distrust(name, problem);
    for (const name of step.fills) if (isCollection(this.peek(name))) this.distrust(name, problem);
    this.realm.setAside.push({ file: module.name, range: step.range, reason: problem.message });
  }

  /** Runs the files this one imports, then each of its own steps that can run. */
  async run(): Promise<void> {
    const { realm, module } = this;
    realm.instances.set(module.name, this);
    allowOpenApiMetadata(realm, module);
    for (const [, target] of module.targets) {
      if (target.kind === "zod") realm.load(target.path);
      if (target.kind === "file") await runModule(realm, target.name);
    }
    const script = scripts.get(module) ?? inScope(module.code, scriptName(realm.program.modules.indexOf(module)));
    scripts.set(module, script);
    const bodies: (() => unknown)[] = [];
    script(this.scope, this.hooks(bodies));
    const order = [...module.steps.entries()].sort(([, a], [, b]) => Number(b.hoisted) - Number(a.hoisted));
    for (const [index, step] of order) {
      let thrown: Problem | undefined;
      try {
        const pending = bodies[index]?.();
        if (pending) await pending;
      } catch (error) {
        thrown = problemOf(error, realm.program.modules);
      }
      const problem = realm.takeTouched() ?? thrown;
      if (problem) this.setAside(step, problem);
    }
  }
}

export async function runModule(realm: Realm, name: string): Promise<void> {
  const module = realm.program.modules.find((candidate) => candidate.name === name);
  if (module && !realm.instances.has(name)) await new ModuleInstance(module, realm).run();
}
