import type { Program } from "../compile/program";
import type { Choice } from "../report/verdict/choose-schema";
import { verdictOfProblem } from "../report/verdict/empty-replies";
import type { Outline } from "../report/verdict/replies";
import type { Sandbox } from "../sandbox/sandbox";
import { LIMITS } from "../snippet/limits";
import type { Input, Snippet } from "../snippet/snippet";
import { bundleName, isBundled, type Library, libraryFor, nearestVersion } from "../zod/versions";
import { createBuilder } from "./builder";
import { chooseVersion } from "./choose-version";
import { Evaluation, resultOf } from "./evaluation";
import { loadRecords, recordsOffer } from "./find-records";
import type { EngineHost } from "./host";
import { located } from "./located";
import { type ReadInput, readOne } from "./read-input";
import { readingNotice, settingsOf } from "./reading-notice";
import { providedNotice, runNotices } from "./run-notices";
import { type InputResult, ISSUES_AT_FIRST, type Notice, type Report, type RunOptions } from "./run-report";
import { choiceNotice, chooseForInputs, newWrapper } from "./schema-choice";
import { askedLibrary, exactLibrary } from "./zod-library";

/** How a run keeps in step with the typing. */
export type Pace = {
  /** Throws if a newer run is waiting. */
  checkpoint(): void;
  interim(report: Report): void;
  /** Waits for a pause in the typing, or for a shorter one of `ms`. */
  pause(ms?: number): Promise<void>;
};

/** A run that is not done by then reports what it has. */
const INTERIM_MS = 40;
/** Explaining waits this long after a keystroke's verdict, leaving the processor to the page that writes it. */
const DRAWING_MS = 6;
/** Past this length of input and result, explaining is slow, so after an edit it waits for a pause in the typing. */
const LARGE_LENGTH = 20_000;

const READ_BY = ["text", "format", "variant", "direction", "each", "at"] as const;

/** Turns one state of a snippet into a report, reusing what has not changed since the last. */
export class SnippetRunner {
  private readonly build: ReturnType<typeof createBuilder>;
  private evaluations: Evaluation[] = [];
  private reads: ReadInput[] = [];
  private readonly choices = new WeakMap<Outline, { inputs: Input[]; choice: Choice }>();

  private lastOutline: Outline | undefined;
  private lastStatus: InputResult["status"] | undefined;
  private attempt: number | undefined;

  constructor(
    private readonly host: EngineHost,
    private readonly sandbox: Sandbox,
  ) {
    this.build = createBuilder(host);
  }

  /** Ends a run. The sandbox drops its last parse, so explaining that would have to parse again. */
  rest(): void {
    this.sandbox.rest();
    for (const evaluation of this.evaluations) evaluation.forgetThread();
  }

  /** An input is read again only if its text or settings have changed. */
  private async read(input: Input): Promise<ReadInput> {
    const isSame = (known: ReadInput): boolean =>
      known.input.large?.id === input.large?.id && READ_BY.every((key) => known.input[key] === input[key]);
    const read = this.reads.find(isSame) ?? (await readOne(this.host, input));
    if (!this.reads.includes(read)) this.reads.push(read);
    return read;
  }

  /** Worked out once for these inputs, since the command runs hundreds of them one by one. */
  private async choiceFor(outline: Outline, { files, inputs }: Snippet): Promise<Choice> {
    const known = this.choices.get(outline);
    if (known?.inputs === inputs) return known.choice;
    const reads = await Promise.all(inputs.map((input) => this.read(input)));
    const choice = await chooseForInputs(outline, files[0]?.name, reads);
    this.choices.set(outline, { inputs, choice });
    return choice;
  }

  private evaluationFor(
    program: Program,
    library: Library,
    snippet: Snippet,
    { limitMs = LIMITS.runMs, brief }: RunOptions,
    preferred?: string,
  ): Evaluation {
    const { schema, locale } = snippet;
    this.evaluations = this.evaluations.filter(
      ({ job, choice }) =>
        job.program === program && job.limitMs === limitMs && choice.schema === schema && choice.locale === locale,
    );
    const known = this.evaluations.find(
      ({ job, choice, selected }) =>
        bundleName(job) === bundleName(library) &&
        (schema !== undefined || choice.preferred === preferred || selected === preferred),
    );
    const job = { program, limitMs, ...library };
    const evaluation = known ?? new Evaluation(this.sandbox, job, { schema, locale, preferred, brief });
    for (const other of this.evaluations) if (other !== evaluation) other.forgetThread();
    if (!known) this.evaluations.push(evaluation);
    return evaluation;
  }

  /** The schema that typing keeps, and the outline from when the page first asked for that. */
  private kept: { id: string | undefined; outline: Outline | undefined } | undefined;

  /** An evaluation of the schema that the user chose, or else of the one that suits the inputs. */
  private async withSchema(
    program: Program,
    library: Library,
    snippet: Snippet,
    options: RunOptions,
  ): Promise<Evaluation> {
    const { keepSchema } = options;
    const first = this.evaluationFor(program, library, snippet, options, keepSchema);
    const outline = await first.inspect();
    if (snippet.schema !== undefined || outline.schemas.length < 2) return first;
    // Typing keeps the schema, unless what was typed is a new schema that wraps it. A newer run may overtake this one
    // before the page sees it, so "new" is judged against the same outline until the page asks to keep another schema.
    if (keepSchema !== this.kept?.id) this.kept = { id: keepSchema, outline: this.lastOutline };
    const written = keepSchema !== undefined && newWrapper(this.kept?.outline, outline, keepSchema);
    if (outline.selected === keepSchema)
      return written ? this.evaluationFor(program, library, snippet, options, written) : first;
    const { chosen } = await this.choiceFor(outline, snippet);
    return this.evaluationFor(program, library, snippet, options, chosen?.id);
  }

