import { array, type infer as Infer, number, object, enum as oneOf, optional, string } from "zod/mini";
import type { PayloadPlace } from "../../text/payload";
import { errorForms, issue, notice, problem } from "./replies";

// What the engine and the sandbox say to each other about a batch of records.

export type BatchRequest = {
  /** Batches with one `check` share one run of the code. */
  check: number;
  schema: string;
  locale?: string;
  encode: boolean;
  place: PayloadPlace;
  /** Each is JSON, or a value in a list. */
  records: (string | [unknown])[];
  /** How many more issues are to be listed one by one. */
  wantedIssues: number;
  /** Tell the watchdog of every record, so that one which hangs is known. That is too slow to do always. */
  announcesEach: boolean;
};

/** One letter for what became of a record. */
export type Mark = "v" | "i" | "t" | "u" | "s";

/** `record` is a position in the batch, as are the numbers in `firstRecords`. */
const cause = object({
  key: string(),
  kind: oneOf(["issue", "threw"]),
  path: string(),
  first: issue,
  nearest: optional(string()),
  /** How many different messages were seen: 1, or 2 for more. */
  messages: number(),
  count: number(),
  records: number(),
  firstRecords: array(number()),
  values: array(object({ text: string(), count: number() })),
});

export const BATCH_REPLY = object({
  /** A `Mark` for each record: valid, invalid, threw, unreadable, or skipped for having no payload. */
  marks: string(),
  causes: array(cause),
  issues: array(object({ record: number(), key: string(), issue })),
  /** The record after the last mark needs something that is missing, so there can be no verdict. */
  blocked: optional(problem),
  /** The errors of the first record in the check that a refinement refused. By itself that record might pass. */
  refused: optional(object({ record: number(), errors: optional(errorForms) })),
  notices: array(notice),
  /** Those that are new since the last batch. */
  logs: array(object({ level: string(), text: string() })),
  droppedLogs: number(),
});

export type BatchReply = Infer<typeof BATCH_REPLY>;
export type BatchCause = Infer<typeof cause>;

/** A cause keeps only so much of its message. */
export const MESSAGE_LENGTH = 1000;
