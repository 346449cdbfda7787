import type { ReadInput } from "../../engine/read-input";
import { batchesOf, programOf } from "../../engine/records/entries";
import type { RecordPlan } from "../../input/records/plan";
import { Interrupted } from "../../sandbox/sandbox";
import { LIMITS } from "../../snippet/limits";
import type { Options } from "./compare";
import type { Mode, Outcome, Seed } from "./sandbox/messages";
import type { Stage } from "./showing";
import { onBoth, type Pair, type Side } from "./side";

// Each side sees every record once and in order, as a server would, since a callback may remember the earlier ones.

/** One of the user's inputs, if it holds records. */
export type Traffic = { read: ReadInput; plan: RecordPlan };

/** A record that both sides have parsed. `isAfterHang`: a side has been started again, and forgot what came before. */
export type Tried = { seed: Seed; line: number; outcomes: Pair<Outcome>; isAfterHang: boolean };

export type Pass = {
  /** How many records had no payload that could be run. */
  untried: number;
  hasPayloads: boolean;
  hasHung: boolean;
  hasGivenUp: boolean;
  /** The pass ended at this record, which a side can only parse asynchronously. */
  metPromise?: Tried;
};

const BATCH = 500;

export function needsAsync({ status, isAsync }: Outcome): boolean {
  return status === "blocked" && isAsync === true;
}

/** All the outcomes, unless too many records hang or one needs the other mode. */
async function runAll(side: Side, seeds: Seed[], mode: Mode): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  while (outcomes.length < seeds.length && side.hangs < LIMITS.hangs) {
    const probes = seeds.slice(outcomes.length, outcomes.length + BATCH).map((seed) => ({ seed, variations: [] }));
    const next = await side.run(probes, mode);
    outcomes.push(...next);
    if (next.some(needsAsync)) break;
  }
  return outcomes;
}

/** Runs the code again, and then the records through it. */
export async function replay(
  { sides, mayRemember }: Stage,
  { read, plan }: Traffic,
  modes: Pair<Mode>,
  take: (tried: Tried) => void,
  progress: Options["progress"],
): Promise<Pass> {
  if (mayRemember) await onBoth(sides, (side) => side.ask("restart", { isFresh: true }));
  const pass: Pass = { untried: 0, hasPayloads: false, hasHung: false, hasGivenUp: false };
  const hangsBefore = sides[0].hangs + sides[1].hangs;
  const encode = read.input.direction === "encode";
  let dice = 0;
  for await (const { entries, share = 0 } of batchesOf(read, plan)) {
    const records = entries.flatMap((entry) => {
      const input = programOf(entry, plan);
      pass.untried += Number(!input && (entry.problem ?? entry.json ?? entry.value) !== undefined);
      return input ? [{ seed: { input, encode, dice: dice++ }, line: entry.line }] : [];
    });
    pass.hasPayloads ||= records.length > 0;
    const seeds = records.map(({ seed }) => seed);
    const [before, after] = await onBoth(sides, (side, index) => runAll(side, seeds, modes[index] as Mode));
    pass.hasHung = sides[0].hangs + sides[1].hangs > hangsBefore;
    for (const [index, record] of records.slice(0, Math.min(before.length, after.length)).entries()) {
      const outcomes = [before[index], after[index]] as Pair<Outcome>;
      const tried = { ...record, outcomes, isAfterHang: pass.hasHung };
      if (outcomes.some(needsAsync)) return { ...pass, metPromise: tried };
      if (outcomes.some(({ status }) => status === "blocked")) pass.untried++;
      else take(tried);
    }
    if (sides.some(({ hangs }) => hangs >= LIMITS.hangs)) return { ...pass, hasGivenUp: true };
    if ((await progress?.(share)) === false) throw new Interrupted();
  }
  return pass;
}
