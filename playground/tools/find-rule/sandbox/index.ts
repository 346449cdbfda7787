import { rootVisit, walkerFor } from "../../../report/explain/walk-schema";
import type { Place } from "../../../report/verdict/replies";
import type { ParseRequest } from "../../../sandbox/protocol";
import type { Runner } from "../../../sandbox/runner/runner";
import { blame } from "./blame";

/** Needs a program that was compiled with tracing. */
export async function answer(request: ParseRequest & { issue: number }, runner: Runner): Promise<Place | undefined> {
  const { realm, subject, input, parsed } = await runner.run(request);
  const issue = parsed.ok ? undefined : parsed.issues[request.issue];
  const walker = walkerFor(subject.adapter, realm);
  return issue && blame(rootVisit(subject.schema, input, walker), issue, walker, realm.origins);
}
