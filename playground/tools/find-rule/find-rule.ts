import { type Case, evaluationOf, withSandbox } from "../../engine/case";
import { readOne } from "../../engine/evaluation";
import type { EngineHost } from "../../engine/host";
import type { Place } from "../../report/verdict/replies";

/** The part of the schema that raised an issue. */
export function findRule(host: EngineHost, subject: Case, issue: number): Promise<Place | undefined> {
  return withSandbox(host, async (sandbox) => {
    const evaluation = await evaluationOf(host, sandbox, subject, true);
    const { schemas, selected } = await evaluation.inspect();
    const request = evaluation.parseRequest(await readOne(subject.input));
    const found = request && (await sandbox.request(evaluation.job, "blame", { ...request, issue }));
    return found ?? schemas.find(({ id }) => id === selected);
  });
}
