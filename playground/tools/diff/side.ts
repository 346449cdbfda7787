import {
  array,
  boolean,
  lazy,
  null as nothing,
  number,
  object,
  enum as oneOf,
  optional,
  record,
  string,
  type ZodMiniType,
} from "zod/mini";
import type { Evaluation } from "../../engine/evaluation";
import type { EngineHost } from "../../engine/host";
import { path, place } from "../../report/verdict/replies";
import { TimedOut } from "../../sandbox/sandbox";
import type { Fact, Mode, Operations, Outcome, Probe } from "./sandbox/messages";

const fact: ZodMiniType<Fact> = object({
  path,
  text: string(),
  given: optional(string()),
  reason: optional(oneOf(["missing", "type", "value", "format", "limit", "key", "custom"])),
  rule: optional(string()),
  isCustom: optional(boolean()),
  nearest: optional(lazy(() => fact)),
});
const outcome = {
  status: oneOf(["valid", "invalid", "threw", "blocked", "timeout"]),
  facts: array(fact),
  isAsync: optional(boolean()),
};
const variations = array(object({ path, value: optional(string()) }));

const REPLIES: { [Name in keyof Operations]: ZodMiniType<ReturnType<Operations[Name]>> } = {
  open: object({
    problem: optional(string()),
    structure: record(string(), string()),
    opaque: array(string()),
  }),
  restart: nothing(),
  sample: array(object({ value: string(), isValid: boolean(), encode: optional(boolean()) })),
  suggest: array(object({ seed: number(), variations, rank: number(), isRare: boolean() })),
  run: array(object(outcome)),
  parts: array(path),
  show: object({ ...outcome, input: string(), text: string(), random: array(path), place: optional(place) }),
};

/** A made-up input that takes longer than this is taken to hang. */
export const HANG_MS = 1000;

/** One schema of a comparison, in its sandbox. Both sides are given the same `now`. */
export class Side {
  /** How many inputs have made it hang. */
  hangs = 0;
  /** Some input has reached an asynchronous step in it. */
  hasWaited = false;

  constructor(
    private readonly host: EngineHost,
    readonly evaluation: Evaluation,
    readonly schema: string,
    private readonly now: number,
  ) {}

  async ask<Name extends keyof Operations>(
    operation: Name,
    details: Parameters<Operations[Name]>[0],
  ): Promise<ReturnType<Operations[Name]>> {
    const { sandbox, job, choice } = this.evaluation;
    const script = await this.host.readGenerated("tool-diff.txt");
    const request = { ...details, operation, schema: this.schema, locale: choice.locale, now: this.now, script };
    const limited = operation === "run" ? { ...job, limitMs: HANG_MS } : job;
    const reply = await sandbox.ask(limited, "tool", request, REPLIES[operation]);
    const outcomes = operation === "run" || operation === "show" ? ([reply].flat() as Outcome[]) : [];
    this.hasWaited ||= outcomes.some(({ status, isAsync }) => isAsync && (status === "valid" || status === "invalid"));
    return reply;
  }

  /** Undefined if the watchdog stopped it. The code is then run again, off the short clock of `run`. */
  async tryTo<Name extends keyof Operations>(
    operation: Name,
    details: Parameters<Operations[Name]>[0],
  ): Promise<ReturnType<Operations[Name]> | undefined> {
    try {
      return await this.ask(operation, details);
    } catch (error) {
      if (!(error instanceof TimedOut)) throw error;
      await this.ask("open", {});
      return undefined;
    }
  }

  /** The outcomes of the first probes: at least one, and none after one that hangs. */
  async run(probes: Probe[], mode?: Mode): Promise<Outcome[]> {
    const together = probes.length > 1 ? await this.tryTo("run", { probes, mode }) : undefined;
    if (together) return together;
    const outcomes: Outcome[] = [];
    for (const probe of probes) {
      const [alone] = (await this.tryTo("run", { probes: [probe], mode })) ?? [];
      outcomes.push(alone ?? { status: "timeout", facts: [] });
      if (alone) continue;
      this.hangs++;
      break;
    }
    return outcomes;
  }
}

export type Pair<Value> = [before: Value, after: Value];

export function onBoth<Item, Result>(
  [before, after]: Pair<Item>,
  work: (item: Item, index: number) => Promise<Result>,
): Promise<Pair<Result>> {
  return Promise.all([work(before, 0), work(after, 1)]);
}

/** Both outcomes of the first probes: at least one, and as many as both sides got through. */
export async function runOnBoth(sides: Pair<Side>, probes: Probe[]): Promise<Pair<Outcome>[]> {
  const [before, after] = await onBoth(sides, (side) => side.run(probes));
  return before.slice(0, after.length).map((outcome, index) => [outcome, after[index] as Outcome]);
}
