import type { Issue } from "../../../zod/adapter";
import type { Hint, UnionReport } from "../../verdict/replies";
import { samePath, visitsFrom } from "../walk-schema";
import { ISSUE_RULES } from "./issue-rules";
import type { Advice, Run } from "./rule";
import { RUN_RULES } from "./run-rules";
import { VALUE_RULES } from "./value-rules";

const ISSUES_READ = 100;
const HINTS_PER_RULE = 3;

/** Zod's issues, and those of each failed union's nearest branch. */
function issuesToRead(issues: Issue[], unions: UnionReport[]): Issue[] {
  return issues.slice(0, ISSUES_READ).flatMap((issue) => {
    const nearest = unions.find(({ path }) => samePath(path, issue.path))?.branches[0];
    const [first] = nearest?.issues ?? [];
    const inner =
      first && issue.branches?.find(([own]) => own && own.message === first.message && samePath(own.path, first.path));
    return [issue, ...(inner && nearest ? issuesToRead(inner, nearest.unions) : [])];
  });
}

export function findHints(run: Run, unions: UnionReport[]): Hint[] {
  const hints: Hint[] = [];
  const apply = <Rule>(rules: Record<string, Rule>, ask: (rule: Rule) => Advice | undefined): void => {
    for (const [rule, decide] of Object.entries(rules)) {
      const earlier = hints.filter((hint) => hint.rule === rule);
      const advice = earlier.length < HINTS_PER_RULE ? ask(decide) : undefined;
      // The same mistake in each element of a list is one piece of advice.
      const gist = (text: string): string => text.replace(/\[\d+\]/g, "");
      if (advice && !earlier.some(({ text }) => gist(text) === gist(advice.text))) hints.push({ rule, ...advice });
    }
  };
  for (const issue of run.parsed.ok ? [] : issuesToRead(run.parsed.issues, unions)) {
    const visits = visitsFrom(run.root, run, issue.path).filter(
      ({ path, view }) =>
        samePath(path, issue.path) || (view.discriminator !== undefined && path.length === issue.path.length - 1),
    );
    for (const visit of visits) apply(ISSUE_RULES, (rule) => rule(issue, visit, run));
  }
  for (const visit of visitsFrom(run.root, run)) apply(VALUE_RULES, (rule) => rule(visit, run));
  apply(RUN_RULES, (rule) => rule(run));
  return hints;
}
