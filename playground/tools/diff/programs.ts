import { chooseVersion } from "../../engine/choose-version";
import { Evaluation } from "../../engine/evaluation";
import type { EngineHost } from "../../engine/host";
import { type ReadInput, readOne } from "../../engine/read-input";
import { evaluationOf, type Plans, plansOf, withSandbox } from "../../engine/run-case";
import type { Notice } from "../../engine/run-report";
import { askedLibrary } from "../../engine/zod-library";
import type { ListedSchema } from "../../report/verdict/replies";
import { BadReply, type Sandbox } from "../../sandbox/sandbox";
import { isSame } from "../../snippet/same";
import type { Input, Snippet } from "../../snippet/snippet";
import { remember } from "../../text/remember";
import { messageOf } from "../../text/words";
import { type Compared, compare, notCompared, type Options, type Settings } from "./compare";
import type { Traffic } from "./replay";
import type { Outcome, Seed } from "./sandbox/messages";
import { codeOf } from "./schema-code";
import { onBoth, type Pair, runOnBoth, Side } from "./side";

/** Code on a version of Zod. Without one, it gets that which the playground would choose. */
export type Program = { snippet: Snippet; version?: string };

/** A program that has been run once. Without `evaluation`, `problem` says why it could not be. */
export type Loaded = Required<Program> & {
  /** What was assumed in running it. */
  notices: string[];
  host: EngineHost;
  plans: Plans;
  evaluation?: Evaluation;
  schemas: ListedSchema[];
  selected?: string;
  /** How many statements could not run. */
  setAside: number;
  problem?: string;
};

export async function load(
  host: EngineHost,
  sandbox: Sandbox,
  { snippet, version: given }: Program,
  trace = false,
): Promise<Loaded> {
  const assumed: Notice[] = [];
  const version = given ?? (await askedLibrary(host, snippet, undefined, assumed)).version;
  const known = { snippet, version, host, plans: plansOf(snippet), schemas: [], setAside: 0, notices: [] };
  const on = remember((zod: string) => evaluationOf(host, sandbox, { snippet, version: zod }, trace));
  try {
    const isOpen = (given ?? snippet.zod) === undefined;
    const sample = isOpen && (await readOne(host, snippet.inputs.find(({ text }) => text.trim()) ?? { text: "{}" }));
    const evaluation = await (sample ? chooseVersion(snippet, version, sample, on, assumed) : on(version));
    const { schemas, selected, problem, setAside, notices } = await evaluation.inspect();
    return {
      ...{ ...known, evaluation, schemas, selected, setAside: setAside.length, problem: problem?.message },
      version: evaluation.job.version,
      notices: [...assumed, ...notices].map(({ text }) => text),
    };
  } catch (error) {
    return { ...known, problem: messageOf(error) || `Zod ${version} could not be loaded.` };
  }
}

function withSandboxes<Result>(
  hosts: Pair<EngineHost>,
  work: (sandboxes: Pair<Sandbox>) => Promise<Result>,
): Promise<Result> {
  return withSandbox(hosts[0], (before) => withSandbox(hosts[1], (after) => work([before, after])));
}

/** Whether all but the code is the same on both sides. */
export function haveSameSurroundings(programs: Pair<Program>): boolean {
  const [before, after] = programs.map(({ version, snippet: { packages, env, provide, locale } }) => ({
    version,
    packages,
    env,
    provide,
    locale,
  }));
  return isSame(before, after);
}

/** Two programs in their sandboxes, whose schemas can be compared one pair after another. */
export class Programs {
  private readonly now = Date.now();
  private readonly reads = new Map<Input, Promise<ReadInput>>();

  constructor(readonly sides: Pair<Loaded>) {}

