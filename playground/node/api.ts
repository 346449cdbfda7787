import type { Provider, Snippet } from "../snippet/snippet";

// The library's public types. They are also the shape of what the commands print with `--json`, so fields are only ever added.

/** An answer besides the verdict. */
export type Answer = "output" | "flattened" | "types" | "json-schema";

/** A file to read, or a text. A text without a name is called "-", as standard input is. */
export type CheckInput = ({ file: string } | { text: string; name?: string }) &
  Pick<CheckSettings, "format" | "each" | "at">;

/** Each has the meaning of the command's flag of the same name. */
export type CheckSettings = {
  /** A top-level name, or "@12" for the inline schema on line 12. */
  schema?: string;
  /** A version of Zod, or a folder such as "./zod" with a build of it, in place of the project's or the snippet's own. */
  zod?: string;
  /** The format of every input that names none. */
  format?: string;
  /** Check each record of an input by itself, or with false, each input as one value. */
  each?: boolean;
  /** The payload's path inside each record, such as "req.body". */
  at?: string;
  provider?: Provider;
  /** Give a verdict even if a line that cannot run may change it. */
  runWithout?: boolean;
  /** What `process.env` holds. Nothing is taken from your own environment. */
  env?: Record<string, string>;
  /** For a missing name or a function's parameter, the expression that stands for it. */
  provide?: Record<string, string>;
  /** How many seconds the schema's own code may run. The default is 5. */
  timeout?: number;
  show?: Answer[];
};

/** A schema file with its project around it, or a snippet as a link or a snippet file holds one. */
export type CheckOptions = CheckSettings & {
  /** A file to write, with the records that fail or cannot be read. */
  failures?: string;
} & ({ file: string; inputs?: CheckInput[] } | { snippet: Snippet });

export type Path = (string | number)[];

/** Lines and columns count from 1. */
export type Location = { file: string; line?: number; column?: number };

export type CheckedIssue = Location & { code: string; path: Path; message: string };

/** The issues that one rule raised at one path. A path such as `lines[].price` stands for every element of a list. */
export type CheckedCause = { path: string; code: string; message: string; count: number };

/** Why a union failed. The nearest branch comes first. `issue` is a position among Zod's issues. */
export type CheckedUnion = {
  path: Path;
  summary: string;
  issue?: number;
  branches: { name: string; nearest: boolean; issues: CheckedIssue[]; unions: CheckedUnion[] }[];
};

/**
 * A difference from the input to the output. `before` and `after` are previews, written as JavaScript. They are left out
 * for a stripped key and for a value from a .env file, which may be secrets.
 */
export type CheckedChange = {
  kind: "stripped" | "added" | "changed";
  path: Path;
  before?: string;
  after?: string;
  reason: string;
};

/** An edit that has been run and seen to work. It is never applied to your files. `effects` say what else it changes. */
export type CheckedFix = {
  label: string;
  file: string;
  line: number;
  before: string;
  after: string;
  effects: string[];
  /**
   * For an input of records: how many of those that are `failing` now pass with it, and how many others then fail.
   * `upToLine` is where the counting ended, if too many records had hung to go on.
   */
  records?: { mended: number; failing: number; broken?: number; upToLine?: number };
};

/** What is known of a cause's first issue. `value` and `returned` are printed values, and the last two are sentences. */
export type CheckedFacts = {
  path: Path;
  /** The call that raised it. */
  rule?: { code: string; file: string; line: number };
  /** What reached the rule, and what a refinement returned. */
  value: string;
  returned?: string;
  /** Where a text leaves its pattern, and where a form library finds the issue, unless a hint says so. */
  stop?: string;
  form?: string;
};

