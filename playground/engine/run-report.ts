import type { InputFormat } from "../input/formats";
import type {
  Explanation,
  Issue,
  JsonSchemaReport,
  Outline,
  RunNotice,
  Status,
  Verdict,
} from "../report/verdict/replies";
import type { Brief } from "../sandbox/protocol";
import type { Input, Snippet } from "../snippet/snippet";
import type { RecordWatch } from "./records/check-records";
import type { RecordsReport } from "./records/records-report";

/** A button under a notice. It sets these fields of the snippet, or of the active input, or retries what failed to load. */
export type NoticeAction = {
  label: string;
  snippet?: Partial<Snippet>;
  input?: Partial<Input>;
  retry?: boolean;
  /** It opens the provided values instead, with a row for each of these variables of `process.env`. */
  variables?: string[];
};

/** Code goes by a notice's kind, and never by its words. */
export type Notice = {
  kind:
    | RunNotice["kind"]
    | "version"
    | "package"
    | "project"
    | "provided"
    | "schemaChoice"
    | "otherReading"
    | "records";
  text: string;
  actions?: NoticeAction[];
};

/** The issues that one rule raised at one path. */
export type Cause = {
  /** With its list indexes folded, as in `lines[].price`, unless the cause has only one issue. */
  path: string;
  count: number;
  /** Its issues do not all have the first one's message. */
  varies: boolean;
  /** Its first issues, each with its position among all of Zod's. */
  issues: (Issue & { position: number })[];
};

/** The settings under which an input is read as it was here, whatever later releases detect. */
export type ReadAs = { format: InputFormat } & Pick<Input, "variant" | "each" | "at">;

/** What happened to one input. */
export type InputResult = Verdict & {
  /** The name of the format that it was read as, for showing. */
  formatName?: string;
  /** Its text is strict JSON. */
  isJson?: boolean;
  /** `issues` may hold only the first of them. */
  issueCount: number;
  /** In the order of their first issues. It may hold only the first of them. */
  causes?: Cause[];
  causeCount?: number;
  explanation?: Explanation;
  /** Set if it was checked record by record. It then has no output, and `errors` are those of one record. */
  records?: RecordsReport;
};

/** Everything the panels show for one state of a snippet. Plain data. */
export type Report = {
  /** The version that ran. */
  version: string;
  /** The packages that were loaded, indirect ones too. */
  packages?: Record<string, string>;
  notices: Notice[];
  /** Absent when the source does not compile. */
  outline?: Outline;
  /** For the active input. */
  result: InputResult;
  jsonSchema?: JsonSchemaReport;
  /** One for each input; undefined until it has run. */
  statuses: (Status | undefined)[];
  /** How each input was read, likewise. */
  formats: (ReadAs | undefined)[];
  /** False while more is coming. */
  done: boolean;
  /** Sent the moment the verdict was known. Another report follows within a few frames. */
  early?: boolean;
};

/** How many issues a report holds unless more are asked for. */
export const ISSUES_AT_FIRST = 200;

export type RunOptions = {
  active: number;
  limitMs?: number;
  issueLimit?: number;
  /** When it changes, downloads that failed are tried again. */
  attempt?: number;
  brief?: Brief;
  /** Leave the explanation out. */
  unexplained?: boolean;
  /** Leave the other inputs' statuses out. */
  activeOnly?: boolean;
  /** The schema to stay with while the user types, if none is chosen and it still exists. */
  keepSchema?: string;
  /** Follows the check of the active input's records. It cannot be sent to a worker. */
  watch?: RecordWatch;
};

export type VersionResult = {
  version: string;
  result: InputResult;
  /** Its export in draft 7, the one dialect that every version writes. */
  jsonSchema?: string;
  /** A second run on this version gave something else, as the clock or a random value would. */
  varies?: boolean;
};
