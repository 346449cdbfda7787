import { TimedOut } from "../../sandbox/sandbox";
import { LIMITS } from "../../snippet/limits";
import { inputLabel } from "../../snippet/snippet";
import { plural } from "../../text/words";
import type { Replayed } from "./compare-records";
import type { Comparison, Difference, OwnResult } from "./difference";
import { planProbes } from "./probes";
import type { Traffic } from "./replay";
import type { Opened, Seed } from "./sandbox/messages";
import { constantsOf, hasCallbacks, isSameCode, type SchemaCode } from "./schema-code";
import { type Searched, search } from "./search";
import { type Messages, type Stage, showOwn, showWaiting, showWitnesses } from "./showing";
import { onBoth, type Pair, type Side } from "./side";

export type Options = {
  limitMs?: number;
  /** Values that few programs ever meet are not tried. */
  skipsRare?: boolean;
  /** Values are varied only where the structure differs, if it does, and where code may look at them. */
  onlyWhereChanged?: boolean;
  messages?: Messages;
  mostListed?: number;
  /** For each of the user's inputs, its records if it holds any. */
  traffic?: (Traffic | undefined)[];
  /** Gets the share of the inputs that have been tried. By answering false it stops the trying of records. */
  progress?(share: number): unknown;
};

export type Settings = Options & {
  /** The user's inputs. One that could not be read is undefined. */
  inputs: (Seed | undefined)[];
  codes: Pair<SchemaCode>;
  /** Both sides have the same Zod, packages and settings. */
  hasSameSurroundings: boolean;
};

/** A comparison with what its search saw, for callers that judge a change. */
export type Compared = Comparison & Partial<Pick<Searched, "accepted" | "raised">>;

export function notCompared(inputs: unknown[], problems: Comparison["problems"]): Comparison {
  return { differences: [], unlisted: 0, inputs: inputs.map(() => ({})), tried: 0, isSame: false, notes: [], problems };
}

async function open(side: Side): Promise<Opened> {
  try {
    return await side.ask("open", {});
  } catch (error) {
    if (!(error instanceof TimedOut)) throw error;
    return { problem: "Its code did not finish.", structure: {}, opaque: [] };
  }
}

function notesOn({ tried, accepted, blocked, untried }: Searched, sides: Pair<Side>): string[] {
  const why = sides.some(({ hangs }) => hangs > 0) ? "Some inputs made the code hang" : "The time ran out";
  const refusing = accepted[0] > 0 ? "the new schema" : accepted[1] > 0 ? "the old schema" : "either schema";
  return [
    tried > 0 &&
      accepted.includes(0) &&
      `No input was found that passes ${refusing}, so more may differ. It helps to give one that does.`,
    blocked && `Some inputs could not be run. ${blocked}`,
    untried > 0 && `${why}, and ${plural(untried, "more input was", "more inputs were")} not tried.`,
  ].filter((note) => typeof note === "string");
}

/** The user's inputs that are safe to vary. Those that pass come first, since they reach the furthest. */
function seedsToVary(seeds: (Seed | undefined)[], results: OwnResult[]): Seed[] {
  const having = (status: string): Seed[] =>
    seeds.flatMap((seed, index) =>
      seed && [results[index]?.before?.status, results[index]?.after?.status].includes(status as never) ? seed : [],
    );
  // One that throws would go on doing so, and each variation would be blamed for that.
  const stopping = [...having("timeout"), ...having("threw")];
  return [...new Set([...having("valid"), ...having("invalid")])].filter((seed) => !stopping.includes(seed));
}

/** `index` is the position of the input that holds the records. */
async function replayAll(
  stage: Stage,
  traffic: (Traffic | undefined)[],
  progress: Options["progress"],
): Promise<(Replayed & { index: number })[]> {
  const replays: (Replayed & { index: number })[] = [];
  for (const [index, records] of traffic.entries()) {
    if (!records) continue;
    const replayed = await (await import("./compare-records")).compareRecords(stage, records, progress);
    replays.push({ ...replayed, index, note: `${inputLabel(records.read.input, index)}: ${replayed.note}` });
  }
  return replays;
}

/** Finds inputs that tell two schemas apart. */
export async function compare(sides: Pair<Side>, settings: Settings): Promise<Compared> {
  const { codes, limitMs = LIMITS.compareMs, messages = "all", mostListed = LIMITS.differences } = settings;
  const [old, now] = await onBoth(sides, open);
  if (old.problem || now.problem) return notCompared(settings.inputs, { before: old.problem, after: now.problem });
  const places = new Set([...Object.keys(old.structure), ...Object.keys(now.structure)]);
  const focus = [...places].filter((place) => old.structure[place] !== now.structure[place]);
  const opaque = [...new Set([...old.opaque, ...now.opaque])];
  const stage = { sides, places, messages, mayRemember: opaque.length > 0 && codes.some(hasCallbacks) };

  const { traffic = [] } = settings;
  const singles = settings.inputs.map((seed, index) => (traffic[index] ? undefined : seed));
  let own = await showOwn(stage, singles);
  const replays = await replayAll(stage, traffic, settings.progress);
  const seeds = [...seedsToVary(settings.inputs, own.inputs), ...replays.flatMap(({ seed }) => seed ?? [])];
  const deadline = performance.now() + limitMs;
  const planned = await planProbes(sides, seeds, {
    ...{ constants: constantsOf(codes), focus, opaque },
    onlyWhereChanged: settings.onlyWhereChanged === true && settings.hasSameSurroundings && focus.length > 0,
  });
  const probes = settings.skipsRare ? planned.filter(({ isRare }) => !isRare) : planned;
  const searched = await search(sides, probes, places, deadline, settings.progress);
  // Only now is it known whether the old schema was asynchronous too.
  if (sides[0].hasWaited && own.differences.some(({ kind }) => kind === "throws")) own = await showOwn(stage, singles);
  for (const { index, differences, waiting, isPathWrong, note } of replays) {
    const all = [...(waiting ? await showWaiting(stage, waiting) : []), ...differences];
    own.differences.push(...all.map((difference) => ({ ...difference, own: index })));
    own.inputs[index] = { hasRecords: true, wrongPath: isPathWrong ? note : undefined };
  }
  for (const { before, after } of own.inputs) {
    if (before && before.status !== "blocked" && after?.status !== "blocked") searched.tried++;
    if (before?.status === "valid") searched.accepted[0]++;
    if (after?.status === "valid") searched.accepted[1]++;
  }
  for (const { tried, accepted } of replays) {
    searched.tried += tried;
    for (const side of [0, 1] as const) searched.accepted[side] += accepted[side];
  }
  const found = await showWitnesses(stage, searched.witnesses, mostListed);

  const isShownByRecords = ({ text }: Difference): boolean =>
    own.differences.some((one) => traffic[one.own ?? -1] && one.text.startsWith(text));
  const differences = [...own.differences, ...found.differences.filter((one) => !isShownByRecords(one))];
  // A function's text does not show the values that it closes over, so then all the code around it must be equal too.
  const isSame =
    settings.hasSameSurroundings &&
    differences.length === 0 &&
    focus.length === 0 &&
    (opaque.length === 0 || isSameCode(codes));
  const { tried, accepted, raised } = searched;
  const notes = isSame ? [] : [...replays.map(({ note }) => note), ...notesOn(searched, sides)];
  return { differences, unlisted: found.unlisted, inputs: own.inputs, tried, isSame, notes, accepted, raised };
}
