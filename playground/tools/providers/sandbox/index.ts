import { placesBehind } from "../../../report/explain/origins";
import type { Place } from "../../../report/verdict/replies";
import type { Runner } from "../../../sandbox/runner/runner";
import { type SchemaPart, schemaParts } from "../../../zod/schema-parts";
import { type Trait, traitsOf } from "./traits";

/** A part of the Zod schema. `key` is a path such as `lines[].sku`, and `places` are the calls that built it. */
export type ZodPart = { key: string; kind: string; traits: Trait[]; places: Place[] };

/** What the JSON Schema does not show of each part. Needs a traced program. */
export async function answer(
  { schema, io }: { schema: string; io: "input" | "output" },
  runner: Runner,
): Promise<{ major: number; parts: ZodPart[] }> {
  const { realm, subject } = await runner.freshSubject(schema);
  const { adapter } = subject;
  // Zod 4 exports one side of a pipe, and looks past a preprocess step.
  const sideOf = (pipe: { in: object; out: object }): object[] =>
    io === "input" && adapter.view(pipe.in).kind !== "transform" ? [pipe.in] : [pipe.out];
  const describe = (part: SchemaPart): ZodPart => ({
    key: part.path,
    kind: part.view.kind,
    traits: traitsOf(part, adapter),
    places: placesBehind(part.schema, realm.origins),
  });
  const parts = schemaParts(subject.schema, adapter, adapter.major === 4 ? sideOf : undefined);
  return { major: adapter.major, parts: parts.map(describe) };
}
