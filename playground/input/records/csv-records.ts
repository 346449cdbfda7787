import Papa from "papaparse";
import { LIMITS } from "../../snippet/limits";
import { NAMED_DELIMITER, paddingOf, tooManyCells } from "../formats/csv";
import { BROKEN_QUOTES, layoutForKeys, likeliestLayout, RULER } from "../formats/csv-layout";
import type { Entry } from "./entry";
import { LineSplitter } from "./lines";

/** `above` counts the rows before the header. */
export type Table = { delimiter: string; above: number; padding?: RegExp };

function unpadded(text: string, padding: RegExp | undefined): string {
  return padding ? text.replace(padding, (whole, spaces) => (spaces ? "" : whole)) : text;
}

/** How a table is laid out, going by its start and the schema's keys. */
export function tableOf(head: string, keys: string[]): Table {
  const [hint = "", named] = NAMED_DELIMITER.exec(head) ?? [];
  const padding = paddingOf(head.slice(hint.length));
  const text = unpadded(head.slice(hint.length), padding);
  const { delimiter, titles } = layoutForKeys(text, keys, named) ?? likeliestLayout(text, named);
  return { delimiter, above: titles + Number(hint !== ""), padding };
}

export class CsvSplitter extends LineSplitter {
  header: string | undefined;
  private names: string[] | undefined;
  private skipped = 0;
  /** The lines of a row with a quoted cell that is not closed yet. */
  private open: Entry[] = [];
  private readonly parser: Papa.Parser;

  constructor(
    lineBreak: string,
    private readonly table: Table,
  ) {
    super(lineBreak);
    this.parser = new Papa.Parser({ delimiter: table.delimiter, newline: "\n" });
  }

  private cellsOf(source: string): string[] | "open" | "broken" {
    const text = unpadded(source, this.table.padding);
    if (!text.includes('"')) return text.split(this.table.delimiter);
    const { data, errors }: Papa.ParseResult<string[]> = this.parser.parse(text, 0, false);
    if (errors.length === 0) return data[0] ?? [];
    return errors.every(({ code }) => code === "MissingQuotes") ? "open" : "broken";
  }

  private addRow(entry: Entry, cells: string[]): void {
    const { names, table } = this;
    if (table.delimiter === "|" && RULER.test(entry.source.trim())) return;
    // In a table of one column, quotes are what tells an empty cell from a blank line.
    const isQuoted = names?.length === 1 && entry.source.includes('"');
    if (!isQuoted && cells.every((cell) => cell.trim() === "")) {
      // A row of empty cells is listed as left out, since some readers would take it for a record.
      if (names && cells.length > 1) this.found.push(entry);
      return;
    }
    if (this.skipped < table.above) this.skipped++;
    else if (!names) [this.names, this.header] = [cells.map((cell) => cell.trim()), entry.source];
    else if (cells.slice(names.length).some(Boolean))
      this.found.push({ ...entry, problem: tooManyCells(cells.length, names.length) });
    else {
      // A delimiter at the end of each line makes a column with no name and nothing in it.
      const fields = names.map((name, index) => [name, cells[index]]).filter(([name, cell]) => name || cell);
      entry.json = JSON.stringify(Object.fromEntries(fields));
      this.found.push(entry);
    }
  }

  /** The first open line was cut off. Of the lines that seemed to be inside its cell, those from the first full one are rows. */
  private giveUp(): void {
    const [first, ...rest] = this.open.splice(0) as [Entry, ...Entry[]];
    const isFull = ({ source }: Entry): boolean =>
      source.split(this.table.delimiter).length >= (this.names?.length ?? 0);
    const own = rest.splice(0, rest.some(isFull) ? rest.findIndex(isFull) : rest.length);
    const source = [first, ...own].map((line) => line.source).join(this.lineBreak);
    this.found.push({ ...first, source: source.trimEnd(), problem: BROKEN_QUOTES });
    for (const line of rest) this.take(line);
  }

  protected take(line: Entry): void {
    const first = this.open[0] ?? line;
    this.open.push(line);
    const isTooLong = line.offset - first.offset > LIMITS.inputBytes;
    if (isTooLong) this.giveUp();
    if (isTooLong || (first !== line && !line.source.includes('"'))) return;
    const whole = first === line ? line.source : this.open.map(({ source }) => source).join(this.lineBreak);
    const source = whole.endsWith("\r") ? whole.slice(0, -1) : whole;
    const cells = this.cellsOf(source);
    if (cells === "broken") this.giveUp();
    else if (cells !== "open") {
      this.open = [];
      this.addRow({ line: first.line, offset: first.offset, source }, cells);
    }
  }

  protected flush(): void {
    while (this.open.length > 0) this.giveUp();
  }
}
