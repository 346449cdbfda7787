import type { Input } from "../../snippet/snippet";
import type { Shape } from "../choose-reading";
import { looksLikeJsonLines } from "../formats/json";
import { InputError, type Reading, topKeys } from "../reading";

/** Two lines that are not indented and have a bracket or a delimiter. Half-typed JSON has one at most. */
const HAS_ROWS = /^(?:\{|[^\s}\]][^\r\n]*?(?:[{,;\t|=]|\[$))/gm;
/** Some loggers indent their lines. In YAML and in code, a colon, a dash or another sign would stand before the brace. */
const HAS_INDENTED_ROWS = /^[ \t]+[^\s{]+(?: +[^\s{]+){0,40}(?<![-:=,>]) +"?\{/gm;
const HEAD_LENGTH = 50_000;

/** pino-pretty prints each value indented below its line, behind a name that then comes again and again. */
function hasNamedBlocks(head: string): boolean {
  const names = Array.from(head.matchAll(/^[ \t]+([\w$-]+): \{/gm), ([, name]) => name);
  return new Set(names).size < names.length;
}

export function asksForRecords({ each, at }: Input): boolean {
  return each ?? at !== undefined;
}

/** A schema for a list still gets the whole list. */
export function takesWhole({ kinds }: Shape): boolean {
  return kinds.includes("array") || kinds.includes("any");
}

export function isLogged({ variant }: Reading): boolean {
  return variant?.startsWith("logged") === true;
}

/** A quick test, which spares most inputs the download of the code that reads records. */
export function mayHoldRecords(input: Input, reading: Reading | InputError, shape: Shape): boolean {
  if (input.each !== undefined || input.at !== undefined) return asksForRecords(input);
  if (shape.kinds.includes("any") || shape.kinds.length === 0) return false;
  // The values in a log do not make one list, so a schema for a list describes each of them.
  if (takesWhole(shape) && (reading instanceof InputError || !isLogged(reading))) return false;
  const { text, format, variant } = input;
  const head = text.slice(0, HEAD_LENGTH);
  const count = (pattern: RegExp): number => head.match(pattern)?.length ?? 0;
  const hasRows = (): boolean => count(HAS_ROWS) + (/^\s*[{["]/.test(head) ? 0 : count(HAS_INDENTED_ROWS)) > 1;
  // A long text may start with thousands of lines that hold no value.
  const mayBeLog = (): boolean =>
    hasRows() || hasNamedBlocks(head) || (text.length > HEAD_LENGTH && !/^\s*[{["]/.test(head));
  if (reading instanceof InputError)
    return /^(jsonl|csv)$/.test(format ?? "") || looksLikeJsonLines(text) || mayBeLog();
  if (reading.kind === "array" && (/^(jsonl|csv|env)$/.test(reading.format) || reading.variant === "several"))
    return true;
  // A link that names one reading means that one.
  if (variant !== undefined || shape.kinds.includes("string")) return false;
  if (isLogged(reading)) return mayBeLog() || count(/^[ \t]+[^\s{][^{\n]*\{.*\}/gm) > 1;
  // The lines of a psql table make one long string in YAML.
  if (reading.kind === "string") return format === undefined && reading.format === "yaml" && text.includes("|");
  // A log can pass for YAML or for a .env file, but it does not then have the schema's keys.
  const isStray = (): boolean => !topKeys(reading)?.some((key) => shape.keys?.includes(key));
  return format === undefined && reading.format !== "js" && reading.kind !== "array" && hasRows() && isStray();
}
