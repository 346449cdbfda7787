import Papa from "papaparse";
import { bareKeys, InputError } from "../reading";

// Finds a table's delimiter and its header row: by the schema's keys if they are there, and otherwise by the text alone.

export type Row = { cells: string[]; start: number; end: number };

/** `titles` is the number of rows above the header. */
export type Layout = { delimiter: string; titles: number };

type Sample = [delimiter: string, rows: Row[] | undefined];

const DELIMITERS = ["\t", ";", ",", "|"];
/** How much of the text decides the layout, and how many rows may stand above the header. */
const SAMPLE_LENGTH = 50_000;
const MAX_TITLES = 8;

/** The lines that frame a table in Markdown, psql or MySQL, and the count at its end. */
export const RULER = /^([|+: ]*-{3}[-|+: ]*|\(\d+ rows?\)|\d+ rows? in set\b.*)$/;

export const BROKEN_QUOTES = "A quoted cell in this row is not closed, or has text after its closing quote.";

const filled = ({ cells }: Row): number => cells.filter((cell) => cell.trim() !== "").length;

export function rowsOf(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: /\n/.test(text) ? "\n" : "\r",
    step({ data, errors, meta }) {
      if (errors.length > 0) throw new InputError(BROKEN_QUOTES, start);
      // Lines may end in either way within one file, so rows are split at \n and the \r is taken off.
      const isQuoted = /"\r\n?$/.test(text.slice(Math.max(start, meta.cursor - 3), meta.cursor));
      const row = {
        cells: isQuoted ? data : data.with(-1, data.at(-1)?.replace(/\r$/, "") ?? ""),
        start,
        end: meta.cursor,
      };
      const isRuler = delimiter === "|" && RULER.test(text.slice(start, meta.cursor).trim());
      if (filled(row) > 0 && !isRuler) rows.push(row);
      start = meta.cursor;
    },
  });
  return rows;
}

export function isTooLong({ cells }: Row, header: Row): boolean {
  return cells.slice(header.cells.length).some(Boolean);
}

/** The first rows under each delimiter. Undefined for one under which a quoted cell is broken. */
function samplesOf(text: string, named: string | undefined): Sample[] {
  const dense = text.slice(0, 10 * SAMPLE_LENGTH).replace(/\n(?:[ \t\r]*\n)+/g, "\n");
  const sample = dense.length > SAMPLE_LENGTH ? dense.slice(0, dense.lastIndexOf("\n", SAMPLE_LENGTH)) : dense;
  return (named ? [named] : DELIMITERS).map((delimiter) => {
    try {
      return [delimiter, rowsOf(sample, delimiter)];
    } catch {
      return [delimiter, undefined];
    }
  });
}

function countTitles(rows: Row[]): number {
  const widths = rows.slice(0, MAX_TITLES + 20).map(({ cells }) => cells.length);
  const often = (width: number): number => widths.filter((other) => other === width).length;
  // The sort is stable, so of two widths that are as common the earlier wins, and one long row makes no title.
  const [usual = 1] = widths.filter((width) => width > 1).sort((a, b) => often(b) - often(a));
  const isHeader = (row: Row): boolean => {
    // pandas leaves the column of its index without a name.
    const named = filled(row) + Number(row.cells[0] === "" && row.cells.slice(1).every(Boolean));
    // A title fills one cell, or two for "Exported on, Monday". A header names nearly every column.
    return named >= Math.min(usual, usual > 3 || row.cells.length < usual ? 3 : 2);
  };
  const titles = rows.slice(0, MAX_TITLES + 1).findIndex(isHeader);
  // A row of numbers is data, whatever stands above it.
  return titles < 0 || rows[titles]?.cells.every((cell) => /^[\s\d.+-]*$/.test(cell)) ? 0 : titles;
}

/** The layout under which the most rows are as wide as their header. `named` is a delimiter that the text names. */
export function likeliestLayout(text: string, named?: string, samples: Sample[] = samplesOf(text, named)): Layout {
  const scored = samples.map(([delimiter, rows]) => {
    const titles = countTitles(rows ?? []);
    const [header, ...below] = rows?.slice(titles) ?? [];
    const width = header?.cells.length ?? 0;
    const even = below.filter(({ cells }) => cells.length === width).length;
    const isInHeader = text.trimStart().split("\n", 1)[0]?.includes(delimiter);
    const asColumns = Math.max(0.1, 1 + even - (below.length - even) - titles / 10 + width / 1000);
    // A single column is best read with a delimiter that no row holds, as with prices such as 1,5.
    const asOneColumn = below.every(({ cells }) => cells.length === 1 || /^-?[\d.]+,\d+$/.test(cells.join()))
      ? even / 1e6
      : -1;
    return { delimiter, titles, score: !rows ? (isInHeader ? 0.5 : -1) : width > 1 ? asColumns : asOneColumn };
  });
  const { delimiter, titles } = scored.reduce((best, other) => (other.score > best.score ? other : best));
  return { delimiter, titles };
}

/** A layout whose header has more of the keys than the likeliest one's. */
export function layoutForKeys(text: string, keys: string[], named?: string): Layout | undefined {
  const known = new Set(bareKeys(keys));
  const samples = samplesOf(text, named);
  const likeliest = likeliestLayout(text, named, samples);
  const scored = samples.flatMap(([delimiter, rows = []]) =>
    rows.slice(0, MAX_TITLES + 1).map((header, titles) => {
      const shared = new Set(header.cells.map((cell) => cell.trim()).filter((cell) => known.has(cell))).size;
      const isLikeliest = delimiter === likeliest.delimiter && titles === likeliest.titles;
      const fits = !rows.slice(titles).some((row) => isTooLong(row, header));
      return { delimiter, titles, isLikeliest, score: shared && shared * 4 + Number(isLikeliest) * 2 + Number(fits) };
    }),
  );
  const [best] = scored.sort((a, b) => b.score - a.score);
  return best?.score && !best.isLikeliest ? best : undefined;
}
