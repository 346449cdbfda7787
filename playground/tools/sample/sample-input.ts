import { optional, string } from "zod/mini";
import type { Case } from "../../engine/case";
import type { EngineHost } from "../../engine/host";
import { readOne } from "../../engine/read-input";
import { evaluationOf, sandboxSide, withSandbox } from "../../engine/run-case";
import type { answer } from "./sandbox";

const findSample = sandboxSide<typeof answer>("sample", optional(string()));

/** The text of a valid input, which depends only on the seed. Undefined if none was found. */
export function sampleInput(host: EngineHost, subject: Case, seed: number): Promise<string | undefined> {
  return withSandbox(host, async (sandbox) => {
    const evaluation = await evaluationOf(host, sandbox, subject);
    const { selected = "", problem } = await evaluation.inspect();
    if (problem) throw new Error(problem.message);
    const text = await findSample(host, evaluation, { schema: selected, seed });
    // The text is what the user gets, so the text is what must pass.
    return text !== undefined && (await evaluation.parse(await readOne(host, { text }))).status === "valid"
      ? text
      : undefined;
  });
}
