import { parse as parseEnv } from "dotenv";
import { InputError, once, type Reading, type Spot } from "./reading";
import { Warnings } from "./warnings";

// The two formats made of `key=value` pairs. Their parsers give no positions, so each pair is found here
// and handed to the parser on its own.

function pairSpot(start: number, keyLength: number, valueStart: number, end: number): Spot {
  const key = { start, end: start + keyLength };
  return { key, range: end > valueStart ? { start: valueStart, end } : key };
}

function readingOf(
  label: string,
  text: string,
  values: Map<string, unknown>,
  spots: Map<string, Spot>,
  notices: string[],
): Reading {
  const root = once((): Spot => ({ range: { start: 0, end: text.trimEnd().length }, children: () => spots }));
  return { label, program: { kind: "json", text: JSON.stringify(Object.fromEntries(values)) }, notices, root };
}

/** A comment, a blank line, or one assignment, whose quoted value may span lines. */
const ENV_ENTRY =
  /([^\S\r\n]*(?:export[^\S\r\n]+)?)(?:([\w.-]+)([^\S\r\n]*=[^\S\r\n]*)((?:"(?:\\.|[^"\\])*"|'[^']*'|`[^`]*`)?[^\r\n]*)|#[^\r\n]*)?(?:\r\n|\r|\n|$)/y;

export function readEnv(text: string): Reading {
  const warnings = new Warnings(text);
  const values = new Map<string, unknown>();
  const spots = new Map<string, Spot>();
  const seen = new Set<string>();
  for (let at = 0; at < text.length; at = ENV_ENTRY.lastIndex) {
    ENV_ENTRY.lastIndex = at;
    const match = ENV_ENTRY.exec(text);
    if (!match) throw new InputError("This line of the .env file is not NAME=value.", at);
    const [, lead = "", key, equals = "", written = ""] = match;
    if (key === undefined) continue;
    const valueStart = at + lead.length + key.length + equals.length;
    const [quote] = /^["'`]/.exec(written) ?? [];
    if (quote && written.lastIndexOf(quote) === 0)
      throw new InputError(`The quote that opens the value of ${key} is never closed.`, valueStart);
    warnings.key(seen, key, at);
    values.set(
      key,
      warnings.withoutCurlyQuotes(written.replace(/\s*(#[^”’]*)?$/, "")) ?? parseEnv(`VALUE=${written}`).VALUE,
    );
    spots.set(key, pairSpot(at + lead.length, key.length, valueStart, valueStart + written.length));
  }
  return readingOf(".env", text, values, spots, warnings.notices);
}

/** A repeated key, or one that ends in `[]`, gives a list. */
export function readQuery(text: string): Reading {
  const lead = /^\s*(?:(?:[a-z]+:\/\/|\/)[^?\s]*)?\??/i.exec(text)?.[0] ?? "";
  const query = text.slice(lead.length).replace(/#.*$/s, "").trimEnd();
  const pairs = new Map<string, { list: boolean; items: { value: string; spot: Spot }[] }>();
  const notices = new Set<string>();
  for (const { 0: pair, index } of query.matchAll(/[^&]+/g)) {
    const [[name, value] = ["", ""]] = new URLSearchParams(`&${pair}`);
    const key = name.replace(/\[\]$/, "");
    if (/\[.+\]/.test(key))
      notices.add("Brackets in a key are kept as written, as URLSearchParams does. They do not nest.");
    if (pair.includes("+")) notices.add("In a query string, + is read as a space. Write %2B for a plus sign.");
    const start = lead.length + index;
    const keyLength = pair.includes("=") ? pair.indexOf("=") : pair.length;
    const entry = pairs.get(key) ?? { list: key !== name, items: [] };
    entry.items.push({ value, spot: pairSpot(start, keyLength, start + keyLength + 1, start + pair.length) });
    pairs.set(key, entry);
  }
  const values = new Map<string, unknown>();
  const spots = new Map<string, Spot>();
  for (const [key, { list, items }] of pairs) {
    const [first] = items as [(typeof items)[number]];
    const isList = list || items.length > 1;
    values.set(key, isList ? items.map(({ value }) => value) : first.value);
    spots.set(
      key,
      isList
        ? { ...first.spot, children: once(() => new Map(items.map(({ spot }, index) => [String(index), spot]))) }
        : first.spot,
    );
  }
  return readingOf("Query string", text, values, spots, [...notices]);
}
