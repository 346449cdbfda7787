import type { Edit } from "../../input/edits";
import { type Reading, spotAt } from "../../input/reading";
import type { CandidateFix } from "../../report/verdict/replies";
import { isIdentifier } from "../../text/path";

function writeValue(json: string, old: string, { format }: Reading): string {
  const value: unknown = JSON.parse(json);
  if (format === "query") return encodeURIComponent(String(value));
  if (typeof value !== "string") return json;
  const isBare = !/^["']/.test(old) && format !== "js" && format !== "jsonl" && !/: | #|^[\d.]+$|\n/.test(value);
  return isBare ? value : old.startsWith("'") && !/['\\\n]/.test(value) ? `'${value}'` : json;
}

/** The edit to an input's text that a fix asks for, written in the input's own format. */
export function inputEdit(
  text: string,
  reading: Reading,
  { path, value, key }: NonNullable<CandidateFix["input"]>,
): Edit | undefined {
  const root = reading.root();
  const { spot, exact } = root ? spotAt(root, path) : { spot: undefined, exact: false };
  if (!root || !spot || !exact) return undefined;
  const old = text.slice(spot.range.start, spot.range.end);
  if (value !== undefined) return { ...spot.range, text: writeValue(value, old, reading) };
  if (key === undefined) {
    const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", spot.range.start) + 1))?.[0] ?? "";
    return { ...root.range, text: old.replaceAll(`\n${indent}`, "\n") };
  }
  if (!spot.key) return undefined;
  const [quote = reading.format === "js" && !isIdentifier(key) ? '"' : ""] =
    /^["']/.exec(text.slice(spot.key.start)) ?? [];
  return { ...spot.key, text: quote === '"' ? JSON.stringify(key) : quote + key + quote };
}
