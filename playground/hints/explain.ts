import { explainChanges } from "../report/explain/changes";
import { explainFailedUnions, type UnionContext } from "../report/explain/unions";
import { unlessItFails } from "../report/explain/unless-it-fails";
import { NO_EXPLANATION } from "../report/verdict/empty-replies";
import type { Explanation } from "../report/verdict/replies";
import { findHints } from "./find-hints";
import type { Run } from "./rules/rule";

export async function explain(run: Run & UnionContext): Promise<Explanation> {
  const { root, parsed } = run;
  const unions = (!parsed.ok && unlessItFails(() => explainFailedUnions(root, parsed.issues, run.groups, run))) || [];
  return {
    ...NO_EXPLANATION,
    ...(parsed.ok && unlessItFails(() => explainChanges(root, parsed.value, run))),
    unions,
    hints: await findHints(run, unions).catch(() => []),
  };
}
