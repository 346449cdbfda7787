import { messageOf } from "../../text/words";
import type { Shape } from "../choose-reading";
import { balancedValues, type Piece } from "../formats/balanced";
import { readJs } from "../formats/js";
import { logfmtLine } from "../formats/log-lines";
import { bareKeys, type Reading } from "../reading";
import type { Entry } from "./entry";
import { literalValue } from "./literal";
import { cleaned, keysWritten, kindOfLabel, labelOf } from "./log-labels";

/** What tells the wanted values from the others in a log. */
export type Wanted = {
  /** The keys of the schema or of its list's items, and the first key of the payload's path. */
  keys: string[];
  name?: string;
  takesLists: boolean;
  /** The words that stand before values with those keys. A value with neither is about something else. */
  labels?: Set<string>;
  /** The names of several values on a line that could each be the payload. The record is then an object of them. */
  rivals?: string[];
};

export function wantedBy({ keys = [], kinds }: Shape, name: string | undefined): Wanted {
  return { keys: bareKeys(keys), name, takesLists: kinds.includes("array") };
}

const LOST = "[object Object]";

class LostValue extends Error {}

/** The start or the middle of an object. */
const HAS_FIELD = /\{\s*(\\?["']|[\w$]+:|$)|":.*[}\]]/;

/** Whether a broken value is about something else, going by its label and by the keys that it still has. */
function isStray(text: string, { keys, labels }: Wanted): boolean {
  const start = text.indexOf("{");
  if (!labels || start < 0 || labels.has(kindOfLabel(labelOf(text, { start })))) return false;
  const own = keysWritten(text);
  return keysWritten(text.slice(start)).size > 0 && !keys.some((key) => own.has(key));
}

/** The value with the most of the schema's keys. Others with its label are entries whose line break was lost. */
function wantedPieces(text: string, all: Piece[], { keys, name, takesLists, labels }: Wanted): Piece[] {
  const pieces = all.filter(({ start }) => takesLists || text[start] === "{");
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
  const isQuoted = piece.isEscaped;
  const written: string = isQuoted ? JSON.parse(`"${inside}"`) : inside;
  const label = labelOf(text, piece);
  const isNamed = label === name && !written.includes(`"${name}":`);
  if (/^[[\s]*\{\s*["}]/.test(written))
    return isNamed
      ? { label, isQuoted, json: `{${JSON.stringify(name)}:${written}}` }
      : { label, isQuoted, json: written, jsonStart: isQuoted ? undefined : piece.start };
  const value = literalValue((readJs(written).at(-1) as Reading).program);
  return { label, isQuoted, value: [isNamed ? { [label]: value } : value] };
}

/** It throws if the value is broken. */
function labelledValue(text: string, piece: Piece): [label: string, value: unknown] {
  if (text.startsWith(LOST, piece.start)) throw new LostValue(`The program wrote ${LOST} in place of the value.`);
  const { label = "", json, value } = valueOfPiece(text, piece, undefined);
  return [label, json === undefined ? value?.[0] : JSON.parse(json)];
}

/** What stands behind a payload's usual name when it is no object, as in `body: undefined`. */
function misshapen(
  text: string,
  pieces: Piece[],
  isUsual: (label: string) => boolean,
): [label: string, value: unknown][] {
  const words = Array.from(
    text.matchAll(/(\bnull|\bundefined|\[object Object\])(?![^\s,;])/g),
    ({ index, 0: word }) => ({
      start: index,
      end: index + word.length,
    }),
  );
  const isOutside = ({ start }: Piece): boolean => !pieces.some((piece) => piece.start < start && start < piece.end);
  return [...pieces.filter(({ start }) => text[start] === "["), ...words.filter(isOutside)]
    .filter((piece) => isUsual(labelOf(text, piece)))
    .map((piece) => labelledValue(text, piece));
}

function valuesIn(text: string, wanted: Wanted): Partial<Entry>[] {
  const { name, labels, rivals } = wanted;
  const pieces = balancedValues(text);
  if (rivals) {
    const named = pieces.filter((piece) => rivals.includes(labelOf(text, piece)));
    const fields = named.map((piece) => labelledValue(text, piece));
    const all = [...misshapen(text, pieces, (label) => rivals.includes(label)), ...fields];
    return all.length > 0 ? [{ value: [Object.fromEntries(all)] }] : [];
  }
  const found = wantedPieces(text, pieces, wanted).map((piece) => valueOfPiece(text, piece, name));
  if (name ? found.some(({ label }) => label === name) : found.length > 0 || !labels) return found;
  // The last letter of a time is no name.
  const [odd] = misshapen(text, pieces, (label) =>
    name ? label === name : kindOfLabel(label).length > 1 && labels?.has(kindOfLabel(label)) === true,
  );
  return odd ? [{ value: [name ? { [name]: odd[1] } : odd[1]] }] : found;
}

/** The values in a line of a log. A line without one, such as "Server started", gives an entry that holds none. */
export function readLogLine({ unprefixed, ...entry }: Entry, wanted: Wanted): Entry[] {
  const written = unprefixed ?? entry.source;
  const text = cleaned(written);
  const place = text === written ? {} : { jsonStart: undefined };
  try {
    const values = valuesIn(text, wanted);
    if (values.length > 0) return values.map((value) => ({ ...entry, ...value, ...place }));
    return /\{$/.test(text)
      ? [{ ...entry, problem: "This record ends too early; it may have been cut off." }]
      : [entry];
  } catch (error) {
    // A stray bracket in a sentence is no broken value.
    const isBroken = error instanceof LostValue || (HAS_FIELD.test(text) && !isStray(text, wanted));
    return [isBroken ? { ...entry, problem: messageOf(error) } : entry];
  }
}

/** With `keys`, a line that has none of them is about something else. */
export function readLogfmtLine(entry: Entry, keys?: string[]): Entry {
  try {
    const [fields] = logfmtLine(entry.source.trim(), 0) ?? [];
    return fields && (keys?.some((key) => Object.hasOwn(fields, key)) ?? true)
      ? { ...entry, json: JSON.stringify(fields) }
      : entry;
  } catch (error) {
    return { ...entry, problem: messageOf(error) };
  }
}
