import { blankFence } from "../text/blank";
import { isStackOverflow } from "../text/overflow";
import { messageOf } from "../text/words";
import { likelyReaders, type Reader, readerFor } from "./detect";
import type { Unwrapped } from "./envelopes/envelope";
import { httpKind } from "./envelopes/http-kind";
import {
  frontMatter,
  insideFence,
  refuseUnfoldedObject,
  withoutColours,
  withoutInvisibles,
  withoutLinePrefixes,
  withoutPrompt,
} from "./envelopes/surroundings";
import { type InputFormat, rereaderOf } from "./formats";
import { isJsonText, readJson, refuseBrokenJson } from "./formats/json";
import { readText } from "./formats/text";
import { withLikelyCause } from "./likely-cause";
import { loadReader } from "./load-reader";
import { InputError, type Reading, type Readings, within } from "./reading";
import { tooDeep } from "./warnings";

// Reads a text that is not plain JSON.

/** How a string starts that only YAML would write so. */
const YAML_STRING = /^(#.*\n|\s)*(---|%YAML|[!&"']|[|>][-+\d]*[ \t]*(#|\r?\n))/;

function asInputError(error: unknown): InputError {
  if (error instanceof InputError) return error;
  if (isStackOverflow(error)) return tooDeep();
  if (error instanceof SyntaxError) return new InputError(messageOf(error));
  throw error;
}

function withReread(found: Readings, format: InputFormat, reread: () => Reading[] | undefined): Readings | undefined {
  const others = found.readings.filter((reading) => reading.format !== format);
  try {
    const better = reread();
    return better && { readings: [...better, ...others] };
  } catch (error) {
    return { readings: others, error: asInputError(error) };
  }
}

async function tryReaders(readers: Reader[], text: string): Promise<Readings> {
  const found: Readings = { readings: [] };
  for (const { read, format, isQuiet } of readers) {
    const reread = await rereaderOf(format, text);
    if (reread) found.forKeys = (keys) => withReread(found, format, () => reread(keys));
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

function movedOut({ readings, error, forKeys }: Readings, envelope: Unwrapped): Readings {
  const { toOuter, notice } = envelope;
  return {
    readings: readings.map((reading) => within(reading, toOuter, notice)),
    error: error && new InputError(error.message, toOuter(error.offset)),
    forKeys(keys) {
      const better = forKeys?.(keys);
      return better && movedOut(better, envelope);
    },
  };
}

async function readInside(envelope: Unwrapped, chosen?: InputFormat): Promise<Readings> {
  const { text, format, readings } = envelope;
  const refused = (error: unknown): Readings => ({ readings: [], error: asInputError(error) });
  return movedOut(readings ? { readings } : await gather(text, chosen ?? format).catch(refused), envelope);
}

/** The bodies of several requests are readings of one text, among which the schema's keys choose. */
async function readBodies([first, ...later]: [Unwrapped, ...Unwrapped[]], chosen?: InputFormat): Promise<Readings> {
  const found = await readInside(first, chosen);
  for (const [index, body] of found.readings.length > 0 ? later.entries() : []) {
    const [reading] = (await readInside(body, chosen)).readings;
    if (reading)
      found.readings.push({ ...reading, label: `${reading.label}, body ${index + 2}`, variant: `body ${index + 2}` });
  }
  return found;
}

async function readFrontMatter(matter: Unwrapped): Promise<Readings> {
  if (matter.format !== "yaml") return readInside(matter);
  const read = async (): Promise<Reading> =>
    (await loadReader("YAML", import("./formats/yaml"))).readYaml(matter.text, true);
  return movedOut(await tryReaders([{ format: "yaml", read }], matter.text), matter);
}

/** With a chosen format, its own reader comes first, and then the looser forms of the same format. */
function readersOf(text: string, format: InputFormat | undefined): Reader[] {
  const likely = likelyReaders(text);
  if (!format) return likely;
  const own = likely.filter((reader) => reader.format === format);
  return format === "js" || format === "env" ? [readerFor(format, text), ...own] : [readerFor(format, text, true)];
}

/** `isNoJson`: the caller has tried that already, which for a long text takes a while. */
async function gather(text: string, format: InputFormat | undefined, isNoJson = false): Promise<Readings> {
  if (format === "text") return { readings: [readText(text, true)] };
  if ((format ?? "js") === "js" && !isNoJson && isJsonText(text)) return { readings: [readJson(text)] };
  if (text.trim() === "" && format !== "env" && format !== "query")
    return { readings: [], error: new InputError("The input is empty. Type a value, or undefined to test that.") };
  const cleaned = withoutColours(text) ?? withoutInvisibles(text) ?? withoutPrompt(text);
  if (cleaned) return readInside(cleaned, format);
  const http = httpKind(text);
  const [first, ...later] = http ? (await loadReader("HTTP", import("./envelopes/http"))).httpBodies(text, http) : [];
  if (first) return readBodies([first, ...later], format);
  const mayBeJs = (format ?? "js") === "js";
  const body = insideFence(text) ?? (mayBeJs ? withoutLinePrefixes(text) : undefined);
  if (body) return readInside(body, format);
  if (mayBeJs) refuseBrokenJson(text);
  if (!format) refuseUnfoldedObject(text);
  const found = await tryReaders(readersOf(text, format), text);
  const matter = frontMatter(text);
  if (matter && (format ?? matter.format) === matter.format) {
    const { readings, error } = await readFrontMatter(matter);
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
  if (!mayBeText) return found;
  // Most prose is one string in YAML too, but without its headings and its line breaks.
  const isProse =
    found.readings.some(({ format, kind }) => format === "yaml" && kind === "string") && !YAML_STRING.test(text);
  const asText = readText(text, false);
  return { ...found, readings: isProse ? [asText, ...found.readings] : [...found.readings, asText] };
}

export async function readAnyText(typed: string, format: InputFormat | undefined): Promise<Readings> {
  try {
    if (format === "text") return await gather(typed, format);
    // A line break takes the mark's place: a space would count as indentation in YAML.
    const text = typed.replace(/^\ufeff/, "\n");
    const hasProseBelow =
      /^\s*```/.test(text) && /\n```+[ \t]*\r?\n\s*\S/.test(text.trimStart()) && !/```\s*$/.test(text);
    const body = hasProseBelow ? text : blankFence(text);
    return await gather(body, format, body === typed);
  } catch (error) {
    return { readings: [], error: asInputError(error) };
  }
}
