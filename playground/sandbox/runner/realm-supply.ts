import type { Program } from "../../compile/program";
import type { ZodLoader } from "../../zod/adapter";
import type { BuiltIns } from "./built-ins";
import type { Globals } from "./globals";
import { allowOpenApiMetadata } from "./openapi";
import { withoutAdditions } from "./prototype-additions";
import { type NativeModules, Realm, type RealmOptions } from "./realm";

type Subpaths = Record<string, () => Record<string, unknown>>;

/** The parts of Zod that the entry file is sure to load. */
export function firstZodPaths({ modules: [entry] }: Program): string[] {
  const imported = (entry?.targets ?? []).flatMap(([specifier, target]) =>
    target.kind === "zod" && entry?.loads.includes(specifier) ? target.path : [],
  );
  return imported.length === 0 && entry?.implicitZod && entry.targets.length === 0 ? ["zod"] : imported;
}

/** Words that code needs in order to change Zod's settings, its registry or its classes, or to leave something running. */
const CHANGES_ZOD = /config|ErrorMap|regist|\.(meta|openapi)\(|prototype|global|fetch|\bset(Timeout|Interval)\b/i;

/** Gives each run of the user's code an unused copy of Zod. With `shares`, the runs of one program may use the same. */
export class RealmSupply {
  private readonly evaluateZod: () => Subpaths;
  private ready: ZodLoader | undefined;
  private readyPaths = "";
  private hasRunCode = false;
  private shared: { program: Program; load: ZodLoader } | undefined;

  constructor(
    readonly version: string,
    zodBundle: string,
    private readonly globals: Globals,
    private readonly builtIns: BuiltIns,
    private readonly shares = false,
    private readonly natives?: NativeModules,
  ) {
    // Zod is published as modules, which are strict.
    this.evaluateZod = new Function(
      `"use strict"; const module = {};\n${zodBundle}\nreturn module.exports;`,
    ) as () => Subpaths;
  }

  private freshZod(): ZodLoader {
    // This takes a millisecond or two, which a thread's first verdict need not wait for.
    if (this.hasRunCode) this.builtIns.restore();
    this.globals.reset();
    const subpaths = this.evaluateZod();
    const loaded = new Map<string, Record<string, unknown>>();
    return (path) => {
      const library =
        loaded.get(path) ?? (Object.hasOwn(subpaths, path) ? withoutAdditions(() => subpaths[path]?.()) : undefined);
      if (library) loaded.set(path, library);
      return library;
    };
  }

  /** Ends the last run, with its timers. */
  rest(): void {
    this.globals.reset();
    this.ready = undefined;
    this.shared = undefined;
  }

  /** Loads the next copy of Zod while the thread has nothing to do. */
  prepare(paths: string[]): void {
    this.ready = this.freshZod();
    for (const path of paths) this.ready(path);
    this.readyPaths = paths.join();
  }

  private zodFor(program: Program): ZodLoader {
    if (this.shared?.program === program) return this.shared.load;
    // Loading `zod` sets messages that `zod/mini` alone lacks, so a prepared copy suits only the same imports.
    const load = (this.readyPaths === firstZodPaths(program).join() && this.ready) || this.freshZod();
    this.ready = undefined;
    const canShare = this.shares && !program.modules.some(({ code }) => CHANGES_ZOD.test(code));
    this.shared = canShare ? { program, load } : undefined;
    return load;
  }

  next(program: Program, options: RealmOptions): Realm {
    const load = this.zodFor(program);
    this.hasRunCode = true;
    const notify = (text: string): unknown => realm.note("openapi", text);
    const realm: Realm = new Realm(
      program,
      allowOpenApiMetadata(load, program, notify),
      this.version,
      options,
      this.natives,
    );
    // A package may reach Node's own `process` through `globalThis`.
    if (this.natives) Object.assign(Reflect.get(globalThis, "process"), { env: realm.env });
    return realm;
  }

  triedNetwork(): boolean {
    return this.globals.triedNetwork();
  }
}
