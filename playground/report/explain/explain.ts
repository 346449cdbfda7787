import { NO_EXPLANATION } from "../verdict/empty-replies";
import type { Explanation } from "../verdict/replies";
import { explainChanges } from "./changes";
import { findHints } from "./hints";
import type { Run } from "./hints/rule";
import { explainUnions, type UnionContext } from "./unions";
import { unlessItFails } from "./unless-it-fails";

export async function explain(run: Run & UnionContext & { hintsOnly: boolean }): Promise<Explanation> {
  const { root, parsed } = run;
  const unions = (!parsed.ok && unlessItFails(() => explainUnions(root, parsed.issues, run))) || [];
  return {
    ...NO_EXPLANATION,
    ...(parsed.ok && !run.hintsOnly && unlessItFails(() => explainChanges(root, parsed.value, run))),
    unions,
    hints: await findHints(run, unions).catch(() => []),
  };
}
