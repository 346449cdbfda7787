import type { Runner } from "../../../sandbox/runner/runner";
import { findSample } from "./find-sample";

/** The text of an input that the schema accepts. */
export async function answer(request: { schema: string; seed: number }, runner: Runner): Promise<string | undefined> {
  const { realm, subject } = await runner.freshSubject(request.schema);
  return findSample(subject, request.seed, async (value) => {
    realm.takeTouched();
    return (await subject.adapter.parse(subject.schema, value, { async: true })).ok && !realm.takeTouched();
  });
}