/** The records that went wrong in one way. Those that were `skipped` have no payload, and are not in the total. */
export type CheckedRecordCause = CheckedCause & {
  kind: "issue" | "threw" | "timeout" | "unreadable" | "skipped";
  /** `count` is of issues, and one record may have several. */
  records: number;
  /** For a union, what is wrong in the nearest branch. */
  nearest?: string;
  /** The five commonest, as previews. With `valuesAreRough` there were too many to count, and the counts may be low. */
  values: { text: string; count: number }[];
  valuesAreRough: boolean;
  /** The first ten. */
  lines: number[];
  /** The first three payloads. For a record that has none, the text is as written and `problem` says why. */
  examples: { line: number; text: string; problem?: string }[];
};

export type CheckedInput = {
  file: string;
  status: "valid" | "invalid" | "threw" | "blocked" | "timeout" | "unreadable" | "error";
  /** As `format` takes it, and as the playground shows it. */
  format?: string;
  formatName?: string;
  issueCount: number;
  /** In Zod's order. */
  issues: CheckedIssue[];
  /** The largest first, and at most 1,000 of them. */
  causes: CheckedCause[];
  causeCount: number;
  /**
   * Set if it was checked record by record. `invalid` includes the records that threw or hung. `issues` then holds the
   * first 1,000, with paths that start at the payload.
   */
  records?: { total: number; invalid: number; unreadable: number };
  /** With `records`: the payload's path, which is empty for the record itself, and every way in which some went wrong. */
  at?: string;
  recordCauses?: CheckedRecordCause[];
  /** For the first 100 causes that Zod met, in the order of `causes`. */
  facts: CheckedFacts[];
  unions: CheckedUnion[];
  /** The parsed value, as a JavaScript expression. */
  output?: string;
  /** The first 500. */
  changes: CheckedChange[];
  changeCount: number;
  /** Why there is no verdict. */
  problem?: Location & { message: string };
  /** What was assumed. */
  notices: string[];
  hints: string[];
  fixes: CheckedFix[];
  /** What the code wrote to the console. */
  logs: string[];
  /** With `show`: the flattened error, if the input is invalid. */
  flattened?: unknown;
};

export type CheckedProvider = {
  name: Provider;
  /** `by` is the SDK or the service that refuses it, and `use` what the schema is then used for. */
  issues: { path: Path; message: string; by: string; use: string; file?: string; line?: number; fix?: CheckedFix }[];
  /** What the rules rest on, and when each was read. */
  sources: { name: string; url: string; read: string }[];
};

export type CheckResult = {
  /** The version of Zod that ran, and why that one. */
  zod: string;
  zodReason: string;
  schema?: string;
  /** One for each input, in order. */
  results: CheckedInput[];
  provider?: CheckedProvider;
  /** With `show`, if the schema runs and TypeScript sees it. */
  types?: { input: string; output: string; notes: string[]; fixes?: CheckedFix[] };
  /** With `show`, if the schema runs and can be exported. */
  jsonSchema?: unknown;
  /** What the JSON Schema cannot express, or why there is none. */
  jsonSchemaNotes?: { path: string; text: string }[];
};

/** Gets a few words on what a long call is doing, now and then. */
export type Progress = (doing: string) => void;

/** Two versions of a schema file, or all that has changed under some paths since a commit. The default path is ".". */
export type DiffOptions = Pick<CheckSettings, "schema" | "zod" | "runWithout" | "env" | "provide"> &
  (
    | ({ before: string; after: string; inputs?: CheckInput[] } & Pick<CheckSettings, "format" | "each" | "at">)
    | { base: string; paths?: string[] }
  );

/** `text` is the output, the issues or what was thrown. */
export type DiffedResult = { status: "valid" | "invalid" | "threw" | "blocked" | "timeout"; text: string };

