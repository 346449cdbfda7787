import { unlessItFails } from "../../../report/explain/unless-it-fails";
import { isObject, isPlain, valueAt } from "../../../report/values/containers";
import { previewValue } from "../../../report/values/print-value";
import { ruleNamer } from "../../../report/verdict/cause-key";
import { type BatchCause, type BatchReply, MESSAGE_LENGTH } from "../../../report/verdict/record-replies";
import type { Problem } from "../../../report/verdict/replies";
import { foldedPath, type Path } from "../../../text/path";
import { plural, shorten } from "../../../text/words";
import type { Issue } from "../../../zod/adapter";
import { nearestIssue } from "../../../zod/nearest-issue";
import type { Subject } from "../../../zod/recognise";
import { schemaParts } from "../../../zod/schema-parts";

const FIRST_RECORDS = 10;
const VALUE_LENGTH = 60;

type Open = Omit<BatchCause, "values"> & { lastRecord: number; values: Map<string, number> };

/** The keys that the schema names, if it also takes keys that are data, as `z.record` does. */
function namedKeys({ schema, adapter }: Subject): Set<unknown> | undefined {
  const views = schemaParts(schema, adapter).map(({ view }) => view);
  if (!views.some(({ kind, element }) => element && /^(record|map|object)$/.test(kind))) return undefined;
  return new Set(
    views.flatMap(({ shape = {}, key }) => [...Object.keys(shape), ...((key && adapter.view(key).values) ?? [])]),
  );
}

function valueText({ path, keys }: Issue, input: unknown): string {
  if (keys) return shorten(keys.map((key) => JSON.stringify(key)).join(", "), VALUE_LENGTH);
  const value = valueAt(input, path);
  if (value === undefined) return "missing";
  if (Array.isArray(value)) return `a list of ${plural(value.length, "item")}`;
  if (isPlain(value)) return "an object";
  return isObject(value) || typeof value === "bigint"
    ? previewValue(value, VALUE_LENGTH)
    : shorten(typeof value === "string" ? JSON.stringify(value.slice(0, VALUE_LENGTH)) : String(value), VALUE_LENGTH);
}

/** Groups the issues of a batch by cause. A cause has the same key in every batch. */
export class BatchCauses {
  private open = new Map<string, Open>();
  private issues: BatchReply["issues"] = [];
  private readonly ruleOf = ruleNamer();
  private readonly named: Set<unknown> | undefined;

  constructor(subject: Subject) {
    this.named = unlessItFails(() => namedKeys(subject));
  }

  /** A key that is data is folded as an index is, or each id would be a cause of its own. */
  private placeOf(path: Path): string {
    const { named } = this;
    return foldedPath(named ? path.map((key) => (named.has(key) ? key : 0)) : path);
  }

  private count(key: string, record: number, message: string, about: () => Partial<Open> & Pick<Open, "first">): Open {
    const cause: Open = this.open.get(key) ?? {
      ...{ key, kind: "issue", path: "", messages: 1, count: 0, records: 0, lastRecord: -1, firstRecords: [] },
      ...{ values: new Map(), ...about() },
    };
    if (cause.count++ === 0) this.open.set(key, cause);
    if (cause.first.message !== shorten(message, MESSAGE_LENGTH)) cause.messages = 2;
    if (cause.lastRecord !== record && cause.records++ < FIRST_RECORDS) cause.firstRecords.push(record);
    cause.lastRecord = record;
    return cause;
  }

  addIssue(record: number, issue: Issue, input: unknown, wantedIssues: number): void {
    const { code, path, message, keys } = issue;
    const plain = (): BatchCause["first"] => ({ code, path, message: shorten(message, MESSAGE_LENGTH), keys });
    const place = this.placeOf(path);
    // A union's own issue is the same whatever went wrong.
    const nearest = issue.branches && nearestIssue(issue);
    const inner = nearest ? `\n${this.placeOf(nearest.path)}\n${this.ruleOf(nearest, input)}` : "";
    const key = `${place}\n${this.ruleOf(issue, input)}${inner}`;
    const { values } = this.count(key, record, message, () => ({
      path: place,
      first: plain(),
      nearest: nearest && `${this.placeOf(nearest.path)}: ${shorten(nearest.message, MESSAGE_LENGTH)}`,
    }));
    const text = unlessItFails(() => valueText(nearest ?? issue, input)) ?? "?";
    values.set(text, (values.get(text) ?? 0) + 1);
    if (this.issues.length < wantedIssues) this.issues.push({ record, key, issue: plain() });
  }

  addThrow(record: number, { message, errorName, file, line }: Problem): void {
    const text = shorten(`${message}${line ? ` (${file}:${line})` : ""}`, MESSAGE_LENGTH);
    const key = `threw\n${errorName} ${line ? `${file} ${line}` : message.slice(0, 20)}`;
    this.count(key, record, text, () => ({ kind: "threw", first: { code: "threw", path: [], message: text } }));
  }

  /** Ends the batch. */
  take(): Pick<BatchReply, "causes" | "issues"> {
    const { open, issues } = this;
    [this.open, this.issues] = [new Map(), []];
    const causes = Array.from(open.values(), ({ lastRecord, values, ...cause }) => ({
      ...cause,
      values: Array.from(values, ([text, count]) => ({ text, count })),
    }));
    return { causes, issues };
  }
}
