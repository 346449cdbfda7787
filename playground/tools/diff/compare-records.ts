import { nothingAt } from "../../engine/records/records-notice";
import { LIMITS } from "../../snippet/limits";
import { grouped, listOf, plural } from "../../text/words";
import type { Options } from "./compare";
import { type Difference, KINDS, type Kind } from "./difference";
import { needsAsync, type Pass, replay, type Traffic, type Tried } from "./replay";
import type { Mode, Seed } from "./sandbox/messages";
import { type Stage, showRecord } from "./showing";
import type { Pair } from "./side";
import { type Symptom, symptomsOf } from "./symptoms";

export type Replayed = {
  differences: Difference[];
  tried: number;
  accepted: Pair<number>;
  /** A record that passed and does not throw now, which is a good start for made-up inputs. */
  seed?: Seed;
  /** The first record that needs an asynchronous parse on the new side. */
  waiting?: Seed;
  /** What became of the records, as a sentence without its subject. */
  note: string;
  /** No record has anything at the payload's path. */
  isPathWrong: boolean;
};

type Group = { symptom: Symptom; first: Tried; count: number; lines: number[]; values: Set<string> };

const MOST = { lines: 10, values: 3 };
const OUTCOMES: Record<Kind, string> = {
  throws: "throwing",
  rejects: "no longer passing",
  output: "giving another output",
  accepts: "newly passing",
  message: "failing differently",
};

/** Adds up the records of one pass. Those that differ in one way are one group. */
class Tally {
  readonly found: Pick<Replayed, "tried" | "accepted" | "seed"> = { tried: 0, accepted: [0, 0] };
  readonly groups = new Map<string, Group>();
  /** Each record counts once, for the most serious kind that it shows. */
  readonly byKind = new Map<Kind, number>();

  constructor(private readonly places: Stage["places"]) {}

  readonly take = (record: Tried): void => {
    const { found, byKind } = this;
    const { outcomes } = record;
    found.tried++;
    for (const side of [0, 1] as const) found.accepted[side] += Number(outcomes[side].status === "valid");
    if (outcomes[0].status === "valid" && /^(in)?valid$/.test(outcomes[1].status)) found.seed ??= record.seed;
    const symptoms = [...new Map(symptomsOf(outcomes, this.places).map((symptom) => [symptom.key, symptom])).values()];
    for (const symptom of symptoms) this.count(symptom, record);
    const worst = symptoms.length > 0 && KINDS.find((kind) => symptoms.some((one) => one.kind === kind));
    if (worst) byKind.set(worst, (byKind.get(worst) ?? 0) + 1);
  };

  private count(symptom: Symptom, record: Tried): void {
    const { groups } = this;
    if (!groups.has(symptom.key) && groups.size < LIMITS.recordCauses)
      groups.set(symptom.key, { symptom, first: structuredClone(record), count: 0, lines: [], values: new Set() });
    const group = groups.get(symptom.key);
    if (!group) return;
    if (group.count++ < MOST.lines) group.lines.push(record.line);
    const given = (symptom.after ?? symptom.before)?.given;
    if (given && group.values.size < MOST.values) group.values.add(given);
  }
}

function noteOn(
  { found, byKind }: Tally,
  pass: Pass,
  differences: Difference[],
  at: string,
  stage: Stage,
  isAsync: boolean,
): string {
  const counts = KINDS.flatMap((kind) => {
    const count = differences.some((one) => one.kind === kind) && byKind.get(kind);
    return count ? `${grouped(count)} ${OUTCOMES[kind]}` : [];
  });
  const none = isAsync ? "no difference when they are parsed asynchronously" : "no difference";
  return [
    `${plural(found.tried, "record")} tried${at && ` at ${at}`}, with ${counts.length > 0 ? listOf(counts) : none}.`,
    pass.untried > 0 && `${plural(pass.untried, "other")} had no payload that could be run.`,
    pass.hasHung && stage.mayRemember && "The code was started again after a record hung, and forgot the earlier ones.",
    pass.hasGivenUp && "The rest were not tried, because too many hung.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** Runs every record on both sides. Records that differ in one way are one difference, with their count. */
export async function compareRecords(stage: Stage, traffic: Traffic, progress: Options["progress"]): Promise<Replayed> {
  const differences: Difference[] = [];
  let waiting: Seed | undefined;
  const modes: Pair<Mode> = ["sync", "sync"];
  const run = async (): Promise<[Tally, Pass]> => {
    const tally = new Tally(stage.places);
    const pass = await replay(stage, traffic, modes, tally.take, progress);
    if (!pass.metPromise) return [tally, pass];
    // A side that met a promise has half parsed that record, so all start again with that side asynchronous.
    const { outcomes, seed } = pass.metPromise;
    for (const side of [0, 1] as const) if (needsAsync(outcomes[side])) modes[side] = "async";
    if (needsAsync(outcomes[1])) waiting = seed;
    return run();
  };
  const [tally, pass] = await run();
  const ordered = [...tally.groups.values()].sort(
    (a, b) => KINDS.indexOf(a.symptom.kind) - KINDS.indexOf(b.symptom.kind) || b.count - a.count,
  );
  for (const { symptom, first, values, ...records } of ordered.slice(0, LIMITS.differences)) {
    const inOrder = stage.mayRemember && !first.isAfterHang ? first.outcomes : undefined;
    const shown = await showRecord(stage, symptom, first.seed, [...values], inOrder);
    if (shown) differences.push({ ...shown, records });
  }
  const { plan } = traffic;
  const isPathWrong = plan.at !== "" && !pass.hasPayloads;
  const note = isPathWrong ? nothingAt(plan) : noteOn(tally, pass, differences, plan.at, stage, waiting !== undefined);
  return { ...tally.found, differences, waiting, note, isPathWrong };
}
