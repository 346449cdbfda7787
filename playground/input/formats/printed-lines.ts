import { applyEdits, type Edit, unedited } from "../edits";
import { InputError, type Reading, within } from "../reading";
import { readJs } from "./js";
import { isJsonText, readJson } from "./json";

// Values that are JavaScript once something has been put around them.

/** Reads the text as it is after the edits, with places that count in the text as it was. */
export function rewritten(text: string, edits: Edit[], about: Partial<Reading>, notice: string): Reading {
  const { text: code, originalOffset } = applyEdits(unedited(text), edits);
  try {
    const reading = isJsonText(code) ? readJson(code) : (readJs(code).at(-1) as Reading);
    return { ...within(reading, originalOffset, notice), ...about };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.message, Math.min(originalOffset(error.offset), text.length));
  }
}

export const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** `"id": 1, "name": "Ann"`, copied from the middle of an object. */
export function readFields(text: string): Reading {
  const edits = [insert(0, "{"), insert(text.length, "\n}")];
  return rewritten(
    text,
    edits,
    { label: "Fields", variant: "fields" },
    "Read as the fields of an object, without its braces.",
  );
}

/** What Pydantic prints for a model: `id=1 name='Ann'`. */
export function readKeywords(text: string): Reading {
  const edits = [insert(0, "Model("), insert(text.trimEnd().length, ")")];
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(
    /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[()[\]{}]|(?<=[^\s,]) +(?=\w+=)/g,
  )) {
    depth += Number("([{".includes(token)) - Number(")]}".includes(token));
    if (depth === 0 && token.startsWith(" ")) edits.push(insert(index, ","));
  }
  return rewritten(text, edits, { variant: "keywords" }, "Read as the fields of a Pydantic model.");
}
