import { blank } from "../../text/blank";
import { plural } from "../../text/words";
import { applyEdits, type Edit, type Edited, unedited } from "../edits";
import { InputError, once, type Reading, type Span, within } from "../reading";
import { Warnings } from "../warnings";
import { isTooLong, type Layout, layoutForKeys, likeliestLayout, type Row, RULER, rowsOf } from "./csv-layout";

const LINES_ABOVE_RULER = 10;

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

export function tooManyCells(count: number, width: number): string {
  return `This row has ${count} cells, and the header has ${width}. A cell that holds the delimiter needs quotes.`;
}

function readTable(text: string, { delimiter, titles }: Layout, isChosen: boolean): Reading[] {
  const [header, ...rows] = rowsOf(text, delimiter).slice(titles);
  if (!header) throw new InputError("No header row was found.");
  const warnings = new Warnings(text);
  const seen = new Set<string>();
  const width = header.cells.length;
  const columns = header.cells.flatMap((cell, index): [string, number][] => {
    const name = cell.trim();
    if (name === "" && rows.every(({ cells }) => !cells[index])) return [];
    warnings.key(seen, name, header.start);
    return [[name, index]];
  });
  const long = rows.find((row) => isTooLong(row, header));
  if (long) throw new InputError(tooManyCells(long.cells.length, width), long.start);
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

/**
 * If the first line has a space after each delimiter, as in `name, city`, such spaces belong to no cell. They are then the
 * first group of this pattern.
 */
export function paddingOf(text: string): RegExp | undefined {
  const lines = text.trimStart().split("\n", LINES_ABOVE_RULER);
  // A terminal's table may have the query, and the top of its frame, above the header.
  const isFramed = lines.some((line) => RULER.test(line.trim()) && line.includes("-+"));
  const [first = ""] = isFramed ? lines.filter((line) => line.includes(" | ")) : lines;
  const mark = [",", ";", "|"].find(
    (one) => first.includes(`${one} `) && !new RegExp(`[${one}]\\S`).test(first.replace(/"[^"]*"/g, "x")),
  );
  // A title such as "Sales, north" is followed by rows without such spaces.
  const isPadded =
    mark && !new RegExp(`[${mark}][^\\s${mark}:-]`).test(text.slice(0, 2000).replace(/"[^"]*("|$)/g, "x"));
  const pattern = mark === "|" ? /"[^"]*"|( +(?=\|)|(?<=^|\|) +| +$)/gm : new RegExp(`"[^"]*"|(?<=${mark})( +)`, "g");
  return isPadded && first.replace(/"[^"]*"/g, "").includes(mark) ? pattern : undefined;
}

function withoutPadding(text: string): Edited {
  const padding = paddingOf(text);
  const edits = Array.from(padding ? text.matchAll(padding) : []).flatMap(({ 1: spaces, index }): Edit[] =>
    spaces ? [{ start: index, end: index + spaces.length, text: "" }] : [],
  );
  return applyEdits(unedited(text), edits);
}

/** Excel can name the delimiter in a first line of its own. */
export const NAMED_DELIMITER = /^\s*"?sep=(.)"?\r?\n/;

function readAs(
  written: string,
  isChosen: boolean,
  choose: (text: string, named?: string) => Layout | undefined,
): Reading[] | undefined {
  const [hint = "", named] = NAMED_DELIMITER.exec(written) ?? [];
  const { text, originalOffset } = withoutPadding(blank(hint) + written.slice(hint.length));
  const layout = choose(text, named);
  const notices = text.length < written.length ? ["The spaces beside each delimiter were left out."] : [];
  try {
    return layout && readTable(text, layout, isChosen).map((reading) => within(reading, originalOffset, ...notices));
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, originalOffset(error.offset)) : error;
  }
}

/** A list of objects, whose keys are the header's cells and whose values are all strings. One row is also read as an object. */
export function readCsv(written: string, isChosen: boolean): Reading[] | undefined {
  return readAs(written, isChosen, likeliestLayout);
}

/** The same with the header that has the most of the schema's keys. Undefined if `readCsv` takes that one already. */
export function readCsvByKeys(written: string, keys: string[]): Reading[] | undefined {
  return readAs(written, true, (text, named) => layoutForKeys(text, keys, named));
}
