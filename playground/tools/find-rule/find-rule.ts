import { optional } from "zod/mini";
import type { Case } from "../../engine/case";
import type { EngineHost } from "../../engine/host";
import { readOne } from "../../engine/read-input";
import { evaluationOf, sandboxSide, withSandbox } from "../../engine/run-case";
import type { Place } from "../../report/verdict/replies";
import { place } from "../../report/verdict/replies";
import type { answer } from "./sandbox";

const blame = sandboxSide<typeof answer>("find-rule", optional(place));

/** The part of the schema that raised an issue. */
export function findRule(host: EngineHost, subject: Case, issue: number): Promise<Place | undefined> {
  return withSandbox(host, async (sandbox) => {
    const evaluation = await evaluationOf(host, sandbox, subject, true);
    const { schemas, selected } = await evaluation.inspect();
    const request = evaluation.parseRequest(await readOne(host, subject.input));
    const found = request && (await blame(host, evaluation, { ...request, issue }));
    return found ?? schemas.find(({ id }) => id === selected);
  });
}
