import type { Hint } from "../report/verdict/replies";
import type { RuleKind } from "./findings";
import type { ThrownKind } from "./rules/thrown-rules";

/** The name of the rule that gave a hint. Code goes by this, and never by the hint's words. */
export type HintKind = RuleKind | ThrownKind;

export function isOfKind(hint: Hint, ...kinds: HintKind[]): boolean {
  return (kinds as string[]).includes(hint.kind);
}

/** Whether it is worth asking for the fixes of this hint. */
export function mayHaveFix(hint: Hint): boolean {
  return hint.fixes !== undefined || isOfKind(hint, "removedInZod4");
}
