import { printAsInput } from "../../../report/values/print-value";
import type { ParseRequest } from "../../../sandbox/protocol";
import type { Runner } from "../../../sandbox/runner/runner";
import { reduceInput } from "./reduce-input";

/** The text of the smallest input that still raises the issue. */
export async function answer(request: ParseRequest & { issue: number }, runner: Runner): Promise<string | undefined> {
  const { subject, input, parsed } = await runner.run(request);
  const issue = parsed.ok ? undefined : parsed.issues[request.issue];
  const code = runner.program.modules.map((module) => (module.library ? "" : module.code)).join("\n");
  return issue && printAsInput(await reduceInput(subject, input, issue, request.encode, code));
}
