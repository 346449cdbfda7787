import { type Case, evaluationOf, withSandbox } from "../../engine/case";
import type { EngineHost } from "../../engine/host";
import { readInput } from "../../input/choose-reading";
import { InputError } from "../../input/reading";

/** A schema expression that accepts the input. */
export function generateSchema(host: EngineHost, { version, input }: Case): Promise<string> {
  return withSandbox(host, async (sandbox) => {
    const reading = await readInput(input.text, input.format);
    if (reading instanceof InputError) throw reading;
    const snippet = { files: [{ name: "empty.ts", text: "" }], inputs: [input] };
    const { job } = await evaluationOf(host, sandbox, { snippet, version, input });
    return sandbox.request(job, "sketch", { input: reading.program });
  });
}
