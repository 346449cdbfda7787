import type { Input } from "../../snippet/snippet";
import { blankFence } from "../../text/blank";
import { type Packing, type PayloadPlace, packingOf, stepsOfPath } from "../../text/payload";
import type { Shape } from "../choose-reading";
import { InputError, type Reading } from "../reading";
import { LayoutFinder } from "./find-layout";
import { innerPayload, type Spot } from "./find-payload";
import { type Layout, withItemsAt } from "./layouts";
import { payloadsOf, sampleOf } from "./sample";

// Decides from the start of a text whether it holds records, how they are laid out, and where their payload is.

export type RecordPlan = {
  layout: Layout;
  /** The payload's path. The empty one is the record itself. */
  at: string;
  isAtGuessed: boolean;
  place: PayloadPlace;
  /** The places that could be the payload, the likeliest first. */
  spots: Spot[];
  /** The payloads of the first records. */
  payloads: unknown[];
  /** How some of these stand in their records as strings, if they do. */
  packings: Packing[];
};

/** The fields in which Docker, journald and the clouds keep a line that a program printed. */
const LOG_FIELD = /^(log|line|msg|@?message|MESSAGE|textPayload)$/;

/** The text without a byte-order mark, and with a Markdown fence around it blanked. */
export function recordsText(text: string): string {
  return blankFence(text.replace(/^\ufeff/, ""));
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
  const { spots } = sample;
  const at = input.at ?? innerPayload(spots, shape.keys ?? [])?.path ?? "";
  const lists = stepsOfPath(at);
  const keys = lists.pop() ?? [];
  const layout = lists.reduce(withItemsAt, sample.layout);
  const { values } = lists.length > 0 ? sampleOf(layout, text, [], isComplete) : sample;
  const unpacks = !shape.kinds.includes("string") && at !== "";
  const written = unpacks ? payloadsOf(values, { keys, unpacks: false }) : [];
  const all = written.flatMap((payload) => packingOf(payload) ?? []);
  const prefixed = all.filter((packing) => packing === "line").length;
  const isLog = 2 * prefixed > all.length || (all.length > 0 && LOG_FIELD.test(keys.at(-1) ?? ""));
  const packings = [...new Set(all)].filter((packing) => isLog || packing !== "line");
  const place = { keys, unpacks, isLog };
  const isAtGuessed = input.at === undefined && at !== "";
  return { layout, at, place, spots, payloads: payloadsOf(values, place), packings, isAtGuessed };
}
