import type { Range } from "../../text/position";
import { InputError } from "../reading";

// Finds the bracketed values in any text by counting brackets, so that no logger needs a pattern of its own.

/** `isEscaped`: it is the inside of a quoted string, as in `body="{\"id\":1}"`. */
export type Piece = Range & { isEscaped?: boolean };

const OUTSIDE = /"[{[](?:[\s{[]|\\n)*\\"(?:[^"\\\r\n]|\\.)*"|[{}[\]]/g;
const INSIDE = /"(?:[^"\\\r\n]|\\.)*"|(?<![^\s:,([{>])(['`])(?:(?!\1)[^\\\r\n]|\\.)*\1|[{}[\]]/g;
/** An object with a key, or a list of strings, objects or several numbers. `[INFO]` and `/users/{id}` are neither. */
const DATA = /\{\s*(?:\}|["'“]|[\w$]+\s*(?::|=>))|\[\s*(?:[\]{["']|(?:-?[\d.]+|true|false|null)\s*(?:,|\][\s;]*$))/y;
/** Spring puts a request in brackets, as in `[POST /pay, payload={"id":1}]`. */
const NAMED_JSON = /^\[\w[^[{]*=[[\s]*\{\s*"/;
/** Each bracket that is never closed costs a scan of the rest of the text. */
const MAX_UNCLOSED = 10;

function isData(text: string, start: number): boolean {
  DATA.lastIndex = start;
  return DATA.test(text);
}

function endOfBrackets(text: string, start: number): number | undefined {
  let depth = 0;
  INSIDE.lastIndex = start;
  for (let match = INSIDE.exec(text); match; match = INSIDE.exec(text)) {
    if (match[0].length === 1) depth += "{[".includes(match[0]) ? 1 : -1;
    if (depth === 0) return INSIDE.lastIndex;
  }
  return undefined;
}

function valuesBetween(text: string, start: number, end: number): Piece[] {
  return balancedValues(text.slice(start, end)).map((piece) => ({
    ...piece,
    start: start + piece.start,
    end: start + piece.end,
  }));
}

/** The outermost values. Throws if one is broken off, since a part of it would pass for the whole. */
export function balancedValues(text: string): Piece[] {
  const pieces: Piece[] = [];
  let unclosed = 0;
  OUTSIDE.lastIndex = 0;
  for (let match = OUTSIDE.exec(text); match && unclosed < MAX_UNCLOSED; match = OUTSIDE.exec(text)) {
    const { 0: token, index: start } = match;
    if (token.length > 1) pieces.push({ start: start + 1, end: start + token.length - 1, isEscaped: true });
    else if ("}]".includes(token)) throw new InputError(`This ${token} closes nothing.`, start);
    else {
      const end = endOfBrackets(text, start);
      if (end === undefined && isData(text, start))
        throw new InputError(`This ${token} is never closed, so the value may have been cut off.`, start);
      if (end === undefined) unclosed++;
      else if (isData(text, start)) pieces.push({ start, end });
      else if (token === "[" && NAMED_JSON.test(text.slice(start, end)))
        pieces.push(...valuesBetween(text, start + 1, end - 1));
      OUTSIDE.lastIndex = end ?? start + 1;
    }
  }
  return pieces;
}
