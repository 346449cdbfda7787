import { samePath, startsWith, type Visit, visitsFrom } from "../report/explain/walk-schema";
import type { UnionReport } from "../report/verdict/replies";
import { sampleOfIssues } from "../report/verdict/sample-of-issues";
import type { Issue } from "../zod/adapter";
import { FORMAT_RULES, LAX_RULES } from "./rules/format-rules";
import { ISSUE_RULES } from "./rules/issue-rules";
import { PAYLOAD_RULES } from "./rules/payload-rules";
import type { CandidateHint, Run } from "./rules/rule";
import { RUN_RULES } from "./rules/run-rules";
import { VALUE_RULES } from "./rules/value-rules";

// Puts each issue and each value to the rules, and yields what they say. None of it is proven yet.

const ALL_ISSUE_RULES = { ...ISSUE_RULES, ...FORMAT_RULES, ...PAYLOAD_RULES.ofIssues };
const ALL_VALUE_RULES = { ...VALUE_RULES, ...LAX_RULES, ...PAYLOAD_RULES.ofValues };

export type RuleKind = keyof (typeof ALL_ISSUE_RULES & typeof ALL_VALUE_RULES & typeof RUN_RULES);

const ISSUES_READ = { overall: 100, causes: 100, perCause: 3 };

/** `position` is that of the issue that it is about, among Zod's own. `issue` may be one of a union's branch. */
export type Finding = { kind: string; candidate: CandidateHint; visit: Visit; issue?: Issue; position?: number };

type IsWanted = (kind: string) => boolean;

function issuesOf({ parsed }: Run): Issue[] {
  return parsed.ok ? [] : parsed.issues;
}

export function issueAt(run: Run, position: number): Issue {
  return issuesOf(run)[position] as Issue;
}

/** An issue, and those of its union's nearest branch. */
function withNearestBranch(issue: Issue, unions: UnionReport[]): Issue[] {
  const nearest = unions.find(({ path }) => samePath(path, issue.path))?.branches[0];
  const [first] = nearest?.issues ?? [];
  const inner =
    first &&
    issue.branches?.find(
      ([own]) => own?.message.startsWith(first.message.replace(/…$/, "")) && samePath(own.path, first.path),
    );
  return [
    issue,
    ...(inner && nearest
      ? inner.slice(0, ISSUES_READ.overall).flatMap((own) => withNearestBranch(own, nearest.unions))
      : []),
  ];
}

function* ask<Rule>(
  rules: Record<string, Rule>,
  isWanted: IsWanted,
  about: Omit<Finding, "kind" | "candidate">,
  call: (rule: Rule) => CandidateHint | undefined,
): Generator<Finding> {
  for (const [kind, decide] of Object.entries(rules)) {
    const candidate = isWanted(kind) ? call(decide) : undefined;
    if (candidate) yield { kind, candidate, ...about };
  }
}

/** The issues that hints are looked for in. */
export function issuesToRead({ groups }: Run): number[] {
  return sampleOfIssues(groups.slice(0, ISSUES_READ.causes), ISSUES_READ.perCause, ISSUES_READ.overall);
}

export function* issueFindings(
  run: Run,
  position: number,
  unions: UnionReport[],
  isWanted: IsWanted,
): Generator<Finding> {
  for (const issue of withNearestBranch(issueAt(run, position), unions)) {
    const visits = visitsFrom(run.root, run, issue.path).filter(
      ({ path, view }) =>
        samePath(path, issue.path) || (view.discriminator !== undefined && path.length === issue.path.length - 1),
    );
    for (const visit of visits)
      yield* ask(ALL_ISSUE_RULES, isWanted, { visit, issue, position }, (rule) => rule(issue, visit, run));
  }
}

/** What the rules say of each value, and then of the run as a whole. */
export function* valueFindings(run: Run, isWanted: IsWanted): Generator<Finding> {
  const issues = issuesOf(run);
  // The issues of a list come in the order of its elements, so each search goes on from where the last one ended.
  let last = 0;
  const issueUnder = ({ about }: CandidateHint): number | undefined => {
    for (let step = 0; about && step < issues.length; step++) {
      const position = (last + step) % issues.length;
      if (!startsWith(issueAt(run, position).path, about)) continue;
      last = position;
      return position;
    }
    return undefined;
  };
  for (const visit of visitsFrom(run.root, run))
    for (const finding of ask(ALL_VALUE_RULES, isWanted, { visit }, (rule) => rule(visit, run)))
      yield { ...finding, position: issueUnder(finding.candidate) };
  yield* ask(RUN_RULES, isWanted, { visit: run.root }, (rule) => rule(run));
}
