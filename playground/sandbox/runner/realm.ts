import type { Program } from "../../compile/program";
import type { Origin } from "../../report/explain/find-rule";
import type { Outline, Problem } from "../../report/verdict/replies";
import type { Schema, ZodLoader } from "../../zod/adapter";
import { createRecorder } from "./console";
import { placeOf, Unavailable } from "./failure";
import type { ModuleInstance } from "./module-instance";

/** What the modules of one evaluation share. Every input gets a new realm, with its own copy of Zod. */
export class Realm {
  readonly recorder = createRecorder();
  readonly process = { env: {} };
  readonly instances = new Map<string, ModuleInstance>();
  readonly setAside: Outline["setAside"] = [];
  readonly notices = new Set<string>();
  readonly origins = new WeakMap<Schema, Origin>();
  /** The first unavailable value read since `takeTouched`, even if user code caught the error. */
  private touched: Problem | undefined;

  constructor(
    readonly program: Program,
    readonly load: ZodLoader,
    readonly version: string,
  ) {}

  refuse(problem: Problem): never {
    const error = new Unavailable(
      problem.line === undefined ? { ...problem, ...placeOf(new Error(), this.program.modules) } : problem,
    );
    this.touched ??= error.problem;
    throw error;
  }

  takeTouched(): Problem | undefined {
    const { touched } = this;
    this.touched = undefined;
    return touched;
  }
}
