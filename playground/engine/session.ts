import type { Compiler, Program } from "../compile/program";
import { readInput } from "../input/read";
import { verdictOfProblem } from "../report/verdict/empty-replies";
import { Interrupted, Sandbox } from "../sandbox/sandbox";
import type { SandboxHost } from "../sandbox/start-thread";
import { LIMITS } from "../snippet/limits";
import type { Input, Snippet } from "../snippet/snippet";
import { isBundled, libraryFor, nearestVersion, type ZodVersion } from "../zod/versions";
import { createBuilder } from "./builder";
import { chooseVersion } from "./choose-version";
import { Evaluation, located, type ReadInput, resultOf } from "./evaluation";
import { ISSUES_AT_FIRST, type Notice, type Report, type RunOptions } from "./run-report";

export type EngineHost = SandboxHost & { compiler: Compiler };

/** How long an outdated run may go on before its thread is stopped. Finishing is cheaper than restarting. */
const GRACE_MS = 120;
/** A run that is not done by then reports what it has. */
const INTERIM_MS = 40;
/** Past this length of input and result, explaining is slow, so after an edit it waits for a pause in the typing. */
const LARGE_LENGTH = 20_000;
const TYPING_PAUSE_MS = 200;

/** Runs the successive states of one snippet. A newer run always replaces an older one. */
export class Session {
  private readonly sandbox: Sandbox;
  private readonly build: ReturnType<typeof createBuilder>;
  private evaluations: Evaluation[] = [];
  private reads: ReadInput[] = [];
  private queue: Promise<unknown> = Promise.resolve();
  private latest = 0;
  private endPause: (() => void) | undefined;

  constructor(host: EngineHost) {
    this.sandbox = new Sandbox(host);
    this.build = createBuilder(host.compiler);
  }

  /** Resolves to undefined if a newer run took over. `interim` gets the verdict, and more as it becomes known. */
  run(snippet: Snippet, options: RunOptions, interim?: (report: Report) => void): Promise<Report | undefined> {
    const ticket = ++this.latest;
    this.endPause?.();
    const grace = setInterval(() => this.sandbox.interrupt(), GRACE_MS);
    const checkpoint = (): void => {
      if (ticket !== this.latest) throw new Interrupted();
    };
    const running = this.queue.then(async () => {
      clearInterval(grace);
      try {
        checkpoint();
        return await this.evaluate(
          snippet,
          options,
          checkpoint,
          (report) => ticket === this.latest && interim?.(report),
        );
      } catch (error) {
        if (!(error instanceof Interrupted)) throw error;
        return undefined;
      } finally {
        this.sandbox.rest();
        for (const evaluation of this.evaluations) evaluation.forgetThread();
      }
    });
    this.queue = running.catch(() => undefined);
    return running;
  }

  dispose(): void {
    this.latest++;
    this.sandbox.dispose();
  }

  /** Ends early if another run is asked for. */
  private pause(): Promise<void> {
    return new Promise((resolve) => {
      this.endPause = resolve;
      setTimeout(resolve, TYPING_PAUSE_MS);
    });
  }

  private async read(input: Input): Promise<ReadInput> {
    const isSame = ({ input: known }: ReadInput): boolean =>
      known.text === input.text && known.format === input.format && known.direction === input.direction;
    const read = this.reads.find(isSame) ?? { input, reading: await readInput(input.text, input.format) };
    if (!this.reads.includes(read)) this.reads.push(read);
    return read;
  }

  private evaluationFor(program: Program, version: ZodVersion, snippet: Snippet, limitMs: number): Evaluation {
    const { schema, locale } = snippet;
    this.evaluations = this.evaluations.filter(
      ({ job, choice }) =>
        job.program === program && job.limitMs === limitMs && choice.schema === schema && choice.locale === locale,
    );
    for (const other of this.evaluations) if (other.job.version !== version) other.forgetThread();
    const known = this.evaluations.find(({ job }) => job.version === version);
    const evaluation =
      known ?? new Evaluation(this.sandbox, { program, limitMs, ...libraryFor(snippet, version) }, { schema, locale });
    if (!known) this.evaluations.push(evaluation);
    return evaluation;
  }

  private async evaluate(
    snippet: Snippet,
    options: RunOptions,
    checkpoint: () => void,
    interim: (report: Report) => void,
  ): Promise<Report> {
    const { active, limitMs = LIMITS.runMs, issueLimit = ISSUES_AT_FIRST } = options;
    const asked = nearestVersion(snippet.zod);
    const notices: Notice[] =
      snippet.zod === undefined || isBundled(snippet.zod)
        ? []
        : [{ text: `Zod ${snippet.zod} is not bundled, so this runs on the nearest version, ${asked}.` }];
    this.sandbox.prepareFirst(libraryFor(snippet));
    const built = await this.build(snippet);
    if ("problem" in built) {
      return {
        version: asked,
        notices,
        result: resultOf(verdictOfProblem(built.problem)),
        statuses: snippet.inputs.map(() => "error"),
        done: true,
      };
    }
    this.reads = this.reads.filter((read) => snippet.inputs.some(({ text }) => text === read.input.text));
    const read = await this.read(snippet.inputs[active] ?? { text: "" });
    checkpoint();
    const evaluation = await chooseVersion(
      snippet,
      read,
      (version) => this.evaluationFor(built.program, version, snippet, limitMs),
      notices,
    );
    const outline = await evaluation.inspect();
    const first = await evaluation.parse(read);
    const report: Report = {
      version: evaluation.job.version,
      notices: [...notices, ...[...outline.notices, ...first.notices].map((text) => ({ text }))],
      outline,
      result: located(first, read, issueLimit),
      statuses: snippet.inputs.map((_, index) => (index === active ? first.status : undefined)),
      done: false,
    };
    const isLarge = read.input.text.length + (first.output ?? first.errors?.raw ?? "").length > LARGE_LENGTH;
    const waits = isLarge && this.latest > 1 && !first.explanation;
    interim({ ...report, early: !isLarge });
    let timer: ReturnType<typeof setTimeout> | undefined;
    const reportSoon = (): void => {
      timer ??= setTimeout(() => {
        timer = undefined;
        interim(report);
      }, INTERIM_MS);
    };
    if (!isLarge) reportSoon();
    try {
      checkpoint();
      if (waits) await this.pause();
      checkpoint();
      report.result = located(await evaluation.explain(read, snippet), read, issueLimit);
      checkpoint();
      report.jsonSchema = await evaluation.jsonSchema(snippet);
      for (const [index, input] of snippet.inputs.entries()) {
        if (index === active) continue;
        reportSoon();
        checkpoint();
        report.statuses[index] = (await evaluation.parse(await this.read(input))).status;
      }
    } finally {
      clearTimeout(timer);
    }
    checkpoint();
    return { ...report, done: true };
  }
}
