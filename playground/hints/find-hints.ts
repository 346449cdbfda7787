import { explainUnions, type UnionContext } from "../report/explain/unions";
import type { Hint, UnionReport } from "../report/verdict/replies";
import { foldedPath } from "../text/path";
import { addEveryPlace, addFixes, type Entry, gist, keyOf } from "./entries";
import { type Finding, issueAt, issueFindings, issuesToRead, valueFindings } from "./findings";
import { isProven } from "./prove";
import type { Run } from "./rules/rule";

/** Each try parses again. A rule always gets this many, and gets more only while there is time. */
const SURE = { hints: 3, tries: 8 };
const MOST_HINTS_PER_RULE = 20;
const TIME_MS = { forHints: 1000, forPlaces: 2500 };

export async function findHints(run: Run & UnionContext, unions: UnionReport[]): Promise<Hint[]> {
  const started = performance.now();
  const isWithin = (limitMs: number): boolean => performance.now() - started < limitMs;
  const causeOf = new Map(run.groups.flatMap((group, cause) => group.map((position) => [position, cause] as const)));
  const hints: Hint[] = [];
  const entries = new Map<string, Entry>();
  const tries = new Map<string, number>();
  const triesOf = (kindOrKey: string): number => tries.get(kindOrKey) ?? 0;
  const earlier = (kind: string): Hint[] => hints.filter((hint) => hint.kind === kind);
  const mayTry = (kind: string): boolean => {
    const own = earlier(kind);
    if (own.length < SURE.hints && triesOf(kind) < SURE.tries) return true;
    // A cause shows only its own hints, so each needs one. Those about no cause all show at once.
    const isAboutCauses = own.every(({ causes }) => causes);
    return isAboutCauses && own.length < MOST_HINTS_PER_RULE && isWithin(TIME_MS.forHints);
  };
  const needsPlaces = (kind: string): boolean => run.everyPlace && earlier(kind).some(({ fixes }) => fixes);

  const consider = async (finding: Finding): Promise<void> => {
    const { kind, candidate, visit, issue, position = -1 } = finding;
    const cause = causeOf.get(position);
    const key = keyOf(finding, cause);
    const known = entries.get(key);
    if (known) return run.everyPlace ? addFixes(known, finding, run) : undefined;
    // One value can break two rules for one reason.
    const twin = earlier(kind).find(({ text }) => gist(text) === gist(candidate.text));
    if (twin?.causes && cause !== undefined && !twin.causes.includes(cause)) twin.causes.push(cause);
    if (twin || !mayTry(kind) || triesOf(key) >= SURE.tries) return;
    for (const counted of [kind, key]) tries.set(counted, triesOf(counted) + 1);
    if (!(await isProven(candidate, visit, issue, run))) return;
    const { text, howToFix, page } = candidate;
    const entry: Entry = {
      hint: { kind, text, howToFix, page, causes: cause === undefined ? undefined : [cause] },
      schemas: new Set(),
      issuePath: issue && foldedPath(issueAt(run, position).path),
      explained: new Set(),
    };
    if (run.everyPlace) entry.hint.unexplained = [];
    addFixes(entry, finding, run);
    entries.set(key, entry);
    hints.push(entry.hint);
  };

  const isWanted = (kind: string): boolean => mayTry(kind) || needsPlaces(kind);
  const read = new Set(issuesToRead(run));
  // Only the first few unions are explained, and a fix needs the nearest branch of each.
  const unionsAt = (position: number): UnionReport[] =>
    run.everyPlace ? explainUnions(run.root, [issueAt(run, position)], run) : unions;
  for (const position of read)
    for (const finding of issueFindings(run, position, unionsAt(position), isWanted)) await consider(finding);
  for (const finding of valueFindings(run, isWanted)) await consider(finding);
  if (!run.everyPlace) return hints;

  const findingsAt = (position: number): Finding[] | undefined =>
    isWithin(TIME_MS.forPlaces) ? [...issueFindings(run, position, unionsAt(position), needsPlaces)] : undefined;
  addEveryPlace(entries, run, read, findingsAt);
  return hints;
}
