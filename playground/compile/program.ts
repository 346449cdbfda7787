import type { Export, Import } from "../source/imports-exports";
import type { Target } from "../source/resolve";
import type { Range } from "../text/position";

/** What the sandbox is given: plain data, with each file as a script of separately runnable steps. */
export type Program = {
  modules: Module[];
  schemas: ProgramSchema[];
};

/** For each line of compiled code, the source line that it comes from at each column onward. */
export type LineMap = [column: number, line: number][][];

export type Module = {
  name: string;
  /** Calls `__zl.step` once for each step; running a step is up to the caller. */
  code: string;
  /** Line 0 is where the user wrote nothing. */
  lines: LineMap;
  /** Names the compiler changed, and what the user had called them. */
  renamed: Record<string, string>;
  steps: ModuleStep[];
  imports: Import[];
  required: Import[];
  exports: Export[];
  targets: [specifier: string, target: Target][];
  implicitZod: boolean;
  skipped: string[];
  /** Names that the file reads but neither declares nor tests with `typeof`. */
  undeclared: string[];
  /** Undeclared names that it does test with `typeof`. */
  tested: string[];
};

export type ModuleStep = {
  declares: string[];
  /** Top-level names whose values cannot be trusted if the step fails. */
  mutates: string[];
  /** Top-level names handed to a call, which may have been meant to fill them if they are empty. */
  passes: string[];
  /** The same, for a call that looks meant to fill them whatever they hold. */
  fills: string[];
  hoisted: boolean;
  range: Range;
  line: number;
};

export type ProgramSchema = {
  id: string;
  label: string;
  file: string;
  line: number;
  range: Range;
  binding: string;
  inline: boolean;
  likely: boolean;
  rank: number;
  /** Ids of the schemas it refers to. */
  uses: string[];
};

export type Dialect = {
  jsx: boolean;
  decorators: "legacy" | "standard";
  /** The code is JavaScript already. */
  plain?: boolean;
};

export type Compiled = {
  code: string;
  /** Absent when each line stays where it was. */
  lines?: LineMap;
};

/** Turns TypeScript into JavaScript. Resolves to undefined to decline code it cannot compile faithfully. */
export type Compiler = (code: string, dialect: Dialect) => Promise<Compiled | undefined>;

/** `line` counts in the code that the compiler was given. */
export class CompileError extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}
