import type { FactoryKind } from "../source/factories";
import type { Export, Import } from "../source/imports-exports";
import type { Mention } from "../source/mentions";
import type { Target } from "../source/resolve";
import type { WrittenKeys } from "../source/written-keys";
import type { Range } from "../text/position";

/** What the sandbox is given: plain data, with each file as a script and a table of its imports and exports. */
export type Program = {
  modules: Module[];
  schemas: ProgramSchema[];
  /** Give a verdict even if a statement that was set aside may have changed the schema. */
  ignoresTaint?: boolean;
  /** What `process.env` starts with. */
  env?: Record<string, string>;
  /** The code that gives each provided value, and the outside names that it uses. */
  provided?: Record<string, { code: string; names: string[] }>;
  /** The code of the built-in modules that it may use, for a host that is not Node. */
  ports?: Record<string, string>;
};

/** For each line of compiled code, the source line that it comes from at each column onward. */
export type LineMap = [column: number, line: number][][];

export type Module = {
  name: string;
  /** The body without its imports and exports. Each step stands between `__zl_begin(n);` and `__zl_end(n);`. */
  code: string;
  format: "module" | "commonjs" | "value";
  strict: boolean;
  /** It has a top-level `await`. */
  awaits: boolean;
  /** Its top-level variables. */
  declares: string[];
  /** It belongs to a package. It has no steps, and runs whole or not at all. */
  library?: boolean;
  /** Line 0 is where the user wrote nothing. */
  lines: LineMap;
  /** Names the compiler changed, and what the user had called them. */
  renamed: Record<string, string>;
  steps: ModuleStep[];
  imports: Import[];
  required: Import[];
  exports: Export[];
  targets: [specifier: string, target: Target][];
  loads: string[];
  effects: string[];
  implicitZod: boolean;
  /** Names that the file reads but does not declare. */
  undeclared: string[];
  /** Those of them that its framework or its `declare` statements promise. */
  ambient?: string[];
  /** Where its file is, if it has one on this machine. */
  location?: { path: string; url: string };
};

export type ModuleStep = {
  declares: string[];
  /** Those of its names that are `var`s: they exist from the start, and a second declaration keeps their value. */
  variables: string[];
  mentions: Mention[];
  /** What it declares is a function or class as written, or a value that TypeScript forbids changing. */
  kind?: "function" | "readonly";
  /** It is there for its effect: it keeps no value. */
  isAction: boolean;
  /** It changes objects that it does not name: when it runs, or only in functions that it defines. */
  writes?: "now" | "later";
  hoisted: boolean;
  awaits: boolean;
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
  holder?: "options" | "fields";
  wrapper?: string;
  written?: WrittenKeys;
  isUncertain?: boolean;
  factory?: FactoryKind;
  /** What must be provided to build it outside its function. */
  needs?: string[];
  /** It stands for a call of `createEnv`. */
  environment?: { dropsEmpty: boolean; notice: string };
  mentions: Mention[];
  /** Ids of the schemas it refers to. */
  uses: string[];
};

export type Dialect = {
  jsx: boolean;
  decorators: "legacy" | "standard";
  hasDecorators?: boolean;
  assignsFields?: boolean;
  /** Its imports and exports are to become `require` and `module.exports`. */
  toCommonJs?: boolean;
  /** The code is JavaScript already. */
  plain?: boolean;
};

export type Compiled = {
  code: string;
  /** Absent when each line stays where it was. */
  lines?: LineMap;
};

/** Turns TypeScript into JavaScript. Throws a `CompileError` if it cannot. */
export type Compiler = (code: string, dialect: Dialect) => Promise<Compiled>;

/** `line` counts in the code that the compiler was given. */
export class CompileError extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}
