import { withoutColours } from "../envelopes/surroundings";
import { balancedValues, type Piece } from "../formats/balanced";
import { type Entry, valueOfEntry } from "./entry";

// What the text of a log says about its values before any is read: the words before them, and their keys.

/** So many lines decide whether a log has rival values. */
const RIVAL_LINES = 50;

/** Takes out a terminal's colours, and undoes the way in which nginx writes quotes and backslashes. */
export function cleaned(source: string): string {
  const text = (source.includes("\u001b") && withoutColours(source)?.text) || source;
  return text.includes("{\\x22") ? text.replaceAll("\\x22", '"').replaceAll("\\x5C", "\\") : text;
}

/** The `body` of `body={…}` or `body: {…}`, or the `api-1` of `api-1 | {…}`. */
export function labelOf(text: string, { start }: Pick<Piece, "start">): string {
  return /([\w$-]+)\s*[=:|]?\s*"?$/.exec(text.slice(Math.max(0, start - 30), start))?.[1] ?? "";
}

/** Labels that differ only in their digits, such as two times or two replicas, count as one. */
export function kindOfLabel(label: string): string {
  return label.replace(/\d+/g, "");
}

/** The kinds of label that stand before the values for which `fits` holds. */
export function labelsBefore(entries: Entry[], fits: (value: unknown) => boolean): Set<string> {
  return new Set(entries.flatMap((entry) => (valueOfEntry(entry)?.some(fits) ? kindOfLabel(entry.label ?? "") : [])));
}

export function keysWritten(text: string): Set<string | undefined> {
  return new Set(Array.from(text.matchAll(/([\w$-]+)\\?["']?\s*:/g), ([, key]) => key));
}

/** The names of the values that have some of the keys, if most lines have several, as in `body={…} response={…}`. */
export function rivalNames(entries: Entry[], keys: string[]): string[] {
  const namesIn = ({ source }: Entry): string[] => {
    const text = cleaned(source);
    const fits = ({ start, end }: Piece): boolean =>
      /[=:]\s*"?$/.test(text.slice(Math.max(0, start - 5), start)) &&
      keys.some((key) => keysWritten(text.slice(start, end)).has(key));
    try {
      return [...new Set(balancedValues(text).flatMap((piece) => (fits(piece) && labelOf(text, piece)) || []))];
    } catch {
      return [];
    }
  };
  const lines = entries.filter(valueOfEntry).slice(0, RIVAL_LINES).map(namesIn);
  const withSeveral = lines.filter(({ length }) => length > 1);
  return withSeveral.length > lines.length / 2 ? [...new Set(withSeveral.flat())] : [];
}
