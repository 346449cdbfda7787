import { LIMITS, sizeRefusal } from "../snippet/limits";
import { blankFence } from "../text/blank";
import { isStackOverflow } from "../text/overflow";
import { messageOf } from "../text/words";
import { likelyReaders, type Reader, readerFor } from "./detect";
import type { Unwrapped } from "./envelopes/envelope";
import { frontMatter, insideFence, withoutColours, withoutInvisibles, withoutPrompt } from "./envelopes/surroundings";
import { formatNamed, type InputFormat } from "./formats";
import { isJsonText, readJson } from "./formats/json";
import { readText } from "./formats/text";
import { withLikelyCause } from "./likely-cause";
import { loadReader } from "./load-reader";
import { InputError, type Reading, within } from "./reading";
import { tooDeep } from "./warnings";

/** Every reading that accounts for the whole text, likeliest first, and why the likeliest reader failed if it did. */
export type Readings = { readings: Reading[]; error?: InputError };

const HTTP =
  /^\s*((\$ )?curl(\.exe)?\s+\S|(await )?fetch\(|HTTP\/[\d.]+ \d{3}|(GET|POST|PUT|PATCH|DELETE) \S+( HTTP\/[\d.]+|\r?\n[\w-]+:))/;

function asInputError(error: unknown): InputError {
  if (error instanceof InputError) return error;
  if (isStackOverflow(error)) return tooDeep();
  if (error instanceof SyntaxError) return new InputError(messageOf(error));
  throw error;
}

async function tryReaders(readers: Reader[], text: string): Promise<Readings> {
  const found: Readings = { readings: [] };
  for (const { read, format, isQuiet } of readers) {
    try {
      const readings = [(await read()) ?? []].flat();
      found.readings.push(
        ...readings.filter(({ variant }) => !variant || !found.readings.some((known) => known.variant === variant)),
      );
      // A literal is JavaScript and nothing else.
      if (readings.some(({ isLiteral, variant }) => isLiteral && !variant)) break;
    } catch (thrown) {
      const error = asInputError(thrown);
      if (!isQuiet || error.isFinal) found.error ??= format === "js" ? withLikelyCause(error, text) : error;
      if (error.isFinal) return { readings: [], error };
    }
  }
  return found;
}

async function readInside(
  { text, toOuter, notice, format, readings: given }: Unwrapped,
  chosen?: InputFormat,
): Promise<Readings> {
  const { readings, error }: Readings = given ? { readings: given } : await gather(text, chosen ?? format);
  return {
    readings: readings.map((reading) => within(reading, toOuter, notice)),
    error: error && new InputError(error.message, toOuter(error.offset)),
  };
}

/** With a chosen format, its own reader comes first, and then the looser forms of the same format. */
function readersOf(text: string, format: InputFormat | undefined): Reader[] {
  const likely = likelyReaders(text);
  if (!format) return likely;
  const own = likely.filter((reader) => reader.format === format);
  return format === "js" || format === "env" ? [readerFor(format, text), ...own] : [readerFor(format, text, true)];
}

async function gather(text: string, format: InputFormat | undefined): Promise<Readings> {
  if (format === "text") return { readings: [readText(text, true)] };
  if ((format ?? "js") === "js" && isJsonText(text)) return { readings: [readJson(text)] };
  if (text.trim() === "" && format !== "env" && format !== "query")
    return { readings: [], error: new InputError("The input is empty. Type a value, or undefined to test that.") };
  const cleaned = withoutColours(text) ?? withoutInvisibles(text) ?? withoutPrompt(text);
  const body =
    cleaned ??
    (HTTP.test(text) ? (await loadReader("HTTP", import("./envelopes/http"))).httpBody(text) : insideFence(text));
  if (body) return readInside(body, format);
  const found = await tryReaders(readersOf(text, format), text);
  const matter = frontMatter(text);
  if (matter && (format ?? matter.format) === matter.format && (matter.format === "toml" || matter.body.trim())) {
    const { readings, error } = await readInside(matter);
    const own = readings.map((reading) => ({ ...reading, label: "Front matter", variant: "front matter" }));
    // Below front matter comes prose. A second document that is data makes the text a list of documents.
    const isData = /^(\s*#.*)*\s*([\w"'.-]+:(\s|$)|- [\w-]+:)/.test(matter.body) && found.readings.length > 0;
    if (found.readings.length > 0 && (own[0]?.kind !== "object" || /^\.\.\.$/m.test(matter.body))) return found;
    return isData ? { readings: [...found.readings, ...own] } : { readings: own, error };
  }
  const mayBeText =
    !format &&
    !/^\s*[{["'`]/.test(text) &&
    !found.error?.isFinal &&
    !found.readings.some(({ isLiteral, variant }) => isLiteral && !variant);
  return mayBeText ? { ...found, readings: [...found.readings, readText(text, false)] } : found;
}

/** Reads input text without running it. Returns, rather than throws, the reason it cannot. */
export async function gatherReadings(typed: string, formatId?: string): Promise<Readings> {
  const format = formatNamed(formatId);
  const refusal = sizeRefusal("This input", typed, LIMITS.inputBytes);
  if (refusal) return { readings: [], error: new InputError(refusal) };
  try {
    if (format === "text") return await gather(typed, format);
    // A line break takes the mark's place: a space would count as indentation in YAML.
    const text = typed.replace(/^\ufeff/, "\n");
    const hasProseBelow =
      /^\s*```/.test(text) && /\n```+[ \t]*\r?\n\s*\S/.test(text.trimStart()) && !/```\s*$/.test(text);
    return await gather(hasProseBelow ? text : blankFence(text), format);
  } catch (error) {
    return { readings: [], error: asInputError(error) };
  }
}
