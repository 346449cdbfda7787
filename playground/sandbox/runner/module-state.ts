import type { Module, ModuleStep } from "../../compile/program";
import type { Problem } from "../../report/verdict/replies";

export type Variable = { get(): unknown; set(value: unknown): void };

/**
 * Marks a value that a statement which could not run may have changed. With `written`, that statement assigns to it.
 * Otherwise it only passes it to code that we cannot see.
 */
export type Taint = { problem: Problem; written: boolean };

/** A top-level variable, in the module that declares it. */
export type Binding = { state: ModuleState; name: string };

/** One module's variables and progress, in one run of the user's code. */
export class ModuleState {
  /** Stands in front of the globals. It holds the imports, and when steps run singly, every top-level name. */
  readonly scope: Record<string, unknown> = Object.create(null);
  readonly variables = new Map<string, Variable>();
  readonly inlineBuilders = new Map<string, (...needs: unknown[]) => unknown>();
  /** Names whose statements were set aside, and why. */
  readonly failed = new Map<string, Problem>();
  readonly tainted = new Map<string, Taint>();
  readonly commonJs: { exports: unknown } = { exports: {} };
  /** Its `require` and its `process`, which it can also import. */
  own: { require?: unknown; process?: unknown } = {};
  /** Runs the module's own code. */
  body: () => Promise<unknown> | undefined = () => undefined;
  started = false;
  /** Set while it waits at a top-level `await`, its own or an import's. */
  pending: Promise<unknown> | undefined;
  /** What it threw, which Node throws again at each later import. */
  thrown: { error: unknown } | undefined;
  /** Why none of its exports can be used. */
  broken: Problem | undefined;
  namespace: object | undefined;

  constructor(readonly module: Module) {}

  define(name: string, get: () => unknown, set?: (value: unknown) => void): void {
    Object.defineProperty(this.scope, name, { get, set, configurable: true, enumerable: true });
  }

  /** The value of a top-level name whose statement ran; undefined otherwise. */
  peek(name: string): unknown {
    try {
      return this.failed.has(name) ? undefined : this.variables.get(name)?.get();
    } catch {
      return undefined;
    }
  }

  stepsDeclaring(name: string): ModuleStep[] {
    return this.module.steps.filter(({ declares }) => declares.includes(name));
  }
}
