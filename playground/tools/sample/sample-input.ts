import { type Case, evaluationOf, withSandbox } from "../../engine/case";
import { readOne } from "../../engine/evaluation";
import type { EngineHost } from "../../engine/host";

export function sampleInput(host: EngineHost, subject: Case, seed: number): Promise<string | undefined> {
  return withSandbox(host, async (sandbox) => {
    const evaluation = await evaluationOf(host, sandbox, subject);
    const { selected = "", problem } = await evaluation.inspect();
    if (problem) throw new Error(problem.message);
    const text = await sandbox.request(evaluation.job, "sample", { schema: selected, seed });
    // The text is what the user gets, so the text is what must pass.
    return text !== undefined && (await evaluation.parse(await readOne({ text }))).status === "valid"
      ? text
      : undefined;
  });
}
