import type { Hint } from "../report/verdict/replies";
import { foldedPath, formatPath } from "../text/path";
import type { Schema } from "../zod/adapter";
import { type Finding, issueAt } from "./findings";
import type { Run } from "./rules/rule";

// Gathers the findings about many places into one hint, so that its fix can cover them all.

export type Entry = {
  hint: Hint;
  /** Those that it has proposed to change. */
  schemas: Set<Schema>;
  /** The folded path of the issue that it is about, and the places there that it explains. */
  issuePath?: string;
  explained: Set<string>;
};

/** The same mistake in each element of a list is one piece of advice. */
export function gist(text: string): string {
  return text.replace(/\[\d+\]/g, "");
}

/** Findings with one key are one hint: they come from one rule, about one cause, and ask for the same kind of edit. */
export function keyOf({ rule, advice, issue }: Finding, cause: number | undefined): string {
  const path = issue?.path ?? advice.about;
  return JSON.stringify([rule, cause, path ? foldedPath(path) : gist(advice.text), advice.proposals?.[0]?.label]);
}

export function addProposals({ hint, schemas }: Entry, { advice, visit, position: issue }: Finding, run: Run): void {
  const { schema } = advice.remedy?.kind === "schema" ? advice.remedy.visit : visit;
  for (const proposal of advice.proposals ?? []) {
    hint.proposals ??= [];
    if (!proposal.rewrites) hint.proposals.push({ ...proposal, issue });
    else if (!schemas.has(schema)) hint.proposals.push({ ...proposal, places: run.placesOf(schema) });
  }
  schemas.add(schema);
}

/**
 * Goes through all the issues at each hint's path, to add their proposals and to note those that it does not explain.
 * The issues in `read` have given their proposals already. `findingsAt` returns undefined when time is up.
 */
export function addEveryPlace(
  entries: Map<string, Entry>,
  run: Run,
  read: Set<number>,
  findingsAt: (position: number) => Finding[] | undefined,
): void {
  const placeOf = (position: number): string => formatPath(issueAt(run, position).path);
  for (const [cause, group] of run.groups.entries()) {
    const path = foldedPath(issueAt(run, group[0] as number).path);
    const fixable = [...entries.values()].filter(({ hint, issuePath }) => hint.proposals && issuePath === path);
    for (const position of fixable.length > 0 ? group : []) {
      const findings = findingsAt(position);
      if (!findings) break;
      for (const finding of read.has(position) ? [] : findings) {
        const entry = entries.get(keyOf(finding, cause));
        if (entry) addProposals(entry, finding, run);
      }
      for (const { hint, explained } of fixable) {
        if (findings.some(({ rule }) => rule === hint.rule)) explained.add(placeOf(position));
        else hint.unexplained?.push(position);
      }
    }
  }
  // One value can break several rules, and a hint about any of them explains the value.
  for (const { hint, explained } of entries.values())
    hint.unexplained &&= hint.unexplained.filter((position) => !explained.has(placeOf(position)));
}
