import { unlessItFails } from "../report/explain/unless-it-fails";
import { isObject, valueAt } from "../report/values/containers";
import { foldedPath, type Path } from "../text/path";
import type { Issue } from "../zod/adapter";

// A cause is the issues that one rule raised at one path, whatever their positions in lists.

/** Quoted text, and words with a digit in them. */
const LIKELY_DATA = /"[^"]*"|`[^`]*`|(?<!\w)'[^']*'|\S*\d\S*/g;

/** A message without the data that it repeats, so that "No item A1" and "No item B2" are seen to be one rule's. */
function wordingOf({ code, message }: Issue, value: unknown): string {
  // A missing key and a number sent as text break the same rule, but are different mistakes.
  if (code === "invalid_type") return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  const repeated = isObject(value) ? "" : String(value);
  const words = repeated ? message.replaceAll(repeated, "…") : message;
  return code === "custom" ? words.replace(LIKELY_DATA, "…") : words;
}

function grouped(positions: Iterable<number>, keyOf: (position: number) => string): number[][] {
  const groups = new Map<string, number[]>();
  for (const position of positions) {
    const key = keyOf(position);
    const group = groups.get(key);
    if (group) group.push(position);
    else groups.set(key, [position]);
  }
  return [...groups.values()];
}

/** The positions of each cause's issues. Causes come in the order of their first issues. */
export function groupByCause(issues: Issue[], input: unknown): number[][] {
  const at = (position: number): Issue => issues[position] as Issue;
  const wordings = new Map<string, string>();
  // Worked out once for each message, so that equal messages are never parted by their values.
  const wording = (issue: Issue): string => {
    const known = wordings.get(issue.message) ?? unlessItFails(() => wordingOf(issue, valueAt(input, issue.path)));
    wordings.set(issue.message, known ?? issue.message);
    return known ?? issue.message;
  };
  const holdsTwoRules = (group: number[]): boolean => {
    if (at(group[0] as number).rule !== undefined) return false;
    const messages = new Map<string, string>();
    const differs = (path: Path, message: string): boolean => {
      const place = JSON.stringify(path);
      if (!messages.has(place)) messages.set(place, message);
      return messages.get(place) !== message;
    };
    return group.some((position) => differs(at(position).path, at(position).message));
  };
  return (
    grouped(issues.keys(), (position) => {
      const issue = at(position);
      const { path, code, rule } = issue;
      return `${foldedPath(path)}\n${code}\n${rule}\n${rule === undefined || code === "invalid_type" ? wording(issue) : ""}`;
    })
      // Two messages about one value come from two rules, however alike they read.
      .flatMap((group) => (holdsTwoRules(group) ? grouped(group, (position) => at(position).message) : [group]))
      .sort(([a = 0], [b = 0]) => a - b)
  );
}
