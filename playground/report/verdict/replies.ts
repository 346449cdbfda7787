import {
  array,
  boolean,
  type infer as Infer,
  lazy,
  number,
  object,
  enum as oneOf,
  optional,
  string,
  union,
  type ZodMiniType,
} from "zod/mini";
import { JSON_SCHEMA_TARGETS } from "../../snippet/snippet";
import type { Path } from "../../text/path";
import type { Range } from "../../text/position";

// What leaves the sandbox is checked against these schemas; the types below come from them.

export const path = array(union([string(), number()]));
const range = object({ start: number(), end: number() });
export const place = object({ file: string(), range });

/** An import that is not there. `fillable` is false when no file could supply it; `ofZod`, when it is part of another Zod. */
const missing = object({
  name: string(),
  specifier: string(),
  importer: string(),
  fillable: boolean(),
  installable: optional(boolean()),
  ofZod: optional(boolean()),
});

export const problem = object({
  status: oneOf(["threw", "blocked", "timeout", "unreadable", "error"]),
  message: string(),
  file: optional(string()),
  line: optional(number()),
  column: optional(number()),
  missing: optional(missing),
  alsoMissing: optional(array(missing)),
  /** The names for which a provided value would let the run go on. */
  providable: optional(array(string())),
  /** The schema can run without the line that blocks it, though its verdict may then be wrong. */
  avoidable: optional(boolean()),
  /** The name of the error that was thrown, such as TypeError. */
  errorName: optional(string()),
  /** The name that an input used and nothing defines. */
  unknownName: optional(string()),
  /** The files that import each other in a circle, if that is why a name was not there yet. */
  cycle: optional(array(string())),
  /** It happened while the schema was defined, before any input was parsed. */
  early: optional(boolean()),
});

/** A change to a schema's code, by what it does to the chain of calls that built the schema. */
const rewrite = object({
  op: oneOf(["append", "replace", "rename", "remove", "option", "property", "reorder", "prepend", "substitute"]),
  /** The name of the call or the property that it acts on, as a pattern. For `substitute` it is the text to replace. */
  target: optional(string()),
  /** New code, in which `$` stands for the old. */
  text: string(),
  /** The calls that built another schema. Its refinements are copied, and follow `text`. */
  copies: optional(array(place)),
});

/**
 * What the label of a fix to code says that it changes. A fix that changes anything else is not offered. A list holds
 * reasons for which a value is refused, such as "format", or the values themselves, such as "null".
 */
const leeway = object({
  accepts: optional(array(string())),
  rejects: optional(array(string())),
  output: optional(boolean()),
  /** The reasons whose rules go, with their messages. */
  drops: optional(array(string())),
  /** The input gets another shape, so that every verdict may change. The rules must still be there. */
  reshapes: optional(boolean()),
  /** It is meant to fail the input on show. */
  fails: optional(boolean()),
  /** The code does not run without it, so there is no behaviour to keep. */
  revives: optional(boolean()),
});

/** New text for an input: text as it is, or a part of the old input, with its JSON for where its text will not do. */
const piece = union([string(), object({ path, json: string() })]);

/**
 * The value at `path` is added or becomes `value`, or its key becomes `key`. With neither, it is removed. `pick` takes
 * only that part of the JSON in `value`.
 */
const inputChange = object({ path, value: optional(array(piece)), pick: optional(path), key: optional(string()) });

/** One way to follow a hint. The engine turns it into an edit, and runs that before offering it. */
const candidateFix = object({
  label: string(),
  input: optional(array(inputChange)),
  leeway: optional(leeway),
  /** For code: the first of these that works. */
  rewrites: optional(array(rewrite)),
  /** The calls that built the schema, outermost first. Known only in a traced program. */
  places: optional(array(place)),
  /** The line to change, for code that throws before it has built a schema. */
  line: optional(object({ file: string(), line: number() })),
  /** The key that holds the schema, and the calls that built the object with that key. */
  field: optional(object({ key: string(), places: array(place) })),
  /** The position of the issue that it would end. */
  issue: optional(number()),
});

const hint = object({
  fixes: optional(array(candidateFix)),
  /** A `HintKind`: the name of the rule that gave it. */
  kind: string(),
  text: string(),
  howToFix: string(),
  page: string(),
  /** The positions of the causes that it is about. Absent if it is about the run as a whole. */
  causes: optional(array(number())),
  /** What following it does besides ending issues: other issues come to light, or an input that passed fails. */
  leadsTo: optional(oneOf(["otherIssues", "failure"])),
  /** The positions of the issues at its path that it does not explain. Given only when fixes are sought. */
  unexplained: optional(array(number())),
});

/** What is known of one issue. Values are printed, and the rest are sentences in which backticks mark code. */
export const facts = object({
  /** Its position among Zod's. */
  issue: number(),
  /** What reached the rule. */
  value: string(),
  /** What a refinement returned. */
  returned: optional(string()),
  /** Where a text leaves its pattern or format. */
  stop: optional(string()),
  /** Where a form library finds it. */
  form: optional(string()),
});

