import { placeOfKey } from "../../text/path";
import { unpacked } from "../../text/payload";
import { keysWritten } from "./log-labels";

// Looks for the part of a record that the schema describes. It goes by keys, and never by a verdict.

/** A place at which some of the records hold an object. */
export type Spot = {
  path: string;
  keys: Set<string>;
  /** How many of the schema's keys were seen there, and in how many records there was one. */
  known: number;
  fitting: number;
  /** The same keys, counted once for each record that has them. */
  hits: number;
};

const MOST = { depth: 6, spots: 500, items: 3 };
/** A place that has this share of the best one's keys is about as likely. */
const NEARLY = 0.65;

/** A logger's own fields, which a record has even if the schema's keys of the same names are further in. */
const LOGGER_KEY = /^(level|message|msg|time|timestamp|name|service|pid|hostname)$/;

function likelihoodOfName(path: string): number {
  if (/\b(res|resp|response|result|output)\b/i.test(path)) return -1;
  return Number(/req|body|payload|input/i.test(path));
}

/** A field on a line by itself, as in a value that is printed over several. */
const PRINTED_FIELD = /^[ \t]+["']?[\w$-]+["']?: /;

/** Of a value in a string that is printed or cut off, only the keys are known, and not whether they are in a list. */
function printedKeys(text: string): object {
  return Object.fromEntries([...keysWritten(text)].flatMap((key) => [key, `[]${key}`]).map((key) => [key, 0]));
}

function objectIn(value: unknown): object | undefined {
  if (typeof value === "string" && PRINTED_FIELD.test(value)) return printedKeys(value);
  try {
    const inner = unpacked(value);
    return typeof inner === "object" && inner !== null ? inner : undefined;
  } catch {
    return printedKeys(value as string);
  }
}

/** As in a schema's shape, the keys of a list's items have `[]` in front. */
function keysOf(object: object): string[] {
  return Array.isArray(object) ? Object.keys(objectIn(object[0]) ?? {}).map((key) => `[]${key}`) : Object.keys(object);
}

export function hasSomeKey(value: unknown, wanted: string[]): boolean {
  return keysOf(Object(value)).some((key) => wanted.includes(key));
}

/** Every place with an object or a list, the likeliest payload first. */
export function spotsIn(records: unknown[], wanted: string[]): Spot[] {
  const isWanted = new Set(wanted);
  const spots = new Map<string, Spot>();
  const placesAbove = new Map<Spot, Spot[]>();
  const inEnvelope = new Set<Spot>();
  const visit = (value: unknown, path: string, above: Spot[], hitsAbove: number): void => {
    const object = objectIn(value);
    if (!object || above.length > MOST.depth || (spots.size >= MOST.spots && !spots.has(path))) return;
    const isList = Array.isArray(object);
    const keys = keysOf(object);
    const spot = spots.get(path) ?? { path, keys: new Set(), known: 0, fitting: 0, hits: 0 };
    spots.set(path, spot);
    for (const key of keys) spot.keys.add(key);
    const hits = keys.filter((key) => isWanted.has(key)).length;
    spot.fitting += Number(hits > 0);
    spot.hits += hits;
    placesAbove.set(spot, above);
    if (hits > 0 && hitsAbove > 0) inEnvelope.add(spot);
    const aboveParts = [...above, spot];
    const visitPart = (part: unknown, at: string): void => visit(part, at, aboveParts, hitsAbove + hits);
    for (const item of isList ? object.slice(0, MOST.items) : []) visitPart(item, `${path}[]`);
    for (const [key, inner] of isList ? [] : Object.entries(object)) visitPart(inner, placeOfKey(path, key));
  };
  for (const record of records) visit(record, "", [], 0);
  for (const spot of spots.values()) spot.known = wanted.filter((key) => spot.keys.has(key)).length;
  const most = Math.max(0, ...Array.from(spots.values(), ({ known }) => known));
  const isNear = ({ known }: Spot): number => Number(known > 0 && known >= most * NEARLY);
  // If most records have the keys further out, the few that have them only here are payloads wrapped by mistake.
  const isMistake = (spot: Spot): number =>
    Number(
      !inEnvelope.has(spot) && placesAbove.get(spot)?.some((outer) => isNear(outer) && outer.fitting > spot.fitting),
    );
  return [...spots.values()].sort(
    (a, b) =>
      isNear(b) - isNear(a) ||
      (isNear(a) && isMistake(a) - isMistake(b)) ||
      (isNear(a) && likelihoodOfName(b.path) - likelihoodOfName(a.path)) ||
      b.known - a.known ||
      b.hits - a.hits,
  );
}

/** The other places that could as well be the payload. */
export function rivalsOf(spots: Spot[], at: string): Spot[] {
  const own = spots.find(({ path }) => path === at)?.known ?? 0;
  // Something inside a record that fits is more likely a part of it.
  return spots.filter(({ path, known }) => path !== at && known > 0 && known >= own * (at ? NEARLY : 1));
}

/**
 * The payload's place, if it is clearly not the record itself. A record that lacks some keys is more likely the fault than a
 * sign to look further in, and one shared key such as `id` is chance.
 */
export function innerPayload(spots: Spot[], wanted: string[]): Spot | undefined {
  const { known = 0, hits = 0, keys } = spots.find(({ path }) => path === "") ?? {};
  const telling = wanted.filter((key) => !LOGGER_KEY.test(key));
  const isTelling = (own: Set<string>): boolean => telling.some((key) => own.has(key));
  const wrapped =
    keys?.has("level") && !isTelling(keys) && spots.find((spot) => spot.known > 1 && isTelling(spot.keys));
  if (wrapped) return wrapped;
  const [best] = spots;
  const isBetter = best && (best.known >= 2 * known || (best.known >= known && best.hits >= 2 * hits));
  const isClear = isBetter && best.known >= (wanted.length > 3 ? 2 : 1);
  // A line that is a list may be the very fault, so its items are only offered.
  return isClear && !best.path.startsWith("[]") ? best : undefined;
}
