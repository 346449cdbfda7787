import { jsonSpan, skipSpace, splitAtCut } from "../../input/formats/json-scan";
import { locate } from "../../input/reading";
import { type Entry, positionInText, valueOfEntry } from "../../input/records/entry";
import type { RecordPlan } from "../../input/records/plan";
import { diagnose } from "../../input/syntax-errors";
import type { Issue } from "../../report/verdict/replies";
import { positionAt, type Range } from "../../text/position";

/** The issue with its place in the whole text. `range` counts from the start of the record. */
function at(issue: Issue, entry: Entry, { start, end }: Range): Issue {
  return {
    ...issue,
    ...positionInText(entry, positionAt(entry.source, start)),
    ranges: [{ start: entry.offset + start, end: entry.offset + end }],
  };
}

/** The place is exact if the record is written as JSON, and is otherwise the whole record. */
export function placeIssue(issue: Issue, entry: Entry, { place }: RecordPlan): Issue {
  const { json, jsonStart, source } = entry;
  if (json === undefined || jsonStart === undefined) return at(issue, entry, { start: 0, end: source.length });
  const root = jsonSpan(json, { start: skipSpace(json, 0), end: json.length });
  const [{ start, end }] = locate(root, [...place.keys, ...issue.path], issue.keys) as [Range];
  return at(issue, entry, { start: jsonStart + start, end: jsonStart + end });
}

function whyUnreadable(entry: Entry, { at: path }: RecordPlan): string {
  if (entry.problem) return entry.problem;
  if (valueOfEntry(entry))
    return `The JSON inside the string at or above ${path} is broken, and may have been cut off.`;
  const json = entry.json ?? "";
  if (/^\s*[{[]/.test(json) && splitAtCut(json)) return "This record ends too early; it may have been cut off.";
  return `This is not JSON. ${(/^\s*[{["]/.test(json) && diagnose(json)?.message) || ""}`.trim();
}

/** A record that got no verdict, or hung, as an issue whose code is the kind of its cause. */
export function problemIssue(code: "unreadable" | "skipped" | "timeout", entry: Entry, plan: RecordPlan): Issue {
  const messages = {
    unreadable: () => whyUnreadable(entry, plan),
    skipped: () =>
      plan.at
        ? `There is ${plan.logAt ? "no value" : "nothing"} at ${plan.at}.`
        : "This line holds no value for the schema.",
    timeout: () =>
      "It did not finish. Look for an endless loop, a slow regular expression or a promise that never settles.",
  };
  return at({ code, path: [], message: messages[code]() }, entry, { start: 0, end: entry.source.length });
}
