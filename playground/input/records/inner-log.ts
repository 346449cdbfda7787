import { LIMITS } from "../../snippet/limits";
import { packingOf, payloadIn } from "../../text/payload";
import { type Entry, type Splitter, sourceOnOneLine, valueOfEntry } from "./entry";
import { readLogLine, type Wanted } from "./log-records";

// Docker and the clouds keep each line that a program prints as a string in a record of their own.

const OPENS = /[{[]\s*$/;
const GOES_ON = /^([ \t]+\S|[}\]])/;
/** Docker cuts a longer line into pieces of this many bytes, and only the last ends in a line break. */
const PIECE_BYTES = 16_384;

function isPiece(line: string): boolean {
  if (line.length < PIECE_BYTES / 4 || line.endsWith("\n")) return false;
  // A character that was cut in two is replaced, which changes the size a little.
  return Math.abs(new TextEncoder().encode(line).length - PIECE_BYTES) < 16;
}

/** A value of the inner log, at the path at which its line was. */
function nested(keys: string[], { json, value, label, problem }: Entry): Partial<Entry> {
  if (json !== undefined)
    return { label, json: keys.reduceRight((inner, key) => `{${JSON.stringify(key)}:${inner}}`, json) };
  return value ? { label, value: [keys.reduceRight((inner, key) => ({ [key]: inner }), value[0])] } : { problem };
}

/** Reads the strings at a path as the lines of any log are read. */
export class InnerLogSplitter implements Splitter {
  private found: Entry[] = [];
  /** The records of a value that is not closed yet, as one, and the text that they hold. */
  private open: { entry: Entry; text: string; isCut: boolean } | undefined;

  constructor(
    private readonly outer: Splitter,
    private readonly keys: string[],
    private readonly wanted: Wanted,
  ) {}

  get header(): string | undefined {
    return this.outer.header;
  }

  private lineIn(entry: Entry): string | undefined {
    try {
      const [line] = payloadIn(valueOfEntry(entry)?.[0], { keys: this.keys, unpacks: false }) ?? [];
      return typeof line === "string" ? line : undefined;
    } catch {
      return undefined;
    }
  }

  private add({ json, jsonStart, value, ...place }: Entry, text: string): void {
    // CloudWatch puts a carriage return for each line break.
    for (const inner of readLogLine({ ...place, source: text.replace(/\r\n?/g, "\n") }, this.wanted))
      this.found.push({ ...place, ...nested(this.keys, inner), isQuoted: inner.isQuoted });
  }

  private flush(): void {
    if (this.open) this.add(this.open.entry, this.open.text);
    this.open = undefined;
  }

  private take(entry: Entry): void {
    const { open } = this;
    const line = this.lineIn(entry);
    const isCut = line !== undefined && isPiece(line);
    const text = (isCut ? line : line?.trimEnd()) ?? "";
    if (open && line !== undefined && (open.isCut || GOES_ON.test(line)) && open.text.length <= LIMITS.inputBytes) {
      open.entry.source += `\n${sourceOnOneLine(entry)}`;
      open.text += open.isCut ? text : `\n${text}`;
      open.isCut = isCut;
      if (!isCut && /^[}\]]/.test(line)) this.flush();
      return;
    }
    this.flush();
    // A string that is JSON and nothing else is unpacked in the sandbox.
    if (line === undefined || (!isCut && (packingOf(line) ?? "line") !== "line")) this.found.push(entry);
    else {
      this.open = { entry: { ...entry, source: sourceOnOneLine(entry) }, text, isCut };
      if (!isCut && !OPENS.test(text)) this.flush();
    }
  }

  push(text: string): Entry[] {
    for (const entry of this.outer.push(text)) this.take(entry);
    return this.found.splice(0);
  }

  end(): Entry[] {
    for (const entry of this.outer.end()) this.take(entry);
    this.flush();
    return this.found.splice(0);
  }
}
