import type { Input } from "../../snippet/snippet";
import { blankFence } from "../../text/blank";
import { type PayloadPlace, packingOf } from "../../text/payload";
import type { Shape } from "../choose-reading";
import { InputError, type Reading } from "../reading";
import { LayoutFinder } from "./find-layout";
import { innerPayload, type Spot, spotsIn } from "./find-payload";
import { type Followed, followPath } from "./follow-path";
import type { Layout } from "./layouts";
import { payloadsOf, sampleOf } from "./sample";

// Decides from the start of a text whether it holds records, how they are laid out, and where their payload is.

export type RecordPlan = {
  layout: Layout;
  /** The payload's path. The empty one is the record itself. */
  at: string;
  isAtGuessed: boolean;
  place: PayloadPlace;
  /** The part of that path at which the records hold the lines of a log, if they do. */
  logAt?: string;
  /** The places that could be the payload, the likeliest first. */
  spots: Spot[];
  /** The payloads of the first records. */
  payloads: unknown[];
  /** How some of these stand in their records as strings, if they do. */
  packings: ("json" | "base64")[];
  /** Whether a log has some of them inside quotes. */
  hasQuoted: boolean;
};

/** The text without a byte-order mark, and with a Markdown fence around it blanked. */
export function recordsText(text: string): string {
  return blankFence(text.replace(/^\ufeff/, ""));
}

/** What was printed in an inner log has only now been read, and so the places inside its values are new. */
function spotsInLog({ sample, place, logAt }: Followed, keys: string[]): [all: Spot[], payload: Spot | undefined] {
  const own = spotsIn(payloadsOf(sample.values, place), keys);
  const moved = (spot: Spot): Spot => ({ ...spot, path: `${logAt}${/^[^[]/.test(spot.path) ? "." : ""}${spot.path}` });
  const payload = innerPayload(own, keys);
  return [own.map(moved), payload && moved(payload)];
}

/** Undefined if the text holds no records. `reading` is undefined if the text is only the start of a large file. */
export async function planRecords(
  input: Input,
  reading: Reading | InputError | undefined,
  shape: Shape,
): Promise<RecordPlan | undefined> {
  const text = recordsText(input.text);
  const [whole, isComplete] = [reading instanceof InputError ? undefined : reading, reading !== undefined];
  const sample = await new LayoutFinder({ ...input, text }, shape, whole, isComplete).find();
  // A text with no record that can be read gets the message for the whole.
  if (!sample || (reading instanceof InputError && sample.values.length === 0)) return undefined;
  const { keys = [] } = shape;
  const follow = (path: string): Followed =>
    followPath(sample, path, shape, (layout) => sampleOf(layout, text, [], isComplete));
  let { spots } = sample;
  let at = input.at ?? innerPayload(spots, keys)?.path ?? "";
  let followed = follow(at);
  if (followed.logAt === at) {
    const [inside, payload] = spotsInLog(followed, keys);
    spots = [...inside, ...spots.filter(({ path }) => !inside.some((spot) => spot.path === path))];
    if (input.at === undefined && payload && payload.path !== at) [at, followed] = [payload.path, follow(payload.path)];
  }
  const { place, logAt } = followed;
  const { layout, entries, values } = followed.sample;
  const written = place.unpacks ? payloadsOf(values, { ...place, unpacks: false }) : [];
  const packings = (["json", "base64"] as const).filter((packing) => written.some((one) => packingOf(one) === packing));
  const isAtGuessed = input.at === undefined && at !== "";
  const hasQuoted = entries.some(({ isQuoted }) => isQuoted);
  return { layout, at, place, logAt, spots, payloads: payloadsOf(values, place), packings, hasQuoted, isAtGuessed };
}
