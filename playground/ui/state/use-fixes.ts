import { type Case, type Fix, type HintFix, mayHaveFix, withChange } from "../../engine";
import { useAnswer } from "./use-answer";
import type { Editing } from "./use-editing";
import type { Run } from "./use-report";

const NO_FIXES: HintFix[] = [];

export type Fixes = {
  /** The proven fixes for the hints on show. */
  fixes: HintFix[];
  applyFix(fix: Fix): void;
};

export function useFixes({ settled, report }: Run, subject: Case, activeInput: number, { replace }: Editing): Fixes {
  const hints = (settled && report?.result.explanation?.hints) || [];
  const isFixable = hints.some(mayHaveFix);
  const { value: fixes = NO_FIXES } = useAnswer(isFixable ? report : undefined, (engine) => engine.findFixes(subject));
  return {
    fixes,
    applyFix: (fix) => replace((latest) => withChange(latest, activeInput, fix), `Fix applied: ${fix.label}.`),
  };
}
