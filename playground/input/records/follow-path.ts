import { placeOfKey } from "../../text/path";
import { type PayloadPlace, packingOf, stepsOfPath } from "../../text/payload";
import type { Shape } from "../choose-reading";
import { hasSomeKey } from "./find-payload";
import { type Layout, withItemsAt, withLogAt } from "./layouts";
import { labelsBefore } from "./log-labels";
import { wantedBy } from "./log-records";
import { payloadsOf, type Sample } from "./sample";

// A payload's path may lead through lists and through logs, and each of these changes what a record is.

/** `place` is the rest of the path, inside the sample's records. `logAt` is where the lines of a log were met. */
export type Followed = { sample: Sample; place: PayloadPlace; logAt?: string };

/** Reads the first records under a layout. */
type Take = (layout: Layout) => Sample;

/** The fields in which Docker, journald and the clouds keep a line that a program printed. */
const LOG_FIELD = /^(log|line|msg|@?message|MESSAGE|textPayload)$/;

function isLogAt({ values }: Sample, keys: string[]): boolean {
  const packings = payloadsOf(values, { keys, unpacks: false }).flatMap((text) => packingOf(text) ?? []);
  const prefixed = packings.filter((packing) => packing === "line").length;
  return 2 * prefixed > packings.length || (packings.length > 0 && LOG_FIELD.test(keys.at(-1) ?? ""));
}

/** If the log's values are the payloads, its first ones show which words stand before a payload. */
function innerLog(outer: Layout, path: string[], name: string | undefined, shape: Shape, take: Take): Sample {
  const wanted = wantedBy(shape, name);
  const first = take(withLogAt(outer, path, wanted));
  const hasKey = (record: unknown): boolean =>
    payloadsOf([record], { keys: path, unpacks: true }).some((payload) => hasSomeKey(payload, shape.keys ?? []));
  const labels = labelsBefore(name === undefined ? first.entries : [], hasKey);
  return labels.size > 0 ? take(withLogAt(outer, path, { ...wanted, labels })) : first;
}

export function followPath(start: Sample, at: string, shape: Shape, take: Take): Followed {
  const steps = stepsOfPath(at);
  const unpacks = !shape.kinds.includes("string") && at !== "";
  const followed: Followed = { sample: start, place: { keys: steps.at(-1) ?? [], unpacks } };
  let above = "";
  for (const keys of steps) {
    const isLast = keys === followed.place.keys;
    // A schema for a string gets the line itself.
    const mayBeLogs = isLast && !unpacks ? keys.slice(0, -1) : keys;
    const depth = mayBeLogs.findIndex((_, index) => isLogAt(followed.sample, keys.slice(0, index + 1))) + 1;
    if (depth > 0) {
      const path = keys.slice(0, depth);
      followed.sample = innerLog(followed.sample.layout, path, keys[depth], shape, take);
      followed.logAt = path.reduce(placeOfKey, above);
    }
    if (!isLast) followed.sample = take(withItemsAt(followed.sample.layout, keys));
    above = `${keys.reduce(placeOfKey, above)}[]`;
  }
  return followed;
}
