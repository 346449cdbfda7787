import { LIMITS, megabytes, sizeRefusal } from "../../snippet/limits";
import { blank } from "../../text/blank";
import type { Entry, Splitter } from "./entry";
import { sharedPrefix } from "./line-prefix";

/** How much of a record that is too large is kept, to show which one it is. */
const KEPT_LENGTH = 200;

export function isTooLarge(text: string): boolean {
  return sizeRefusal("", text, LIMITS.inputBytes) !== undefined;
}

export function tooLargeEntry({ line, offset, source }: Entry): Entry {
  const problem = `This record is larger than the limit of ${megabytes(LIMITS.inputBytes)}.`;
  return { line, offset, source: source.slice(0, KEPT_LENGTH), problem };
}

/** The base of the formats whose records begin at the start of a line. */
export abstract class LineSplitter implements Splitter {
  protected found: Entry[] = [];
  private rest = "";
  private restLength = 0;
  private line = 1;
  private offset = 0;

  /** `lineBreak` is "\r" only for a text that has no "\n". */
  constructor(protected readonly lineBreak: string) {}

  /** Gets each line, with the "\r" of a Windows line break still on it. */
  protected abstract take(line: Entry): void;

  /** Gives up the lines that were waiting for more. */
  protected abstract flush(): void;

  private endLine(tail: string): void {
    const length = this.restLength + tail.length;
    const line: Entry = { line: this.line++, offset: this.offset, source: this.rest + tail };
    this.offset += length + 1;
    this.rest = "";
    this.restLength = 0;
    if (isTooLarge(line.source)) {
      this.flush();
      this.found.push(tooLargeEntry(line));
    } else this.take(line);
  }

  push(text: string): Entry[] {
    let start = 0;
    for (let end = text.indexOf(this.lineBreak); end >= 0; end = text.indexOf(this.lineBreak, start)) {
      this.endLine(text.slice(start, end));
      start = end + 1;
    }
    if (this.restLength <= LIMITS.inputBytes) this.rest += text.slice(start);
    this.restLength += text.length - start;
    return this.found.splice(0);
  }

  end(): Entry[] {
    if (this.restLength > 0) this.endLine("");
    this.flush();
    return this.found.splice(0);
  }
}

const BRACKETS = /"(?:[^"\\]|\\.)*"?|(?<![^\s:,([{>])(['`])(?:(?!\1)[^\\]|\\.)*\1|[{}[\]]/g;
/** A longer line is no part of a value that was printed over several, and would overflow the pattern's stack. */
const PRINTED_LENGTH = 100_000;

function bracketsOpenedBy(line: string): number {
  let depth = 0;
  for (const [token] of line.length > PRINTED_LENGTH ? [] : line.matchAll(BRACKETS))
    depth += token === "{" || token === "[" ? 1 : token === "}" || token === "]" ? -1 : 0;
  return depth;
}

/**
 * Makes a record of each line, and of each value that is printed over several. A line goes on from the one above only if
 * it is indented further, or starts with a key or a closing bracket. So a line that was cut off takes no other with it.
 */
export class ValueSplitter extends LineSplitter {
  private open: Entry | undefined;
  /** How many brackets `open` leaves open. It is worked out only if the next line may go on from it. */
  private depth: number | undefined;
  private indent = 0;
  private prefix: RegExp | undefined;

  constructor(
    lineBreak: string,
    private readonly read: (lines: Entry, found: Entry[]) => void,
    private readonly mayHavePrefixes = false,
  ) {
    super(lineBreak);
  }

  private goesOn(open: Entry, text: string, indent: number): boolean {
    if (indent >= 0 && indent <= this.indent && !'"}]'.includes(text.charAt(indent))) return false;
    this.depth ??= bracketsOpenedBy(open.source);
    return this.depth > 0 && open.source.length <= LIMITS.inputBytes;
  }

  /** Adds the line to `open` if it goes on with that value behind the same prefix. */
  private takesPrefixed(open: Entry, line: string): boolean {
    if (this.depth === undefined) this.prefix = sharedPrefix(open.source, line);
    const [prefix] = this.prefix?.exec(line) ?? [];
    const rest = line.slice(prefix?.length);
    if (prefix === undefined || !this.goesOn(open, rest, rest.search(/\S/))) return false;
    open.unprefixed = `${open.unprefixed ?? open.source}${this.lineBreak}${blank(prefix)}${rest}`;
    open.source += this.lineBreak + line;
    this.depth = (this.depth ?? 0) + bracketsOpenedBy(rest);
    return true;
  }

  protected take(line: Entry): void {
    const { source } = line;
    if (this.mayHavePrefixes && this.open && this.takesPrefixed(this.open, source)) return;
    const indent = source.charCodeAt(0) > 0x20 ? 0 : source.search(/\S/);
    if (this.open && !this.prefix && this.goesOn(this.open, source, indent)) {
      this.open.source += this.lineBreak + source;
      this.depth = (this.depth ?? 0) + bracketsOpenedBy(source);
      return;
    }
    this.flush();
    if (indent < 0) return;
    this.open = line;
    this.indent = indent;
  }

  protected flush(): void {
    const { open } = this;
    this.open = undefined;
    this.depth = undefined;
    this.prefix = undefined;
    if (!open) return;
    open.source = open.source.trimEnd();
    if (isTooLarge(open.source)) this.found.push(tooLargeEntry(open));
    else this.read(open, this.found);
  }
}
