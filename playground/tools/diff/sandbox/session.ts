import { walkerFor } from "../../../report/explain/walk-schema";
import { copyContainers } from "../../../report/values/containers";
import type { Realm } from "../../../sandbox/runner/realm";
import type { Runner } from "../../../sandbox/runner/runner";
import type { Parsed, Schema } from "../../../zod/adapter";
import { collectDefaultMessages } from "../../../zod/default-messages";
import type { Subject } from "../../../zod/recognise";
import type { Mode, Outcome, Probe, Request, Seed } from "./messages";
import { issueFacts, outputFacts } from "./outcome";
import { Stillness } from "./stillness";
import { varied } from "./values";

/** How one parse ended. Without `parsed`, `problem` says why. */
export type Attempt = Pick<Outcome, "status" | "isAsync"> & { parsed?: Parsed; problem?: string; thrown?: unknown };

/** Without a `mode`, a parse is synchronous if that works, as the verdict is. `random` picks the random numbers. */
type How = { encode?: boolean; random?: number; mode?: Mode };

/** One side of a comparison, kept from one request to the next. Its schemas share one run of the code. */
export class Session {
  readonly stillness: Stillness;
  realm!: Realm;
  subject!: Subject;
  private schema: string | undefined;
  private defaults = new Map<number, Set<string>>();
  private seeds = new WeakMap<Seed, unknown>();

  constructor(
    readonly runner: Runner,
    now: number,
  ) {
    this.stillness = new Stillness(now);
  }

  get walker(): ReturnType<typeof walkerFor> {
    return walkerFor(this.subject.adapter, this.realm);
  }

  /** Throws if the schema cannot be had. With `isFresh`, the code is run again, so that no callback remembers anything. */
  async select({ schema, locale }: Request, isFresh = false): Promise<void> {
    if (schema === this.schema && !isFresh) return;
    const file = this.runner.program.schemas.find(({ id }) => id === schema)?.file ?? "";
    this.schema = undefined;
    if (isFresh || !this.realm?.states.get(file)?.started) {
      this.stillness.release();
      this.realm = await this.runner.freshRealm(schema, () => this.stillness.hold());
      this.realm.recorder.muted = true;
      this.defaults = new Map();
      this.seeds = new WeakMap();
    }
    this.subject = this.runner.subjectIn(this.realm, schema);
    const { adapter } = this.subject;
    if (!this.defaults.has(adapter.major)) {
      if (locale) adapter.setLocale(locale);
      this.defaults.set(adapter.major, collectDefaultMessages(this.realm.load, adapter.major));
    }
    this.schema = schema;
  }

  /** In a list, since the value may be a promise. */
  async valueOf({ seed, variations }: Probe): Promise<[unknown]> {
    if (!this.seeds.has(seed)) this.seeds.set(seed, (await this.runner.inputIn(seed.input, this.realm))[0]);
    return [varied(this.seeds.get(seed), variations)];
  }

  /** Parses a copy of the value. */
  async attempt(schema: Schema, value: unknown, { encode = false, random = 0, mode }: How = {}): Promise<Attempt> {
    const async = mode === "async";
    const { adapter, prepare } = this.subject;
    const given = copyContainers(prepare && schema === this.subject.schema ? prepare(value) : value);
    this.stillness.restart(random);
    let ended: { parsed: Parsed } | { thrown: unknown };
    try {
      const result = adapter.parse(schema, given, { async, encode });
      ended = { parsed: async ? await result : (result as Parsed) };
    } catch (thrown) {
      ended = { thrown };
    }
    const touched = this.realm.takeTouched();
    if (touched) return { status: "blocked", problem: touched.message };
    if (!async && ("thrown" in ended ? !mode || this.runner.mayMakePromises : adapter.metPromise(ended.parsed))) {
      const again = mode ? undefined : await this.attempt(schema, value, { encode, random, mode: "async" });
      return { status: "blocked", ...again, isAsync: true };
    }
    if ("thrown" in ended)
      return { status: "threw", problem: this.runner.problemFrom(ended.thrown).message, thrown: ended.thrown };
    return { status: ended.parsed.ok ? "valid" : "invalid", parsed: ended.parsed };
  }

  outcomeOf({ status, parsed, problem = "", isAsync }: Attempt, input: unknown): Outcome {
    if (!parsed) return { status, isAsync, facts: [{ path: [], text: problem }] };
    if (parsed.ok) return { status, isAsync, facts: outputFacts(input, parsed.value) };
    const { errorForms, major } = this.subject.adapter;
    const raw = errorForms.raw(parsed.error) as unknown[];
    return { status, isAsync, facts: issueFacts(input, parsed.issues, raw, this.defaults.get(major) ?? new Set()) };
  }

  /** An input that cannot be made here, or an output that cannot be read, says nothing about the schema. */
  async run(
    probe: Probe,
    { random = 0, mode }: How = {},
  ): Promise<{ input?: unknown; attempt: Attempt; outcome: Outcome }> {
    try {
      const [input] = await this.valueOf(probe);
      const { encode, dice = 0 } = probe.seed;
      const attempt = await this.attempt(this.subject.schema, input, { encode, random: dice + random, mode });
      return { input, attempt, outcome: this.outcomeOf(attempt, input) };
    } catch (error) {
      const attempt: Attempt = { status: "blocked", problem: this.runner.problemFrom(error).message };
      return { attempt, outcome: this.outcomeOf(attempt, undefined) };
    }
  }
}
