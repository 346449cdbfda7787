import { messageOf } from "../../text/words";
import { withoutColours } from "../envelopes/surroundings";
import { balancedValues, type Piece } from "../formats/balanced";
import { readJs } from "../formats/js";
import { logfmtLine } from "../formats/log-lines";
import type { Reading } from "../reading";
import type { Entry } from "./entry";
import { literalValue } from "./literal";

/** What tells the wanted values from the others in a log. */
export type Wanted = {
  /** The schema's keys, and the first key of the payload's path. */
  keys: string[];
  name?: string;
  takesLists: boolean;
  /** The words that stand before values with those keys. A value with neither is about something else. */
  labels?: Set<string>;
};

/** The start or the middle of an object. */
const HAS_FIELD = /\{\s*(\\?["']|[\w$]+:|$)|":.*[}\]]/;

/** The `body` of `body={…}` or `body: {…}`, or the `api-1` of `api-1 | {…}`. */
function labelOf(text: string, { start }: Pick<Piece, "start">): string {
  return /([\w$-]+)\s*[=:|]?\s*"?$/.exec(text.slice(Math.max(0, start - 30), start))?.[1] ?? "";
}

/** Labels that differ only in their digits, such as two times or two replicas, count as one. */
export function kindOfLabel(label: string): string {
  return label.replace(/\d+/g, "");
}

function keysWritten(text: string): Set<string | undefined> {
  return new Set(Array.from(text.matchAll(/([\w$-]+)\\?["']?\s*:/g), ([, key]) => key));
}

/** Whether a broken value is about something else, going by its label and by the keys that it still has. */
function isStray(text: string, { keys, labels }: Wanted): boolean {
  const start = text.indexOf("{");
  if (!labels || start < 0 || labels.has(kindOfLabel(labelOf(text, { start })))) return false;
  const own = keysWritten(text);
  return keysWritten(text.slice(start)).size > 0 && !keys.some((key) => own.has(key));
}

/** The value with the most of the schema's keys. Others with its label are entries whose line break was lost. */
function wantedPieces(text: string, { keys, name, takesLists, labels }: Wanted): Piece[] {
  const pieces = balancedValues(text).filter(({ start }) => takesLists || text[start] === "{");
  const score = (piece: Piece): number => {
    const own = keysWritten(text.slice(piece.start, piece.end));
    const isNamed = name !== undefined && (own.has(name) || labelOf(text, piece) === name);
    return Number(isNamed) * 1e6 + keys.filter((key) => own.has(key)).length;
  };
  const [best, second] = pieces.length > 1 ? pieces.toSorted((a, b) => score(b) - score(a)) : pieces;
  if (!best) return [];
  const label = labelOf(text, best);
  if (labels && !labels.has(kindOfLabel(label)) && best.end - best.start > 2 && score(best) === 0) return [];
  return second
    ? pieces.filter((piece) => piece === best || (labelOf(text, piece) === label && score(piece) > 0))
    : [best];
}

function valueOfPiece(text: string, piece: Piece, name: string | undefined): Partial<Entry> {
  const inside = text.slice(piece.start, piece.end);
  const written: string = piece.isEscaped ? JSON.parse(`"${inside}"`) : inside;
  const label = labelOf(text, piece);
  const isNamed = label === name && !written.includes(`"${name}":`);
  if (/^[[\s]*\{\s*["}]/.test(written))
    return isNamed
      ? { label, json: `{${JSON.stringify(name)}:${written}}` }
      : { label, json: written, jsonStart: piece.isEscaped ? undefined : piece.start };
  const value = literalValue((readJs(written).at(-1) as Reading).program);
  return { label, value: [isNamed ? { [label]: value } : value] };
}

/** Takes out a terminal's colours, and undoes the way in which nginx writes quotes and backslashes. */
function cleaned(source: string): string {
  const text = (source.includes("\u001b") && withoutColours(source)?.text) || source;
  return text.includes("{\\x22") ? text.replaceAll("\\x22", '"').replaceAll("\\x5C", "\\") : text;
}

/** The values in a line of a log. A line without one, such as "Server started", gives an entry that holds none. */
export function readLogLine({ unprefixed, ...entry }: Entry, wanted: Wanted): Entry[] {
  const written = unprefixed ?? entry.source;
  const text = cleaned(written);
  const place = text === written ? {} : { jsonStart: undefined };
  try {
    const pieces = wantedPieces(text, wanted);
    if (pieces.length > 0)
      return pieces.map((piece) => ({ ...entry, ...valueOfPiece(text, piece, wanted.name), ...place }));
    return /\{$/.test(text)
      ? [{ ...entry, problem: "This record ends too early; it may have been cut off." }]
      : [entry];
  } catch (error) {
    // A stray bracket in a sentence is no broken value.
    return [HAS_FIELD.test(text) && !isStray(text, wanted) ? { ...entry, problem: messageOf(error) } : entry];
  }
}

export function readLogfmtLine(entry: Entry): Entry {
  try {
    const [fields] = logfmtLine(entry.source.trim(), 0) ?? [];
    return fields ? { ...entry, json: JSON.stringify(fields) } : entry;
  } catch (error) {
    return { ...entry, problem: messageOf(error) };
  }
}
