import type { Entry } from "../../input/records/entry";
import type { RecordPlan } from "../../input/records/plan";
import { NO_EXPLANATION, QUIET, verdictOfProblem } from "../../report/verdict/empty-replies";
import type { Problem, RunNotice, Status, Verdict } from "../../report/verdict/replies";
import { LIMITS } from "../../snippet/limits";
import { plural } from "../../text/words";
import type { Evaluation } from "../evaluation";
import type { ReadInput } from "../read-input";
import type { Cause, InputResult } from "../run-report";
import { BatchRunner, type Ran } from "./batch-runner";
import { type Batch, batchesOf, programOf } from "./entries";
import { nothingAt } from "./records-notice";
import type { RecordsReport } from "./records-report";
import { Tally } from "./tally";

/** Lets a caller follow a check. `checkpoint` stops it by throwing. */
export type RecordWatch = {
  checkpoint?(): void;
  progress?(soFar: InputResult): void;
  /** Gets the records that failed or could not be read, in order, and a table's header row. */
  failing?(entries: Entry[], header: string | undefined): unknown;
};

const PROGRESS_MS = 200;
/** Each needs a run of the code, so only so many causes are tried on a record by itself. */
const TRIED_ALONE = 10;

function statusOf({ counts }: Tally): Status {
  if (counts.invalid > counts.threw + counts.hung) return "invalid";
  if (counts.invalid > 0) return counts.threw > 0 ? "threw" : "timeout";
  return counts.unreadable > 0 || counts.total === 0 ? "unreadable" : "valid";
}

/** The issues as those of any other input are given, for whatever shows a result without knowing of records. */
function plainCauses({ causes, issues }: Tally): Cause[] {
  const listed = new Map<unknown, Cause["issues"]>(causes.map((cause) => [cause, []]));
  for (const [position, { issue, cause }] of issues.entries()) listed.get(cause)?.push({ ...issue, position });
  return causes
    .filter(({ kind }) => kind === "issue")
    .map((cause, index) => {
      const own = listed.get(cause);
      const { path, count, varies, first } = cause;
      return { path, count, varies, issues: own?.length ? own : [{ ...first, position: issues.length + index }] };
    });
}

function problemOf(tally: Tally, status: Status, plan: RecordPlan): Problem | undefined {
  if (status === "valid" || status === "invalid") return undefined;
  const { line, column, message } = tally.causes.find(({ kind }) => kind === status)?.first ?? {};
  const { total, unreadable, skipped } = tally.counts;
  const isPathWrong = total === unreadable && skipped > 0 && plan.at !== "";
  if (line !== undefined && !isPathWrong)
    return { status, message: `Line ${line}: ${message}`, ...(status === "unreadable" && { line, column }) };
  if (!isPathWrong) return { status, message: "There are no records in this input." };
  return { status, message: nothingAt(plan) };
}

/** One pass of a schema over an input's records. */
class RecordCheck {
  private readonly tally: Tally;
  private readonly runner: BatchRunner;
  private readonly said: Pick<Verdict, "notices" | "logs" | "droppedLogs"> = { notices: [], logs: [], droppedLogs: 0 };
  private blocked: Problem | undefined;
  private known: Omit<Batch, "entries"> = {};
  private gaveUpAt: RecordsReport["gaveUpAt"];
  private readonly parsedAlone = new Map<Entry, Promise<Verdict>>();
  private refused: Pick<Verdict, "errors"> & { line?: number } = {};

  constructor(
    private readonly evaluation: Evaluation,
    private readonly read: ReadInput,
    private readonly plan: RecordPlan,
    private readonly watch: RecordWatch,
  ) {
    this.tally = new Tally(plan);
    this.runner = new BatchRunner(evaluation, plan, read.input.direction === "encode");
  }

  /** Returns the records that did not pass. */
  private count({ entries, reply }: Ran): Entry[] {
    const { tally, said } = this;
    if (!reply) {
      const hung = entries[0] as Entry;
      tally.addProblem("timeout", hung);
      if (tally.counts.hung >= LIMITS.hangs) this.gaveUpAt = { line: hung.line, offset: hung.offset };
      return entries;
    }
    const { blocked, refused, marks, notices, logs, droppedLogs } = reply;
    if (refused && !this.refused.errors) this.refused = { errors: refused.errors, line: entries[refused.record]?.line };
    const line = entries[marks.length]?.line;
    this.blocked = blocked && { ...blocked, message: `${blocked.message} The record on line ${line} needs it.` };
    Object.assign(said, { notices, droppedLogs, logs: [...said.logs, ...logs].slice(0, LIMITS.consoleLines) });
    return tally.addReply(entries, reply);
  }

