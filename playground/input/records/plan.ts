import type { Input } from "../../snippet/snippet";
import { blankFence } from "../../text/blank";
import { type Packing, type PayloadPlace, packingOf, stepsOfPath } from "../../text/payload";
import type { Shape } from "../choose-reading";
import { InputError, type Reading } from "../reading";
import { LayoutFinder } from "./find-layout";
import { innerPayload, type Spot } from "./find-payload";
import { type Layout, withItemsAt, withLogAt } from "./layouts";
import { labelsBefore } from "./log-labels";
import { payloadsOf, type Sample, sampleOf } from "./sample";

// Decides from the start of a text whether it holds records, how they are laid out, and where their payload is.

export type RecordPlan = {
  layout: Layout;
  /** The payload's path. The empty one is the record itself. */
  at: string;
  isAtGuessed: boolean;
  place: PayloadPlace;
  /** The strings at the path are the lines of a log. */
  isLog: boolean;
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

/** The log whose lines are at a place in the records. Its first values show which words stand before a payload. */
function innerLog(outer: Layout, place: PayloadPlace, { keys = [] }: Shape, take: (layout: Layout) => Sample): Sample {
  const wanted = { keys, takesLists: false };
  const first = take(withLogAt(outer, place.keys, wanted));
  const hasKey = (record: unknown): boolean =>
    payloadsOf([record], place).some((payload) => keys.some((key) => key in Object(payload)));
  const labels = labelsBefore(first.entries, hasKey);
  return labels.size > 0 ? take(withLogAt(outer, place.keys, { ...wanted, labels })) : first;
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
  const outer = lists.reduce(withItemsAt, sample.layout);
  const take = (layout: Layout): Sample => sampleOf(layout, text, [], isComplete);
  const { values } = lists.length > 0 ? take(outer) : sample;
  const unpacks = !shape.kinds.includes("string") && at !== "";
  const written = unpacks ? payloadsOf(values, { keys, unpacks: false }) : [];
  const all = written.flatMap((payload) => packingOf(payload) ?? []);
  const prefixed = all.filter((packing) => packing === "line").length;
  const isLog = 2 * prefixed > all.length || (all.length > 0 && LOG_FIELD.test(keys.at(-1) ?? ""));
  const packings = [...new Set(all)].filter((packing) => isLog || packing !== "line");
  const place = { keys, unpacks };
  const isAtGuessed = input.at === undefined && at !== "";
  const { layout, values: read } = isLog ? innerLog(outer, place, shape, take) : { layout: outer, values };
  return { layout, at, place, isLog, spots, payloads: payloadsOf(read, place), packings, isAtGuessed };
}
