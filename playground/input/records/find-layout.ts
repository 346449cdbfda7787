import type { Input } from "../../snippet/snippet";
import { stepsOfPath } from "../../text/payload";
import type { Shape } from "../choose-reading";
import { LOG_SIGN } from "../detect";
import type { Reading } from "../reading";
import { valueOfEntry } from "./entry";
import { hasSomeKey, innerPayload } from "./find-payload";
import { csvRows, itemsOf, JSON_ARRAY, jsonLines, type Layout, logfmtLines, logLines, textLines } from "./layouts";
import { labelsBefore, rivalNames } from "./log-labels";
import { wantedBy } from "./log-records";
import { asksForRecords, isLogged } from "./may-hold";
import { payloadsOf, type Sample, sampleOf } from "./sample";

const HEAD_LENGTH = 500_000;
/** Text that starts as code or as one list is broken, and the values inside it are no records. */
const IS_ONE_VALUE =
  /^\s*(\(|\/[/*]|\[\s*[{["'\r\n]|(const|let|var|export|import|return|new|await)\s|[\w$.]+\s*=\s*[{[])/;

/** Tries layouts on the start of a text. The format that the user named decides, and otherwise the schema's keys. */
export class LayoutFinder {
  private readonly head: string;
  private readonly keys: string[];
  /** The keys of the payload's path, up to any list in it. */
  private readonly path: string[];
  private readonly isAsked: boolean;

  /** `whole` is how the text reads as one value, if it does. Without `isComplete`, it is only the start of a file. */
  constructor(
    private readonly input: Input,
    private readonly shape: Shape,
    private readonly whole: Reading | undefined,
    private readonly isComplete: boolean,
  ) {
    this.head = input.text.slice(0, HEAD_LENGTH);
    this.keys = shape.keys ?? [];
    this.path = stepsOfPath(input.at ?? "")[0] ?? [];
    this.isAsked = asksForRecords(input);
  }

  private take(layout: Layout): Sample {
    return sampleOf(layout, this.input.text, this.keys, this.isComplete);
  }

  /** How many records have the payload's path, or else some of the schema's keys in one place. */
  private fitting({ values, spots }: Sample): number {
    const { path } = this;
    if (path.length > 0) return payloadsOf(values, { keys: path, unpacks: false }).length;
    return Math.max(0, ...spots.map(({ fitting }) => fitting));
  }

  /** Whether the records are the payloads themselves, so that one without the schema's keys is about something else. */
  private isOfPayloads(sample: Sample): boolean {
    return this.path.length === 0 && !innerPayload(sample.spots, this.keys)?.path && this.fitting(sample) > 0;
  }

  private logfmt(): Sample {
    const first = this.take(logfmtLines(this.head));
    return this.isOfPayloads(first) ? this.take(logfmtLines(this.head, this.keys)) : first;
  }

  private log(): Sample {
    const wanted = wantedBy(this.shape, this.path[0]);
    const first = this.take(logLines(this.head, wanted));
    if (!this.isOfPayloads(first)) return first;
    const rivals = rivalNames(first.entries, wanted.keys);
    const named = rivals.length > 0 && this.take(logLines(this.head, { ...wanted, rivals }));
    if (named && innerPayload(named.spots, this.keys)?.path) return named;
    const labels = labelsBefore(first.entries, (value) => hasSomeKey(value, this.keys));
    return this.take(logLines(this.head, { ...wanted, labels }));
  }

  private async csv(): Promise<Sample> {
    return this.take(await csvRows(this.head, this.path[0] ? [this.path[0]] : this.keys));
  }

  /** Nearly any text can be cut at its commas, so a table needs a header that is no log line, and rows to match. */
  private async plausibleCsv(): Promise<Sample[]> {
    const sample = await this.csv();
    const { entries, values, spots } = sample;
    const isHeader = Object.keys(values[0] ?? {}).every((name) => !/[{}]|\d\d:\d\d:\d\d/.test(name));
    const hasBareJson = entries.filter(({ source }) => /(^|[^"])\{\s*"[^"]/.test(source)).length > entries.length / 2;
    // Lines with JSON behind a prefix are a log, unless the schema or the path names their columns.
    const isNamed =
      this.path.length > 0 ? this.fitting(sample) > 0 : spots.some(({ path, known }) => !path && known > 0);
    return isHeader && values.length > 0 && (isNamed || !hasBareJson) ? [sample] : [];
  }

  private items(whole: Reading): Sample {
    const { text } = this.input;
    return this.take(whole.isJson && /^\s*\[/.test(text) ? JSON_ARRAY : itemsOf(text, whole));
  }

  private async named(): Promise<Sample | undefined> {
    const { input, whole, head } = this;
    const variant = input.variant ?? whole?.variant;
    if (input.format === "jsonl") {
      const lines = this.take(jsonLines(head));
      // An export is often one array, whatever its file is called.
      const isOneArray = /^\s*\[\s*\{/.test(head) && lines.entries.length < 2 && !this.shape.kinds.includes("array");
      return isOneArray ? this.take(JSON_ARRAY) : lines;
    }
    if (input.format === "csv") return this.csv();
    if (variant === "log") return this.log();
    if (variant === "logfmt") return this.logfmt();
    const isText = input.format === "text" || (whole?.format === "text" && this.shape.kinds.includes("string"));
    if (this.isAsked && isText) return this.take(textLines(head));
    const isList = whole?.kind === "array" && !isLogged(whole) && !/^(csv|jsonl)$/.test(whole.format);
    return whole && (isList || /^(yaml|toml|query)$/.test(input.format ?? "")) ? this.items(whole) : undefined;
  }

  private json(): Sample | undefined {
    const sample = this.take(jsonLines(this.head));
    const { entries, values } = sample;
    // A bracket alone on the first line opens one value, whose items only look like records because it is broken.
    if (/^\s*[{[]\s*\n/.test(this.head) && !(entries[0] && valueOfEntry(entries[0]))) return undefined;
    // With a line of text above each value, it is a log.
    const headings = entries.filter(({ source }) => !/^\s*[{["]/.test(source) && LOG_SIGN.test(source));
    if (headings.length > 1 && headings.length >= values.length) return undefined;
    const isLikely = (value: unknown): boolean => typeof value === "object" || !this.shape.kinds.includes("object");
    const least = Math.max(this.isAsked ? 1 : 2, entries.length / 2);
    const isSure = this.whole?.format === "jsonl" && values.length === entries.length;
    return isSure || values.filter(isLikely).length >= least ? sample : undefined;
  }

  /** Among logs, logfmt and tables, the first whose records have what the schema wants, or else one that has a log's signs. */
  private async lines(): Promise<Sample | undefined> {
    const { whole, isAsked, head } = this;
    const logged = this.log();
    const withValue = logged.entries.filter(valueOfEntry);
    // In an object that is broken, each value has a key before it.
    if (/^\s*\{\s*\n/.test(head) || (/^\s*\{/.test(head) && withValue.some(({ source }) => !/^\s*\{/.test(source))))
      return undefined;
    const tables = await this.plausibleCsv();
    const others = [logged, this.logfmt()];
    const all = whole?.format === "csv" ? [...tables, ...others] : [...others, ...tables];
    const fits = all.find((sample) => this.fitting(sample) > (isAsked && !whole ? 0 : 1));
    if (fits) return fits;
    const signed = withValue.filter(({ source }) => LOG_SIGN.test(source.replace(/\{.*/s, "")));
    if (signed.length > 2 && (isAsked || this.fitting(logged) === 0)) return logged;
    if (whole?.format === "csv") return tables[0];
    const isOneValue = whole && !isLogged(whole) && whole.format !== "text";
    return isAsked && !isOneValue ? all.find(({ entries, values }) => values.length > entries.length / 2) : undefined;
  }

  /** Undefined if the text holds no records. */
  async find(): Promise<Sample | undefined> {
    const { input, whole, head } = this;
    const named = await this.named();
    if (named || /^(yaml|toml|query|text)$/.test(input.format ?? "")) return named;
    const found = this.json() ?? (IS_ONE_VALUE.test(head) ? undefined : await this.lines());
    if (found || !(this.isAsked || whole?.format === "jsonl")) return found;
    if (whole) return isLogged(whole) || /^(csv|text)$/.test(whole.format) ? undefined : this.items(whole);
    return /^\s*\[/.test(head) ? this.take(JSON_ARRAY) : undefined;
  }
}
