import type { Place } from "../../report/verdict/replies";
import type { Path } from "../../text/path";
import type { Outcome, Reason } from "./sandbox/messages";

/** The most serious first. */
export const KINDS = ["throws", "rejects", "output", "accepts", "message"] as const;
export type Kind = (typeof KINDS)[number];

export function isBreaking({ kind }: { kind: Kind }): boolean {
  return kind === "throws" || kind === "rejects" || kind === "output";
}

export type Oddity = "infinity" | "unsafeInteger" | "emoji";

/** `text` is the output, the issues or what was thrown. */
export type Result = { status: Outcome["status"]; text: string };

/** An input that was run on both sides and told them apart. */
export type Difference = {
  kind: Kind;
  path: Path;
  /** A sentence, in which backticks mark code. */
  text: string;
  /** A JavaScript expression. */
  input: string;
  /** The input runs through the schema backwards. */
  encodes?: boolean;
  before: Result;
  after: Result;
  /** The position of the user's input that it is, if it is one. */
  own?: number;
  /** If that input holds records: how many differ in this way, and the first lines. `input` is then the first one. */
  records?: { count: number; lines: number[] };
  /** Why the side that refuses the input does so. */
  reason?: Reason;
  /** The values at `path` that were seen to differ in this way. A missing key is `undefined`. */
  values: string[];
  /** Only values of this unusual sort showed it. */
  oddity?: Oddity;
  /** It is about a message that the user wrote, and the first at its path. */
  isCustom: boolean;
  /** The code that is responsible on each side, if the programs were traced. */
  places: { before?: Place; after?: Place };
};

/** What became of one of the user's inputs. Without results, it could not be read, unless it `hasRecords`. */
export type OwnResult = {
  before?: Result;
  after?: Result;
  kind?: Kind;
  hasRecords?: boolean;
  /** Says so if none of its records has anything at the payload's path. */
  wrongPath?: string;
};

export type Comparison = {
  /** The user's own inputs come first. */
  differences: Difference[];
  /** How many more were seen than are listed. */
  unlisted: number;
  inputs: OwnResult[];
  /** How many inputs ran to an end on both sides. */
  tried: number;
  /** The structure and all the code are equal, so no input can tell the sides apart. */
  isSame: boolean;
  /** What limits the answer, each as a sentence. */
  notes: string[];
  /** Why a side cannot run. Nothing was compared then. */
  problems?: { before?: string; after?: string };
};
