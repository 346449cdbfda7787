import {
  binaryTag,
  CORE_SCHEMA,
  constructFromEvents,
  defineMappingTag,
  defineScalarTag,
  defineSequenceTag,
  EVENT_ID,
  type Event,
  mapTag,
  mergeTag,
  omapTag,
  pairsTag,
  parseEvents,
  SCALAR_STYLE,
  type Schema,
  seqTag,
  setTag,
  timestampTag,
  YAML11_SCHEMA,
  YAMLException,
} from "js-yaml";
import { LIMITS } from "../../snippet/limits";
import { applyEdits, type Edit, unedited } from "../edits";
import { InputError, kindOfValue, once, type Reading, within } from "../reading";
import { CURLY_NOTICE, tooDeep, Warnings } from "../warnings";
import { inspectYaml, yamlSpans } from "./yaml-events";

/** JavaScript objects have only strings for keys, so a list or a mapping as a key becomes its JSON. */
const plainMap: typeof mapTag = {
  ...mapTag,
  addPair: (owner, key, value) =>
    mapTag.addPair(owner, typeof key === "object" && key ? JSON.stringify(key) : key, value),
};

/** A tag that only some program knows, such as CloudFormation's `!Ref`, leaves its value as it is. */
const ANY_TAG = ["!", "tag:"].flatMap((prefix) => [
  defineScalarTag(prefix, { matchByTagPrefix: true, resolve: (source) => source, identify: () => false }),
  defineSequenceTag(prefix, { ...seqTag, matchByTagPrefix: true, finalize: undefined }),
  defineMappingTag(prefix, { ...plainMap, matchByTagPrefix: true, finalize: undefined }),
]);

const YAML_1_2: Schema = CORE_SCHEMA.withTags(
  plainMap,
  mergeTag,
  binaryTag,
  setTag,
  omapTag,
  pairsTag,
  { ...timestampTag, implicit: false },
  ANY_TAG,
);
/** Astro and gray-matter read a bare date in front matter as a Date. */
const WITH_DATES: Schema = YAML_1_2.withTags(timestampTag);
const YAML_1_1: Schema = YAML11_SCHEMA.withTags(plainMap, ANY_TAG);

function eventsOf(text: string): Event[] {
  // The parser counts a level or two more than a person would; the exact limit is checked on the events.
  return parseEvents(text, { maxDepth: LIMITS.inputDepth + 10 });
}

/** Evens out no-break spaces in indentation and after colons and dashes, but never inside a block of text. */
function plainSpacing(text: string): string {
  if (!text.includes("\u00a0")) return text;
  const evened = text.replace(/^[ \u00a0]*(?:-[ \u00a0]+)*(?:[^\s"':#][^:\r\n]*:[ \u00a0]+)?/gm, (lead) =>
    lead.replaceAll("\u00a0", " "),
  );
  const restored: Edit[] = [];
  for (const event of evened === text ? [] : eventsOf(evened)) {
    if (event.type !== EVENT_ID.SCALAR || event.style === SCALAR_STYLE.PLAIN) continue;
    const { valueStart: start, valueEnd: end, indent } = event;
    const written = text.slice(start, end);
    const indentation = new RegExp(`^[ \\u00a0]{0,${Math.max(0, indent)}}`, "gm");
    if (written.includes("\u00a0"))
      restored.push({ start, end, text: written.replace(indentation, (lead) => " ".repeat(lead.length)) });
  }
  return applyEdits(unedited(evened), restored).text;
}

/** Straightens the quotes around a whole value. */
function curlyQuoteEdits(text: string, events: Event[]): Edit[] {
  return events.flatMap((event) => {
    if (event.type !== EVENT_ID.SCALAR || event.style !== SCALAR_STYLE.PLAIN) return [];
    const [, double, single] = /^(?:“([^“”]*)”|‘([^‘]*)’)$/.exec(text.slice(event.valueStart, event.valueEnd)) ?? [];
    return (double ?? single) === undefined
      ? []
      : { start: event.valueStart, end: event.valueEnd, text: JSON.stringify(double ?? single) };
  });
}

function read(text: string, hasDates: boolean): Reading {
  const events = eventsOf(text);
  const curly = /[“‘]/.test(text) ? curlyQuoteEdits(text, events) : [];
  if (curly.length > 0) {
    const straight = applyEdits(unedited(text), curly);
    return within(read(straight.text, hasDates), straight.originalOffset, CURLY_NOTICE);
  }
  const warnings = new Warnings(text);
  const { filled, isJson } = inspectYaml(text, events, warnings);
  const isOld = /^%YAML 1\.1/m.test(text.slice(0, 1000));
  const documents = constructFromEvents(events, {
    source: text,
    schema: isOld ? YAML_1_1 : hasDates ? WITH_DATES : YAML_1_2,
    json: true,
    maxTotalMergeKeys: -1,
  });
  const values = documents.filter((_, index) => filled[index]);
  const value = values.length > 1 ? values : (values[0] ?? null);
  const root = once(() => {
    const spans = yamlSpans(text, events).filter((_, index) => filled[index]);
    const children = (): Map<string, (typeof spans)[number]> =>
      new Map(spans.map((span, index) => [String(index), span]));
    return spans.length > 1 ? { range: { start: 0, end: text.length }, children: once(children) } : spans[0];
  });
  return {
    ...{ label: "YAML", format: "yaml", kind: kindOfValue(value), root },
    // Text crosses to the sandbox several times faster than objects do.
    program: isJson && !isOld && !hasDates ? { kind: "json", text: JSON.stringify(value) } : { kind: "data", value },
    notices: [
      ...(values.length > 1 ? [`The ${values.length} YAML documents are read as one list.`] : []),
      ...(hasDates ? ["A date without quotes is read as a Date, as Astro and gray-matter read front matter."] : []),
      ...warnings.notices,
    ],
    noticesIfText: warnings.noticesIfText,
  };
}

export function readYaml(text: string, isFrontMatter = false): Reading {
  try {
    return read(
      plainSpacing(text),
      isFrontMatter && /[:,[-] *\d{4}-\d\d?-\d\d?([Tt ]\d[\d:. +Z-]*)? *([#,\]}]|$)/m.test(text),
    );
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const offset = Math.min(error.mark?.position ?? 0, text.length);
    if (/maxDepth/.test(error.reason)) throw tooDeep(offset);
    throw new InputError(`This is not valid YAML: ${error.reason}.`, offset);
  }
}
