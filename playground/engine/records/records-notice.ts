import { rivalsOf } from "../../input/records/find-payload";
import type { RecordPlan } from "../../input/records/plan";
import { listOf } from "../../text/words";
import type { ReadInput } from "../read-input";
import type { Notice } from "../run-report";

const OTHER_PATHS = 2;
const PACKINGS = { json: "JSON", base64: "JSON in base64" } as const;

/** Says what was assumed in reading an input as records, and offers the other ways. */
export function recordsNotice({ input }: ReadInput, plan: RecordPlan): Notice[] {
  const { at, isAtGuessed, spots, packings, hasQuoted, logAt } = plan;
  const isGuessed = input.each === undefined && input.at === undefined;
  const rivals =
    input.at === undefined
      ? rivalsOf(spots, at)
          .slice(0, OTHER_PATHS)
          .map(({ path }) => path)
      : [];
  const sentences = [
    isGuessed && "The records were checked one by one.",
    isAtGuessed && `The payload was taken from ${at}, going by its keys.`,
    rivals.length > 0 &&
      `${isAtGuessed ? "It" : "The payload"} could also be ${rivals[0] ? `at ${rivals[0]}` : "the whole record"}.`,
    logAt && `The text at ${logAt} was read as the lines of a log.`,
    packings.length > 0 &&
      logAt !== at &&
      `The text at ${at} was read as ${listOf(packings.map((packing) => PACKINGS[packing]))}.`,
    hasQuoted && "Where a value stands in quotes, the JSON inside them was checked.",
  ].filter(Boolean);
  const actions = [
    ...rivals.map((path) => ({ label: `Check ${path || "whole records"}`, input: { at: path } })),
    ...(isGuessed && !input.large ? [{ label: "Check as one value", input: { each: false } }] : []),
  ];
  return sentences.length > 0 ? [{ kind: "records", text: sentences.join(" "), actions }] : [];
}

/** Says that the payload's path leads nowhere, and where it might. */
export function nothingAt({ at, spots }: RecordPlan): string {
  const others = spots.flatMap(({ path }) => path || []).slice(0, 5);
  const advice = others.length > 0 ? ` The first records have objects at ${others.join(", ")}.` : "";
  return `No record has anything at ${at}.${advice}`;
}