  async run(snippet: Snippet, options: RunOptions, pace: Pace): Promise<Report> {
    const { active, issueLimit = ISSUES_AT_FIRST } = options;
    const { host } = this;
    const needsSupply = snippet.packages !== undefined || !isBundled(snippet.zod ?? nearestVersion(undefined));
    if (needsSupply && options.attempt !== this.attempt)
      (await host.packages?.().catch(() => undefined))?.forgetFailures();
    this.attempt = options.attempt;
    if (!needsSupply && !host.patchedZod) this.sandbox.prepareFirst(libraryFor(snippet));
    const built = await this.build(snippet, options.attempt);
    const notices: Notice[] = [...("problem" in built ? [] : built.notices), ...providedNotice(snippet)];
    const library = await askedLibrary(host, snippet, "problem" in built ? undefined : built.program, notices);
    const asked = library.version;
    if ("problem" in built) {
      const result = resultOf(verdictOfProblem(built.problem));
      return { version: asked, notices, result, statuses: snippet.inputs.map(() => "error"), formats: [], done: true };
    }
    const texts = new Set(snippet.inputs.map(({ text }) => text));
    const files = snippet.inputs.flatMap(({ large }) => large?.id ?? []);
    this.reads = this.reads.filter(({ input: { text, large } }) =>
      // A large file's result stays while it is not on show, since checking it again takes long.
      large ? files.length === 0 || files.includes(large.id) : texts.has(text),
    );
    const read = await this.read(snippet.inputs[active] ?? { text: "" });
    pace.checkpoint();
    const evaluation = await chooseVersion(
      snippet,
      asked,
      read,
      async (version) =>
        this.withSchema(
          built.program,
          version === asked ? library : await exactLibrary(host, snippet, version, built.program),
          snippet,
          options,
        ),
      notices,
    );
    const outline = await evaluation.inspect();
    this.lastOutline = outline;
    if (snippet.schema === undefined && (outline.schemas.length > 1 || outline.schemas[0]?.holder))
      notices.push(...choiceNotice(await this.choiceFor(outline, snippet), outline));
    const chosen = evaluation.readingOf(read);
    const plan = await evaluation.recordsOf(read);
    const ofPlan = plan && (await loadRecords()).recordsNotice(read, plan);
    const aboutReading = ({ status }: InputResult): Notice[] =>
      ofPlan ?? [
        ...readingNotice(chosen),
        ...(status === "invalid" || status === "unreadable"
          ? recordsOffer(read, chosen.reading, evaluation.shape)
          : []),
      ];
    const onlyActive = <Value>(value: Value): (Value | undefined)[] =>
      snippet.inputs.map((_, index) => (index === active ? value : undefined));
    const reportOf = (result: InputResult): Report => ({
      version: evaluation.job.version,
      packages: built.packages,
      notices: [...notices, ...runNotices(outline, result), ...aboutReading(result)],
      outline,
      result: located(result, chosen.reading, options.brief ? 0 : issueLimit),
      statuses: onlyActive(result.records?.progress ? undefined : result.status),
      formats: onlyActive(settingsOf(chosen, plan)),
      done: false,
    });
    const { checkpoint } = pace;
    const progress = (soFar: InputResult): void => pace.interim(reportOf(soFar));
    const first = await evaluation.parse(read, { checkpoint, progress, ...options.watch });
    const { lastStatus } = this;
    this.lastStatus = first.status;
    const report = reportOf(first);
    const isLarge = read.input.text.length + (first.output ?? first.errors?.raw ?? "").length > LARGE_LENGTH;
    pace.interim({ ...report, early: !isLarge });
    let timer: ReturnType<typeof setTimeout> | undefined;
    const reportSoon = (): void => {
      timer ??= setTimeout(() => {
        timer = undefined;
        pace.interim(report);
      }, INTERIM_MS);
    };
    if (!isLarge) reportSoon();
    try {
      pace.checkpoint();
      if (isLarge && !first.explanation) await pace.pause();
      // The page keeps the last explanation on show if the status is the same, so only the verdict is urgent.
      else if (first.status === lastStatus) await pace.pause(DRAWING_MS);
      pace.checkpoint();
      const explained = options.unexplained
        ? first
        : await evaluation.explain(read, snippet, snippet.inputs[active] ?? read.input);
      report.result = located(explained, chosen.reading, issueLimit);
      pace.checkpoint();
      if (!options.brief) report.jsonSchema = await evaluation.jsonSchema(snippet);
      for (const [index, input] of snippet.inputs.entries()) {
        if (index === active || options.activeOnly) continue;
        reportSoon();
        pace.checkpoint();
        const other = await this.read(input);
        report.formats[index] = settingsOf(evaluation.readingOf(other), await evaluation.recordsOf(other));
        report.statuses[index] = (await evaluation.parse(other, { checkpoint })).status;
      }
    } finally {
      clearTimeout(timer);
    }
    pace.checkpoint();
    return { ...report, done: true };
  }
}
