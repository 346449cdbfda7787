import { codeChange } from "../../advice/code-edits";
import { type Fix, previewOf, type TextChange, textToChange, withChange } from "../../advice/edits";
import { inputEdit } from "../../advice/input-edits";
import { migrateFile } from "../../advice/migrate";
import { InputError } from "../../input/reading";
import type { Hint, Issue, Proposal } from "../../report/verdict/replies";
import type { Snippet } from "../../snippet/snippet";
import { SourceError } from "../../source/parse";
import { createPlanner, type FilePlan } from "../../source/plan";
import { readOne } from "../evaluation";
import type { EngineHost } from "../host";
import type { InputResult } from "../run-report";
import { type Case, evaluationOf, withSandbox } from "../tools";
import { describeResult } from "../version-groups";

/** A fix with the text of the hint that it follows, and the issue that it ends. */
export type HintFix = Fix & { hint: string; issue?: number };

/** These hints are about an issue's message, so the issue stays and its message changes. */
const ABOUT_WORDING = /^(ignoredOption|miniWithoutLocale)$/;
/** Proving a fix parses the input again, so a longer one gets its hints without buttons. */
const MAX_INPUT_LENGTH = 1_000_000;

export function plansOf({ files }: Snippet): (FilePlan | undefined)[] {
  return createPlanner()(files).map((plan) => (plan instanceof SourceError ? undefined : plan));
}

/** Whether the hint's issue is gone and no new one has come. */
function isMended(before: InputResult, after: InputResult, { rule, issue }: Hint): boolean {
  if (after.status !== "valid" && after.status !== "invalid") return false;
  if (before.status === "threw") return true;
  const isAboutWording = ABOUT_WORDING.test(rule);
  const identity = ({ code, path, message }: Issue): string => JSON.stringify([code, path, isAboutWording || message]);
  const left = before.issues.filter((_, index) => index !== issue || isAboutWording).map(identity);
  const isOld = (found: Issue): boolean =>
    left.includes(identity(found)) && left.splice(left.indexOf(identity(found)), 1).length > 0;
  return after.issues.every(isOld) && describeResult(after) !== describeResult(before);
}

/** The edits that follow the hints of a case. Each has been run, and only those that work are returned. */
export function findFixes(host: EngineHost, subject: Case): Promise<HintFix[]> {
  return withSandbox(host, async (sandbox) => {
    const { input } = subject;
    if (input.text.length > MAX_INPUT_LENGTH) return [];
    const snippet = { ...subject.snippet, inputs: [input] };
    const traced = await evaluationOf(host, sandbox, { ...subject, snippet }, true);
    const read = await readOne(input);
    // Tracing renames the calls in an error's message, and the hints about a file that throws read that message.
    const hasThrown = (await traced.inspect()).problem !== undefined;
    const explained = hasThrown ? await evaluationOf(host, sandbox, { ...subject, snippet }) : traced;
    const before = await explained.explain(read, snippet);
    const { reading } = traced.readingOf(read);
    const plans = plansOf(snippet);
    const changesFor = ({ input: change, rewrites = [], places = [] }: Proposal): (TextChange | undefined)[] => {
      const edit = change && !(reading instanceof InputError) && inputEdit(input.text, reading, change);
      return edit ? [{ edits: [edit] }] : rewrites.map((rewrite) => codeChange(plans, places, rewrite));
    };
    const migration = (): [string, TextChange[]] => {
      const file = plans.findIndex((plan) => plan?.name === before.problem?.file);
      const plan = plans[file];
      return ["Rewrite for Zod 4", plan ? [{ file, edits: migrateFile(plan).edits }] : []];
    };
    const fixes: HintFix[] = [];
    for (const hint of before.explanation?.hints ?? []) {
      const options =
        hint.rule === "removedInZod4"
          ? [migration()]
          : (hint.proposals ?? []).map((proposal) => [proposal.label, changesFor(proposal)] as const);
      for (const [label, changes] of options) {
        for (const change of changes) {
          if (!change?.edits.length) continue;
          const next = withChange(snippet, 0, change);
          const evaluation = await evaluationOf(host, sandbox, { ...subject, snippet: next }).catch(() => undefined);
          const after = await evaluation?.parse(await readOne(next.inputs[0] ?? input));
          if (!after || !isMended(before, after, hint)) continue;
          fixes.push({
            ...change,
            label,
            hint: hint.text,
            issue: hint.issue,
            preview: previewOf(textToChange(snippet, 0, change), change.edits),
          });
          break;
        }
      }
    }
    return fixes;
  });
}