  private async take({ entries, ...known }: Batch): Promise<void> {
    const { tally } = this;
    this.known = known;
    let failing: Entry[] = [];
    const withValue = entries.filter((entry) => {
      if (entry.json !== undefined || entry.value) return true;
      tally.addProblem(entry.problem ? "unreadable" : "skipped", entry);
      if (entry.problem) failing.push(entry);
      return false;
    });
    for await (const ran of this.runner.run(withValue, () => LIMITS.printedIssues - tally.issues.length)) {
      failing = failing.concat(this.count(ran));
      if (this.blocked || this.gaveUpAt) break;
      this.watch.checkpoint?.();
    }
    failing.sort((a, b) => a.line - b.line);
    if (failing.length > 0) await this.watch.failing?.(failing, known.header);
  }

  private assumptions(): RunNotice[] {
    const { gaveUpAt, runner, known } = this;
    const texts = [
      gaveUpAt && `The check ended at line ${gaveUpAt.line}, after ${plural(LIMITS.hangs, "record")} had hung.`,
      runner.hasRestarted && "The code was started again after each record that hung, and forgot the earlier ones.",
      known.isWindows1252 && "Where the file is not UTF-8, it was read as Windows-1252.",
    ];
    return texts.flatMap((text) => (text ? { kind: "reading", text } : []));
  }

  private result(): InputResult {
    const { tally, said, plan, gaveUpAt } = this;
    const status = statusOf(tally);
    const causes = plainCauses(tally);
    return {
      ...{ ...QUIET, ...said, status, problem: problemOf(tally, status, plan), explanation: NO_EXPLANATION },
      ...{ issues: tally.issues.map(({ issue }) => issue), issueCount: tally.issueCount },
      ...{ causes, causeCount: causes.length, formatName: plan.layout.label },
      records: { ...tally.report(), gaveUpAt },
      notices: [...said.notices, ...this.assumptions()],
    };
  }

  /** The verdict on a record by itself, on newly run code. */
  private alone(entry: Entry): Promise<Verdict> | undefined {
    const program = this.parsedAlone.has(entry) ? undefined : programOf(entry, this.plan);
    if (program) this.parsedAlone.set(entry, this.evaluation.parseValue(program, this.read.input));
    return this.parsedAlone.get(entry);
  }

  /** Adds the error's forms, as one record of the largest cause gives them. */
  private async withErrors(result: InputResult): Promise<InputResult> {
    const entry = this.tally.causes.find(({ kind }) => kind === "issue")?.firstEntry;
    const alone = entry && !this.evaluation.choice.brief && (await this.alone(entry));
    if (!alone || !result.records) return result;
    const { errors, line } = alone.errors ? { errors: alone.errors, line: entry.line } : this.refused;
    return { ...result, errors, records: { ...result.records, errorsLine: line } };
  }

  /** Says so if a callback refuses a record that it takes by itself, since that record will pass when it is opened. */
  private async withMemory(result: InputResult): Promise<InputResult> {
    const ofCallbacks = this.tally.causes.filter(({ first }) => first.code === "custom" || first.code === "threw");
    for (const { firstEntry: entry, path } of ofCallbacks.slice(0, TRIED_ALONE)) {
      if (!entry || (await this.alone(entry))?.status !== "valid") continue;
      const text = `Line ${entry.line} passes by itself, so its failure${path && ` at ${path}`} depends on the records before it.`;
      return { ...result, notices: [...result.notices, { kind: "reading", text }] };
    }
    return result;
  }

  async run(): Promise<InputResult> {
    const batches = batchesOf(this.read, this.plan);
    // A large file says at once that it is under way.
    let due = this.read.input.large ? 0 : performance.now() + PROGRESS_MS;
    try {
      for (let next = await batches.next(); !next.done && !this.blocked && !this.gaveUpAt; ) {
        this.watch.checkpoint?.();
        // The next batch is cut while the sandbox parses this one.
        [, next] = await Promise.all([this.take(next.value), batches.next()]);
        if (!this.watch.progress || performance.now() < due) continue;
        const soFar = this.result();
        Object.assign(soFar.records ?? {}, { progress: { share: this.known.share } });
        this.watch.progress(soFar);
        due = performance.now() + PROGRESS_MS;
      }
    } finally {
      void batches.return(undefined);
    }
    if (this.blocked) return { ...verdictOfProblem(this.blocked), issueCount: 0 };
    return this.withErrors(await this.withMemory(this.result()));
  }
}

export function checkRecords(
  evaluation: Evaluation,
  read: ReadInput,
  plan: RecordPlan,
  watch: RecordWatch = {},
): Promise<InputResult> {
  return new RecordCheck(evaluation, read, plan, watch).run();
}
