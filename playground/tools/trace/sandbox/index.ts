import { rootVisit, walkerFor } from "../../../report/explain/walk-schema";
import type { ParseRequest } from "../../../sandbox/protocol";
import type { Runner } from "../../../sandbox/runner/runner";
import type { Path } from "../../../text/path";
import { Tracer, type TraceStep } from "./tracer";

/** Needs a program that was compiled with tracing. */
export async function answer(request: ParseRequest & { path: Path }, runner: Runner): Promise<TraceStep[]> {
  const { realm, subject } = await runner.freshSubject(request.schema);
  const { schema, adapter, prepare } = subject;
  if (request.locale) adapter.setLocale(request.locale);
  const [value] = await runner.inputIn(request.input, realm);
  const tracer = new Tracer(adapter, realm.origins, request.path);
  await tracer.trace(rootVisit(schema, prepare ? prepare(value) : value, walkerFor(adapter, realm)));
  return tracer.steps;
}