export const errorForms = object({ flattened: string(), tree: string(), pretty: string(), raw: string() });

/** Something that a verdict rests on. `ranWithout`: a line that could not run was taken to change nothing. */
export const notice = object({
  kind: oneOf(["assumption", "environment", "openapi", "ranWithout", "network", "reading"]),
  text: string(),
  /** The variables that `process.env` lacks. */
  names: optional(array(string())),
});

export const issue = object({
  code: string(),
  path,
  message: string(),
  keys: optional(array(string())),
  /** Where it is in the input; more than one for unexpected keys. */
  ranges: optional(array(range)),
  /** Set for an issue of a record, whose text may not be at hand. Its path starts at the record's payload. */
  line: optional(number()),
  column: optional(number()),
});

export type Branch = { name: string; closest: boolean; issues: Issue[]; unions: UnionReport[] };
/** `issue` is the position of the issue that it explains, for a union that is not inside another's branch. */
export type UnionReport = { path: Path; summary: string; branches: Branch[]; issue?: number };

const unionReport: ZodMiniType<UnionReport> = object({
  path,
  summary: string(),
  issue: optional(number()),
  branches: array(
    object({ name: string(), closest: boolean(), issues: array(issue), unions: array(lazy(() => unionReport)) }),
  ),
});

const change = object({
  kind: oneOf(["stripped", "added", "changed"]),
  path,
  before: optional(string()),
  after: optional(string()),
  reason: string(),
});

const listedSchema = object({
  id: string(),
  label: string(),
  file: string(),
  line: number(),
  range,
  runs: boolean(),
  shape: optional(boolean()),
  // The rest is for choosing among schemas; `Candidate` in source/candidates.ts explains it.
  rank: number(),
  holder: optional(oneOf(["options", "fields"])),
  /** It is what a function returns. `source/factories.ts` has the kinds. */
  factory: optional(oneOf(["changes", "decides"])),
  /** It cannot be built, and may not be what the file is about. Only the input's keys can make it the choice. */
  isGuess: optional(boolean()),
  /** It cannot be built, and may have more keys than are written. */
  isOpen: optional(boolean()),
  required: optional(array(string())),
  keys: optional(array(string())),
  kinds: optional(array(string())),
  isUnion: optional(boolean()),
  uses: array(string()),
});

export const REPLIES = {
  inspect: object({
    schemas: array(listedSchema),
    selected: optional(string()),
    setAside: array(
      object({ file: string(), range, reason: string(), threw: boolean(), missingModule: optional(string()) }),
    ),
    problem: optional(problem),
    hints: array(hint),
    notices: array(notice),
    logs: array(object({ level: string(), text: string() })),
    locales: array(string()),
    hasCodec: boolean(),
  }),
  parse: object({
    status: oneOf(["valid", "invalid", "threw", "blocked", "timeout", "unreadable", "error"]),
    problem: optional(problem),
    output: optional(string()),
    issues: array(issue),
    /** The positions of each cause's issues. */
    groups: optional(array(array(number()))),
    /** When `issues` is cut short, the first issue of each cause that begins after the cut. */
    laterIssues: optional(array(object({ position: number(), issue }))),
    errors: optional(errorForms),
    notices: array(notice),
    logs: array(object({ level: string(), text: string() })),
    droppedLogs: number(),
    droppedIssues: optional(number()),
  }),
  explain: object({
    unions: array(unionReport),
    changes: array(change),
    droppedChanges: number(),
    facts: array(facts),
    hints: array(hint),
    /** Set when a JSON Schema validator and Zod give different verdicts. */
    disagreement: optional(string()),
  }),
  jsonSchema: object({
    text: string(),
    notes: array(object({ path: string(), text: string() })),
    /** The call that gives this text, with `$` for the schema. */
    call: optional(string()),
    target: oneOf(JSON_SCHEMA_TARGETS),
    targets: array(oneOf(JSON_SCHEMA_TARGETS)),
  }),
};

export type Replies = { [Kind in keyof typeof REPLIES]: Infer<(typeof REPLIES)[Kind]> };

export type Outline = Replies["inspect"];
export type Verdict = Replies["parse"];
export type Explanation = Replies["explain"];
export type JsonSchemaReport = Replies["jsonSchema"];
export type Status = Verdict["status"];
export type Log = Verdict["logs"][number];
export type Problem = Infer<typeof problem>;
export type Missing = Infer<typeof missing>;
export type ListedSchema = Infer<typeof listedSchema>;
export type Rewrite = Infer<typeof rewrite>;
export type Leeway = Infer<typeof leeway>;
export type CandidateFix = Infer<typeof candidateFix>;
export type InputChange = Infer<typeof inputChange>;
export type Facts = Infer<typeof facts>;
export type RunNotice = Infer<typeof notice>;
export type Hint = Infer<typeof hint>;
export type Issue = Infer<typeof issue>;
export type Change = Infer<typeof change>;
export type Place = { file: string; range: Range };
