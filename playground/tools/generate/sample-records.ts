import type { EngineHost } from "../../engine/host";
import type { ReadInput } from "../../engine/read-input";
import { checkRecords } from "../../engine/records/check-records";
import { batchesOf, payloadOf } from "../../engine/records/entries";
import { evaluationOf, withSandbox } from "../../engine/run-case";
import { type Entry, valueOfEntry } from "../../input/records/entry";
import type { RecordPlan } from "../../input/records/plan";
import { LIMITS } from "../../snippet/limits";
import { plural } from "../../text/words";

/** How much text of failing records one pass over a large file may add to the samples. */
const ADDED_LENGTH = 2_000_000;

/** The records of one input as samples. Of a large file they are the first, and those that a schema has been seen to refuse. */
export class SampleRecords {
  readonly payloads: unknown[] = [];
  /** The records that gave no sample, and the line of the first. */
  private unused = { count: 0, line: 0 };

  constructor(
    private readonly read: ReadInput,
    private readonly plan: RecordPlan,
  ) {}

  get isLarge(): boolean {
    return this.read.input.large !== undefined;
  }

  async readFirst(): Promise<void> {
    let length = 0;
    for await (const { entries } of batchesOf(this.read, this.plan)) {
      for (const entry of entries) {
        const payload = payloadOf(entry, this.plan);
        length += entry.source.length;
        if (payload) this.payloads.push(payload[0]);
        else if (entry.problem || (entry.json !== undefined && !valueOfEntry(entry)))
          this.unused = { count: this.unused.count + 1, line: this.unused.line || entry.line };
      }
      if (this.isLarge && length > LIMITS.inputBytes / 2) break;
    }
  }

  /** Runs a module on every record, and takes some of those that it refuses as samples. */
  tryAll(
    host: EngineHost,
    code: string,
    version: string,
    progress?: (share: number) => unknown,
  ): Promise<{ tried: number; refused: number }> {
    const snippet = { files: [{ name: "schema.ts", text: code }], inputs: [], schema: "Schema" };
    let length = 0;
    const failing = (entries: Entry[]): void => {
      for (const entry of length < ADDED_LENGTH ? entries : []) {
        this.payloads.push(...(payloadOf(entry, this.plan) ?? []));
        length += entry.source.length;
      }
    };
    return withSandbox(host, async (sandbox) => {
      const evaluation = await evaluationOf(host, sandbox, { snippet, version });
      await evaluation.inspect();
      const { records, problem } = await checkRecords(evaluation, this.read, this.plan, {
        failing,
        progress: (soFar) => progress?.(soFar.records?.progress?.share ?? 0),
      });
      if (!records) throw new Error(problem?.message);
      const { total, invalid, unreadable, causes } = records;
      // A rare cause may come only after the room for failing records is used up.
      for (const { kind, examples } of length < ADDED_LENGTH ? [] : causes)
        if (kind === "issue") this.payloads.push(...examples.flatMap(({ text }) => valueOfEntry({ json: text }) ?? []));
      this.unused = { count: unreadable, line: causes.find(({ kind }) => kind === "unreadable")?.first.line ?? 0 };
      return { tried: total - unreadable, refused: invalid };
    });
  }

  /** Says which records were not used, if any. */
  noteOn(file: string): { file: string; line: number; text: string }[] {
    const { count, line } = this.unused;
    const text = `${plural(count, "record")} of ${file} could not be read and ${count > 1 ? "were" : "was"} not used, starting on line ${line}.`;
    return count > 0 ? [{ file, line, text }] : [];
  }
}
