import { string } from "zod/mini";
import type { Case } from "../../engine/case";
import type { EngineHost } from "../../engine/host";
import { readOne } from "../../engine/read-input";
import { evaluationOf, sandboxSide, withSandbox } from "../../engine/run-case";
import { chooseReading } from "../../input/choose-reading";
import { InputError } from "../../input/reading";
import type { answer } from "./sandbox";

const sketch = sandboxSide<typeof answer>("generate", string());

/** A schema expression that accepts the input. */
export function generateSchema(host: EngineHost, { version, input }: Case): Promise<string> {
  return withSandbox(host, async (sandbox) => {
    const { reading } = chooseReading(await readOne(host, input), { format: input.format });
    if (reading instanceof InputError) throw reading;
    const snippet = { files: [{ name: "empty.ts", text: "" }], inputs: [input] };
    const evaluation = await evaluationOf(host, sandbox, { snippet, version, input });
    return sketch(host, evaluation, { input: reading.program });
  });
}
