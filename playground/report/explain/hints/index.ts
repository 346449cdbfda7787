import type { Issue } from "../../../zod/adapter";
import type { Hint, UnionReport } from "../../verdict/replies";
import { samePath, startsWith, type Visit, visitsFrom } from "../walk-schema";
import { FORMAT_RULES, LAX_RULES } from "./format-rules";
import { ISSUE_RULES } from "./issue-rules";
import { PAYLOAD_RULES } from "./payload-rules";
import { isProven } from "./prove";
import type { Advice, Run } from "./rule";
import { RUN_RULES } from "./run-rules";
import { VALUE_RULES } from "./value-rules";

const ALL_ISSUE_RULES = { ...ISSUE_RULES, ...FORMAT_RULES, ...PAYLOAD_RULES.ofIssues };
const ALL_VALUE_RULES = { ...VALUE_RULES, ...LAX_RULES, ...PAYLOAD_RULES.ofValues };

const ISSUES_READ = 100;
const HINTS_PER_RULE = 3;
/** Each try parses again, so a rule that keeps failing gives up. */
const TRIES_PER_RULE = 8;

/** An issue, and those of its union's nearest branch. */
function withNearestBranch(issue: Issue, unions: UnionReport[]): Issue[] {
  const nearest = unions.find(({ path }) => samePath(path, issue.path))?.branches[0];
  const [first] = nearest?.issues ?? [];
  const inner =
    first && issue.branches?.find(([own]) => own && own.message === first.message && samePath(own.path, first.path));
  return [
    issue,
    ...(inner && nearest ? inner.slice(0, ISSUES_READ).flatMap((own) => withNearestBranch(own, nearest.unions)) : []),
  ];
}

type Proposal = { rule: string; advice: Advice; visit: Visit; issue?: Issue; position?: number };

function* proposals(run: Run, unions: UnionReport[], isWanted: (rule: string) => boolean): Generator<Proposal> {
  function* ask<Rule>(
    rules: Record<string, Rule>,
    about: Omit<Proposal, "rule" | "advice">,
    call: (rule: Rule) => Advice | undefined,
  ): Generator<Proposal> {
    for (const [rule, decide] of Object.entries(rules)) {
      const advice = isWanted(rule) ? call(decide) : undefined;
      if (advice) yield { rule, advice, ...about };
    }
  }
  const issues = run.parsed.ok ? [] : run.parsed.issues.slice(0, ISSUES_READ);
  for (const [position, outer] of issues.entries()) {
    for (const issue of withNearestBranch(outer, unions)) {
      const visits = visitsFrom(run.root, run, issue.path).filter(
        ({ path, view }) =>
          samePath(path, issue.path) || (view.discriminator !== undefined && path.length === issue.path.length - 1),
      );
      for (const visit of visits)
        yield* ask(ALL_ISSUE_RULES, { visit, issue, position }, (rule) => rule(issue, visit, run));
    }
  }
  for (const visit of visitsFrom(run.root, run)) yield* ask(ALL_VALUE_RULES, { visit }, (rule) => rule(visit, run));
  yield* ask(RUN_RULES, { visit: run.root }, (rule) => rule(run));
}

export async function findHints(run: Run, unions: UnionReport[]): Promise<Hint[]> {
  const hints: Hint[] = [];
  const tries = new Map<string, number>();
  const earlier = (rule: string): Hint[] => hints.filter((hint) => hint.rule === rule);
  const isWanted = (rule: string): boolean =>
    earlier(rule).length < HINTS_PER_RULE && (tries.get(rule) ?? 0) < TRIES_PER_RULE;
  // The same mistake in each element of a list is one piece of advice.
  const gist = (text: string): string => text.replace(/\[\d+\]/g, "");
  for (const { rule, advice, visit, issue, position } of proposals(run, unions, isWanted)) {
    const { text, fix, page } = advice;
    if (earlier(rule).some((hint) => gist(hint.text) === gist(text))) continue;
    tries.set(rule, (tries.get(rule) ?? 0) + 1);
    if (await isProven(advice, visit, issue, run)) {
      const places = run.placesOf((advice.remedy?.kind === "schema" ? advice.remedy.visit : visit).schema);
      const about = run.parsed.ok
        ? -1
        : run.parsed.issues.findIndex(({ path }) => advice.about && startsWith(path, advice.about));
      const proposed = advice.proposals?.map((proposal) => (proposal.rewrites ? { ...proposal, places } : proposal));
      hints.push({ rule, text, fix, page, issue: position ?? (about < 0 ? undefined : about), proposals: proposed });
    }
  }
  return hints;
}
