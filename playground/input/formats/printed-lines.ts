import { shorten } from "../../text/words";
import { applyEdits, type Edit, unedited } from "../edits";
import { InputError, type Reading, within } from "../reading";
import { readJs } from "./js";
import { isJsonText, readJson } from "./json";

// Values that are JavaScript once something has been put around them or taken from before them.

function rewritten(text: string, edits: Edit[], about: Partial<Reading>, notice: string): Reading {
  const { text: code, originalOffset } = applyEdits(unedited(text), edits);
  try {
    const reading = isJsonText(code) ? readJson(code) : (readJs(code).at(-1) as Reading);
    return { ...within(reading, originalOffset, notice), ...about };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.message, Math.min(originalOffset(error.offset), text.length));
  }
}

const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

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

/** Where the value may start in a line such as `[12:00:01] INFO payload {"a":1}`, likeliest first. */
export function valueStarts(text: string): number[] {
  const [line = ""] =
    text
      .slice(0, 2000)
      .trimEnd()
      .match(/^\s*.*(\r?\n\s*[{[])?/) ?? [];
  const starts = Array.from(line.matchAll(/\{|\[(?!\w*\])|\[(?=.*\]\s*$)/g), ({ index }) => index);
  // Past a brace, or a bracket that was never closed, the text is inside a value, and cutting there would hide that it is broken.
  const isPrefix = (prefix: string): boolean =>
    /[\p{L}\p{N}]/u.test(prefix) && !/[{}]|\[[^\]]*$|^\s*(["'(]|\[\s*[["'])/.test(prefix) && !/\w\($/.test(prefix);
  return /[}\]][\s;]*$/.test(text.slice(-50))
    ? starts.filter((start) => isPrefix(text.slice(0, start))).slice(0, 4)
    : [];
}

export function readAfterPrefix(text: string, start: number): Reading {
  const prefix = text.slice(0, start).trim();

  const edits = [{ start: 0, end: start, text: text.slice(0, start).replace(/[^\r\n]/g, "") }];
  return rewritten(
    text,
    edits,
    { label: "Log line", variant: "logged" },
    `Only the value after ${JSON.stringify(shorten(prefix, 40))} was read.`,
  );
}
