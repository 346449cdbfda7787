import { placesBehind } from "../../../report/explain/origins";
import type { Place } from "../../../report/verdict/replies";
import type { Runner } from "../../../sandbox/runner/runner";
import { schemaParts } from "../../../zod/schema-parts";

/** The calls that built each part of the schema, by its path such as `lines[].sku`. Needs a traced program. */
export async function answer(
  { schema }: { schema: string },
  runner: Runner,
): Promise<{ path: string; places: Place[] }[]> {
  const { realm, subject } = await runner.freshSubject(schema);
  return schemaParts(subject.schema, subject.adapter).map((part) => ({
    path: part.path,
    places: placesBehind(part.schema, realm.origins),
  }));
}