  /** Runs both programs, and lends them to `work`. With `trace`, each difference says which code is responsible. */
  static open<Result>(
    hosts: Pair<EngineHost>,
    programs: Pair<Program>,
    work: (programs: Programs) => Promise<Result>,
    trace = false,
  ): Promise<Result> {
    return withSandboxes(hosts, async (sandboxes) =>
      work(
        new Programs(
          await onBoth(programs, (program, side) =>
            load(hosts[side] as EngineHost, sandboxes[side] as Sandbox, program, trace),
          ),
        ),
      ),
    );
  }

  private async evaluationOf(
    side: 0 | 1,
    schema: string | undefined,
    inputs: Input[],
  ): Promise<Evaluation | undefined> {
    const { evaluation: chosen, selected } = this.sides[side];
    const isOther = chosen && schema !== undefined && schema !== selected && inputs.length > 0;
    const evaluation = isOther ? new Evaluation(chosen.sandbox, chosen.job, { ...chosen.choice, schema }) : chosen;
    await evaluation?.inspect();
    return evaluation;
  }

  private readOnce(input: Input, side: 0 | 1): Promise<ReadInput> {
    const read = this.reads.get(input) ?? readOne(this.sides[side].host, input);
    this.reads.set(input, read);
    return read;
  }

  /** For each input, its records if the new side's `schema` takes them one by one. */
  async trafficIn(inputs: Input[], schema?: string): Promise<(Traffic | undefined)[]> {
    const evaluation = await this.evaluationOf(1, schema, inputs);
    const traffic: (Traffic | undefined)[] = [];
    for (const input of inputs) {
      const read = await this.readOnce(input, 1);
      const plan = await evaluation?.recordsOf(read);
      traffic.push(plan && { read, plan });
    }
    return traffic;
  }

  /** The inputs as one side reads them, for `schema` or else for the one that it chose. */
  async read(inputs: Input[], side: 0 | 1, schema?: string): Promise<(Seed | undefined)[]> {
    const evaluation = await this.evaluationOf(side, schema, inputs);
    const seeds: (Seed | undefined)[] = [];
    for (const input of inputs) {
      const request = input.text.trim() === "" ? undefined : evaluation?.parseRequest(await this.readOnce(input, side));
      seeds.push(request && { input: request.input, encode: request.encode });
    }
    return seeds;
  }

  /** What becomes of one input in the schema that each side chose. */
  async outcomesOf(seed: Seed): Promise<Pair<Outcome>> {
    const sides = await onBoth(this.sides, async ({ host, evaluation, selected, problem }) => {
      if (!evaluation || selected === undefined) throw new Error(problem);
      return new Side(host, evaluation, selected, this.now);
    });
    return (await runOnBoth(sides, [{ seed, variations: [] }]))[0] as Pair<Outcome>;
  }

  /** What was assumed in running either program. */
  get notices(): string[] {
    return [...new Set(this.sides.flatMap(({ notices }) => notices))];
  }

  /** Without `schemas`, it compares the one that each side chose. */
  async compare(inputs: (Seed | undefined)[], options: Options = {}, schemas?: Pair<string>): Promise<Compared> {
    const [before, after] = this.sides.map(({ host, evaluation, selected, problem, plans }, index) => {
      const schema = schemas?.[index] ?? selected;
      if (!evaluation || schema === undefined) return { problem };
      return { side: new Side(host, evaluation, schema, this.now), code: codeOf(plans, schema) };
    });
    if (!before?.side || !after?.side) return notCompared(inputs, { before: before?.problem, after: after?.problem });
    const hasSameSurroundings = haveSameSurroundings(this.sides);
    // Another Zod may word every issue differently, and one example of that is enough.
    const messages = this.sides[0].version === this.sides[1].version ? "all" : "customAndOne";
    const settings: Settings = { messages, ...options, inputs, codes: [before.code, after.code], hasSameSurroundings };
    return compare([before.side, after.side], settings).catch((error: unknown) => {
      if (!(error instanceof BadReply)) throw error;
      const problem = `The comparison could not go on: ${error.message}.`;
      return notCompared(inputs, { before: problem, after: problem });
    });
  }
}
