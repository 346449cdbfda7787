import Papa from "papaparse";
import { plural } from "../../text/words";
import { InputError, once, type Reading, type Span } from "../reading";
import { Warnings } from "../warnings";

type Row = { cells: string[]; start: number; end: number };
type Table = { delimiter: string; titles: number; header: Row; rows: Row[] };

const DELIMITERS = ["\t", ";", ","];
/** How much of the text decides the delimiter, and how many rows may stand above the header. */
const SAMPLE_LENGTH = 50_000;
const MAX_TITLES = 8;

const filled = ({ cells }: Row): number => cells.filter((cell) => cell.trim() !== "").length;

function rowsOf(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: /\n/.test(text) ? "\n" : "\r",
    step({ data, errors, meta }) {
      if (errors.length > 0)
        throw new InputError("A quoted cell in this row is not closed, or has text after its closing quote.", start);
      // Lines may end in either way within one file, so rows are split at \n and the \r is taken off.
      const isQuoted = /"\r\n?$/.test(text.slice(Math.max(start, meta.cursor - 3), meta.cursor));
      const row = {
        cells: isQuoted ? data : data.with(-1, data.at(-1)?.replace(/\r$/, "") ?? ""),
        start,
        end: meta.cursor,
      };
      if (filled(row) > 0) rows.push(row);
      start = meta.cursor;
    },
  });
  return rows;
}

function tableOf(text: string, delimiter: string): Table | undefined {
  const rows = rowsOf(text, delimiter);
  const widths = rows.slice(0, MAX_TITLES + 20).map(({ cells }) => cells.length);
  const often = (width: number): number => widths.filter((other) => other === width).length;
  const [usual = 1] = widths.filter((width) => width > 1).sort((a, b) => often(b) - often(a) || b - a);
  // A title fills one cell, or two for "Exported on, Monday". A header names nearly every column.
  const isHeader = (row: Row): boolean => filled(row) >= Math.min(usual, usual > 3 || row.cells.length < usual ? 3 : 2);
  const titles = rows.slice(0, MAX_TITLES + 1).findIndex(isHeader);
  const header = rows[titles];
  return header && { delimiter, titles, header, rows: rows.slice(titles + 1) };
}

/** The delimiter under which the most rows are as wide as their header. */
function chooseDelimiter(text: string): string {
  const sample = text.length > SAMPLE_LENGTH ? text.slice(0, text.lastIndexOf("\n", SAMPLE_LENGTH)) : text;
  const score = (delimiter: string): number => {
    try {
      const { header, rows = [], titles = 0 } = tableOf(sample, delimiter) ?? {};
      const width = header?.cells.length ?? 0;
      const even = rows.filter(({ cells }) => cells.length === width).length;
      return width < 2 ? 0 : 1 + even - (rows.length - even) - titles / 10 + width / 1000;
    } catch {
      return 0.5;
    }
  };
  const scores = DELIMITERS.map(score);
  return Math.max(...scores) > 0
    ? (DELIMITERS[scores.indexOf(Math.max(...scores))] as string)
    : (DELIMITERS.find((mark) => sample.split("\n", 1)[0]?.includes(mark)) ?? ",");
}

function rowSpan(text: string, row: Row, columns: [string, number][]): Span {
  const range = { start: row.start, end: row.start + text.slice(row.start, row.end).trimEnd().length };
  const children = (): Map<string, Span> => {
    let start = row.start;
    const ranges = row.cells.map((cell) => {
      const own = { start, end: start + (text[start] === '"' ? cell.replaceAll('"', '""').length + 2 : cell.length) };
      start = own.end + 1;
      return own;
    });
    return new Map(columns.map(([name, index]) => [name, { range: ranges[index] ?? range }]));
  };
  return { range, children: once(children) };
}

/** A list of objects, whose keys are the header's cells and whose values are all strings. One row is also read as an object. */
export function readCsv(written: string, isChosen: boolean): Reading[] {
  // Excel can name the delimiter in a first line of its own.
  const [hint = "", named] = /^\s*"?sep=(.)"?\r?\n/.exec(written) ?? [];
  const text = "\n".repeat(hint.length) + written.slice(hint.length);
  const table = tableOf(text, named ?? chooseDelimiter(text));
  if (!table) throw new InputError("No header row was found.");
  const { header, rows, titles } = table;
  const warnings = new Warnings(written);
  const seen = new Set<string>();
  const width = header.cells.length;
  const columns = header.cells.flatMap((cell, index): [string, number][] => {
    const name = cell.trim();
    if (name === "" && rows.every(({ cells }) => !cells[index])) return [];
    warnings.key(seen, name, header.start);
    return [[name, index]];
  });
  const long = rows.find(({ cells }) => cells.length > width && cells.slice(width).some(Boolean));
  if (long)
    throw new InputError(
      `This row has ${long.cells.length} cells, and the header has ${width}. A cell that holds the delimiter needs quotes.`,
      long.start,
    );
  const short = rows.filter(({ cells }) => cells.length <= (columns.at(-1)?.[1] ?? 0));
  if (!isChosen && (rows.length === 0 || short.length > rows.length / 2)) return [];
  const notices = [
    ...(titles > 0 ? [`${plural(titles, "row")} above the header ${titles > 1 ? "were" : "was"} skipped.`] : []),
    ...(columns.some(([name]) => name === "")
      ? ['A column has no name in the header, so its key is "". If the header has two rows, delete the upper one.']
      : []),
    ...(short.length > 0
      ? [
          `${plural(short.length, "row has", "rows have")} fewer cells than the header. The last keys are missing there.`,
        ]
      : []),
    ...warnings.notices,
  ];
  const objects = rows.map(({ cells }) => Object.fromEntries(columns.map(([name, index]) => [name, cells[index]])));
  const spans = once(() => new Map(rows.map((row, index) => [String(index), rowSpan(text, row, columns)])));
  const list: Reading = {
    ...{ label: "CSV", format: "csv", kind: "array", notices },
    isWeak: !isChosen && width < 2,
    program: { kind: "json", text: JSON.stringify(objects) },
    root: () => ({ range: { start: header.start, end: text.trimEnd().length }, children: spans }),
  };
  if (rows.length !== 1) return [list];
  const row: Reading = {
    ...{ label: "CSV row", format: "csv", variant: "row", kind: "object", isWeak: true },
    notices: ["The one row is read as an object, not as a list.", ...notices],
    program: { kind: "json", text: JSON.stringify(objects[0]) },
    root: () => spans().get("0"),
  };
  return [list, row];
}
