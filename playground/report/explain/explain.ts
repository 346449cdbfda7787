import { NO_EXPLANATION } from "../verdict/empty-replies";
import type { Explanation } from "../verdict/replies";
import { explainChanges } from "./changes";
import { findHints } from "./hints";
import type { Run } from "./hints/rule";
import { explainFailedUnions, type UnionContext } from "./unions";
import { unlessItFails } from "./unless-it-fails";

export async function explain(run: Run & UnionContext & { hintsOnly: boolean }): Promise<Explanation> {
  const { root, parsed } = run;
  const unions = (!parsed.ok && unlessItFails(() => explainFailedUnions(root, parsed.issues, run.groups, run))) || [];
  return {
    ...NO_EXPLANATION,
    ...(parsed.ok && !run.hintsOnly && unlessItFails(() => explainChanges(root, parsed.value, run))),
    unions,
    hints: await findHints(run, unions).catch(() => []),
  };
}
