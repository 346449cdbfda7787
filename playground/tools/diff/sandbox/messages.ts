import type { Place } from "../../../report/verdict/replies";
import type { ParseRequest } from "../../../sandbox/protocol";
import type { Path } from "../../../text/path";

// What passes between the comparison and the sandbox of each side. A value travels as a JavaScript expression.

/** A whole input that others are made from. Two with different `dice` get different random numbers. */
export type Seed = Pick<ParseRequest, "input"> & { encode?: boolean; dice?: number };

/** Puts `value` at `path`, or without one takes out what is there. */
export type Variation = { path: Path; value?: string };

/** An input to try: a seed after some variations, in order. */
export type Probe = { seed: Seed; variations: Variation[] };

/** `isRare`: few programs ever meet such a value, as with `Infinity`. A lower `rank` is tried sooner. */
export type Suggestion = { seed: number; variations: Variation[]; rank: number; isRare: boolean };

/** What the code of both sides spells out, the most telling first. `names` are those that its functions mention. */
export type Constants = { numbers: number[]; strings: string[]; patterns: string[][]; names: string[] };

/** Why a value was refused, in terms common to Zod 3 and 4. */
export type Reason = "missing" | "type" | "value" | "format" | "limit" | "key" | "custom";

/** An issue, or a place where the output is not the input. */
export type Fact = {
  path: Path;
  /** The message, or the value in the output. */
  text: string;
  /** What the input has there. It is absent for a missing key, and empty for a value too large to quote. */
  given?: string;
  reason?: Reason;
  /** Tells the rule from others at its path. For a limit it is a phrase, such as "longer than 3 characters". */
  rule?: string;
  /** The user wrote the message. */
  isCustom?: boolean;
  /** For a union's issue, the first issue of the branch that came nearest. */
  nearest?: Fact;
};

export type Outcome = {
  status: "valid" | "invalid" | "threw" | "blocked" | "timeout";
  facts: Fact[];
  isAsync?: boolean;
};

/** An outcome from newly defined schemas, with what is needed to show it. */
export type Shown = Outcome & {
  input: string;
  /** The output, the issues or what was thrown. */
  text: string;
  /** The paths at which the output depends on random numbers. */
  random: Path[];
  /** The code that is responsible, if the program is traced. */
  place?: Place;
};

export type Opened = {
  /** Why the schema cannot be had. */
  problem?: string;
  /** For each place such as `lines[].sku`, what the schema says there. */
  structure: Record<string, string>;
  /** The places that have a function or a default, whose text does not tell all that it does. */
  opaque: string[];
};

/** A valid input if one was found, and otherwise the nearest. With `encode` it is for the way back. */
export type Sample = { value: string; isValid: boolean; encode?: boolean };

/** How a record is parsed. Parsing it both ways would show it twice to a callback that remembers. */
export type Mode = "sync" | "async";

export type Operations = {
  open(request: object): Opened;
  /** Runs the code again and looks at nothing, since reading a default may call a function. */
  restart(request: { isFresh: true }): null;
  /** A sample with every key, one with few, and for a codec one to encode. With `near`, only the least change to that value which passes. */
  sample(request: { constants: Constants; near?: string }): Sample[];
  /** `focus` are the places where the two schemas differ in structure. Only the first `whole` seeds are varied everywhere. */
  suggest(request: {
    constants: Constants;
    seeds: Seed[];
    whole: number;
    focus: string[];
    opaque: string[];
  }): Suggestion[];
  /** The outcomes of as many of the first probes as fit in a moment. One that needs the other `mode` is `blocked` and `isAsync`. */
  run(request: { probes: Probe[]; mode?: Mode }): Outcome[];
  /** The paths that could be taken out of a probe's value, in an order in which all of them can be. */
  parts(request: { probe: Probe }): Path[];
  /** With `isFresh`, the code is run again first. */
  show(request: { probe: Probe; path: Path; isFresh: boolean }): Shown;
};

/** `now` is the time at which the clock stands. */
export type Request = {
  [Name in keyof Operations]: { operation: Name; schema: string; locale?: string; now: number } & Parameters<
    Operations[Name]
  >[0];
}[keyof Operations];

/** A fact's text for a key that the output lacks. */
export const DROPPED = "";
