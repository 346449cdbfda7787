import { type Case, evaluationOf, withSandbox } from "../../engine/case";
import { readOne } from "../../engine/evaluation";
import type { EngineHost } from "../../engine/host";
import type { TraceStep } from "../../report/verdict/replies";
import type { Path } from "../../text/path";
import { shorten } from "../../text/words";

/** The value's way through the schema to a path. Each step is titled with its own code, where that is known. */
export function traceValue(host: EngineHost, subject: Case, path: Path): Promise<TraceStep[]> {
  return withSandbox(host, async (sandbox) => {
    const evaluation = await evaluationOf(host, sandbox, subject, true);
    await evaluation.inspect();
    const request = evaluation.parseRequest(await readOne(subject.input));
    if (!request || request.encode)
      throw new Error("A trace needs an input that can be read, and follows it forwards only.");
    const steps = await sandbox.request(evaluation.job, "trace", { ...request, path });
    return steps.map((step) => {
      const { file, range } = step.place ?? {};
      const code = subject.snippet.files.find(({ name }) => name === file)?.text.slice(range?.start, range?.end);
      return code ? { ...step, title: shorten(code.replace(/\s*\n\s*\./g, ".").replace(/\s+/g, " "), 48) } : step;
    });
  });
}
