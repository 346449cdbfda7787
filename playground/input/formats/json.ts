import type { Range } from "../../text/position";
import { InputError, once, type Reading } from "../reading";
import { diagnose } from "../syntax-errors";
import { Warnings } from "../warnings";
import { endOfValue, inspectJson, jsonSpan, skipSpace } from "./json-scan";

const KINDS: Record<string, Reading["kind"]> = { "{": "object", "[": "array", '"': "string" };

export function isJsonText(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** `text` must be JSON. */
export function readJson(text: string): Reading {
  const warnings = new Warnings(text);
  const range = { start: skipSpace(text, 0), end: text.trimEnd().length };
  inspectJson(text, range, warnings);
  return {
    ...{ label: "JSON", format: "js", isJson: true, kind: KINDS[text.charAt(range.start)] ?? "other" },
    program: { kind: "json", text },
    notices: warnings.notices,
    root: once(() => jsonSpan(text, range)),
  };
}

/** A whole JSON value, and then on a new line, or hard against it, the start of another. */
export function looksLikeJsonLines(text: string): boolean {
  const start = skipSpace(text, 0);
  const end = endOfValue(text, start);
  const rest = text.slice(end, end + 1000);
  const follows = /[{[]/.test(text.charAt(start)) ? /^(\s*[\r\n]\s*[{[]|\s*\{)/ : /^[ \t]*[\r\n]\s*["\d{[tfn-]/;
  return follows.test(rest) && isJsonText(text.slice(start, end));
}

/** JSON values one after another: JSON Lines, or what `jq` prints. */
export function readJsonLines(text: string): Reading {
  const warnings = new Warnings(text);
  const ranges: Range[] = [];
  for (let start = skipSpace(text, 0); start < text.length; start = skipSpace(text, ranges.at(-1)?.end ?? 0)) {
    const range = { start, end: endOfValue(text, start) };
    const value = text.slice(start, range.end);
    if (!isJsonText(value)) {
      const { message, offset } = diagnose(value.split(/\r?\n(?=[{[])/, 1)[0] ?? "") ?? new InputError("");
      throw new InputError(`This line is not JSON. ${message}`.trim(), start + offset);
    }
    inspectJson(text, range, warnings);
    ranges.push(range);
  }
  return {
    ...{ label: "JSON Lines", format: "jsonl", kind: "array" },
    program: { kind: "json", text: `[${ranges.map(({ start, end }) => text.slice(start, end)).join(",")}]` },
    notices: warnings.notices,
    root: once(() => ({
      range: { start: 0, end: text.length },
      children: once(() => new Map(ranges.map((range, index) => [String(index), jsonSpan(text, range)]))),
    })),
  };
}
