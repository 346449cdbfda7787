import { array, object, enum as oneOf, optional, string } from "zod/mini";
import type { Case } from "../../engine/case";
import type { EngineHost } from "../../engine/host";
import { readOne } from "../../engine/read-input";
import { evaluationOf, sandboxSide, withSandbox } from "../../engine/run-case";
import * as replies from "../../report/verdict/replies";
import type { Path } from "../../text/path";
import { shorten } from "../../text/words";
import type { answer } from "./sandbox";
import type { TraceStep } from "./sandbox/tracer";

const trace = sandboxSide<typeof answer>(
  "trace",
  array(
    object({
      path: replies.path,
      title: string(),
      outcome: oneOf(["passed", "changed", "failed", "skipped"]),
      before: optional(string()),
      after: optional(string()),
      detail: optional(string()),
      place: optional(replies.place),
    }),
  ),
);

/** The value's way through the schema to a path. Each step is titled with its own code, where that is known. */
export function traceValue(host: EngineHost, subject: Case, path: Path): Promise<TraceStep[]> {
  return withSandbox(host, async (sandbox) => {
    const evaluation = await evaluationOf(host, sandbox, subject, true);
    await evaluation.inspect();
    const request = evaluation.parseRequest(await readOne(host, subject.input));
    if (!request || request.encode)
      throw new Error("A trace needs an input that can be read, and follows it forwards only.");
    const steps = await trace(host, evaluation, { ...request, path });
    return steps.map((step) => {
      const { file, range } = step.place ?? {};
      const code = subject.snippet.files.find(({ name }) => name === file)?.text.slice(range?.start, range?.end);
      return code ? { ...step, title: shorten(code.replace(/\s*\n\s*\./g, ".").replace(/\s+/g, " "), 48) } : step;
    });
  });
}