/** An input that was run on both sides and told them apart. The first three kinds are breaking. */
export type DiffedInput = {
  kind: "throws" | "rejects" | "output" | "accepts" | "message";
  path: Path;
  /** A JavaScript expression. */
  input: string;
  /** A sentence, in which backticks mark code. */
  text: string;
  before: DiffedResult;
  after: DiffedResult;
  /** Set if it is one of the inputs that you gave. */
  inputName?: string;
  /** If that input holds records: how many of them differ in this way, and the first lines. */
  records?: { count: number; lines: number[] };
  /** The input was encoded, not parsed. */
  encodes?: boolean;
};

export type DiffedSchema = Location & {
  name: string;
  /** `same` is a proof, from equal structure and code. `noDifference` says only that none of the inputs showed one. */
  status: "changed" | "noDifference" | "same" | "added" | "removed" | "notCompared";
  breaking: boolean;
  summary: string;
  /** How many inputs were run on both sides. */
  tried: number;
  differences: DiffedInput[];
  /** Why it was not compared, or what limits the answer. */
  notes: string[];
};

/** `notices` say what was assumed. */
export type DiffResult = { schemas: DiffedSchema[]; notices: string[] };

/** The default path is ".". With `zod: "3"`, the code counts as Zod 3's though the project has Zod 4 already. */
export type MigrateOptions = Pick<CheckSettings, "zod" | "env" | "provide"> & { paths?: string[]; write?: boolean };

/** `line` counts in the file as it is after the call. A difference in behaviour has the `input` that shows it. */
export type MigrateRemark = {
  line: number;
  text: string;
  input?: string;
  /** Only values of this unusual sort show the difference. */
  oddity?: "infinity" | "unsafeInteger" | "emoji";
};

export type MigratedFile = {
  file: string;
  /** What was rewritten, and what a person has to look at. */
  done: MigrateRemark[];
  left: MigrateRemark[];
  /** The edits as a unified diff, if there are any. */
  patch?: string;
  written?: boolean;
  /** Why the file was left as it is. */
  problem?: string;
};

export type MigrateResult = {
  files: MigratedFile[];
  /** The files that were left alone, because they or what they import are written for Zod 4. */
  alreadyOnZod4: string[];
  /** The versions that were compared, how many schemas were, and on how many inputs in all. */
  from: string;
  to: string;
  schemas: number;
  tried: number;
  projectIsOnZod3: boolean;
};

/** `paths` are files, folders and links. The default is ".". A link is run only with `trust`. */
export type TestOptions = Pick<CheckSettings, "zod" | "env" | "provide" | "timeout"> & {
  paths?: string[];
  /** Write each file's snapshot, in place of comparing with it. */
  update?: boolean;
  trust?: boolean;
};

/** `details` are lines that explain it. `diff` has the lines of a snapshot that differ, each after "-", "+" or " ". */
export type TestProblem = Location & { message: string; details?: string[]; diff?: string[] };

/** One example, snippet file or link. With `noAnswer`, it is malformed, was not trusted, or an input got no verdict. */
export type TestedExample = Location & {
  name: string;
  schema?: string;
  status: "passed" | "failed" | "noAnswer";
  /** The versions of Zod that it ran on, each with the reason for it. */
  zod: string[];
  inputs: number;
  problems: TestProblem[];
  /** What was assumed. */
  notices: string[];
};

/** `written` are the snapshot files that `update` changed. */
export type TestResult = { examples: TestedExample[]; written: string[]; notices: string[] };

/** What the files hold is told by their look, unless `from` says. `schema` picks one part of a document, by its name. */
export type GenerateOptions = Pick<CheckSettings, "schema" | "zod" | "format" | "each" | "at"> & {
  files: string[];
  from?: "types" | "openapi" | "json-schema" | "samples";
};

export type GenerateResult = {
  /** A formatted module, and the schemas that it exports. */
  code: string;
  schemas: string[];
  zod: string;
  from: NonNullable<GenerateOptions["from"]>;
  /** All that the code does not express, or that was assumed. */
  notes: (Location & { text: string })[];
  /** How the result was checked, and whether it passed without exception. */
  proof: { text: string; holds: boolean };
};
