import type { Program, ProgramSchema } from "../../compile/program";
import type { Problem } from "../../report/verdict/replies";
import { reachable } from "../../source/names";
import type { Schema } from "../../zod/adapter";
import { isSchema, isShape, type Subject, subjectOf } from "../../zod/recognise";
import { problemOf, Unavailable } from "./failure";
import { runModule } from "./module-instance";
import type { Realm } from "./realm";

type Found = { value?: unknown; problem?: Problem };

/** Runs the entry file, and the file of the wanted schema if the entry does not import it. */
export async function define(realm: Realm, schemaId: string | undefined): Promise<void> {
  const { modules, schemas } = realm.program;
  await runModule(realm, modules[0]?.name ?? "");
  await runModule(realm, schemas.find(({ id }) => id === schemaId)?.file ?? "");
}

/** A bare name means the entry's schema, or failing that another file's. */
export function findSchema({ schemas }: Program, wanted: string): ProgramSchema | undefined {
  return schemas.find(({ id }) => id === wanted) ?? schemas.find(({ id, file }) => id === `${file}:${wanted}`);
}

function find(realm: Realm, { file, binding, inline }: ProgramSchema): Found {
  const instance = realm.instances.get(file);
  if (!inline) return { value: instance?.peek(binding), problem: instance?.failed.get(binding) };
  const { recorder } = realm;
  const { muted } = recorder;
  recorder.muted = true;
  try {
    return { value: instance?.inlineBuilders.get(binding)?.(), problem: realm.takeTouched() };
  } catch (error) {
    return { problem: realm.takeTouched() ?? problemOf(error, realm.program.modules) };
  } finally {
    recorder.muted = muted;
  }
}

/** Throws `Unavailable` with the reason if the schema cannot be had. */
export function subjectFor(realm: Realm, schemaId: string): Subject {
  const listed = realm.program.schemas.find(({ id }) => id === schemaId);
  const { value, problem } = listed ? find(realm, listed) : ({} as Found);
  if (problem) throw new Unavailable({ ...problem, early: true });
  const subject = subjectOf(value, realm.load, realm.version);
  if (!subject)
    throw new Unavailable({ status: "error", message: `${listed?.label ?? schemaId} is not a Zod schema.` });
  return subject;
}

export type Listed = ProgramSchema & { runs: boolean; shape?: boolean };

/** The candidates that turned out to be schemas, and the likely ones that could not be run. */
export function listSchemas(realm: Realm): Listed[] {
  const seen = new Set<unknown>();
  return realm.program.schemas.flatMap((candidate): Listed[] => {
    if (!realm.instances.has(candidate.file)) return candidate.likely ? [{ ...candidate, runs: true }] : [];
    const { value, problem } = find(realm, candidate);
    if (problem) return candidate.likely ? [{ ...candidate, runs: false }] : [];
    // A statement such as `User.register(…)` evaluates to a schema that already has a name.
    const isRepeat = seen.has(value) && candidate.id.includes("@") && candidate.rank < 2;
    const isUnnamedList = !candidate.likely && candidate.binding.startsWith("__zl") && !isSchema(value);
    seen.add(value);
    return (isSchema(value) || isShape(value)) && !isRepeat && !isUnnamedList
      ? [{ ...candidate, runs: true, shape: !isSchema(value) }]
      : [];
  });
}

/** The returned schema, or else the last that no other uses. The entry file comes first. */
export function defaultSchema(listed: Listed[], entry: string | undefined): Listed | undefined {
  const used = new Set(listed.flatMap(({ uses, rank, shape }) => (shape && rank === 0 ? [] : uses)));
  const score = ({ file, rank, id, likely }: Listed): number =>
    (file === entry ? 16 : 0) +
    (rank === 2 ? 8 : 0) +
    (rank > 0 ? 4 : 0) +
    (used.has(id) ? 0 : 2) +
    (likely || !used.has(id) ? 1 : 0);
  return listed.reduce<Listed | undefined>(
    (best, next) => (!best || score(next) >= score(best) ? next : best),
    undefined,
  );
}

/** The top-level variable that holds a schema, if one does. */
export function nameOf(realm: Realm, schema: Schema): string | undefined {
  const holds = ({ file, binding, id }: ProgramSchema): boolean =>
    !id.includes("@") && realm.instances.get(file)?.peek(binding) === schema;
  return realm.program.schemas.find(holds)?.label;
}

/** The schemas that `schemaId` is not built from, each with its keys. */
export function unrelatedSchemas(realm: Realm, schemaId: string): { label: string; keys: string[] }[] {
  const { schemas } = realm.program;
  const related = reachable([schemaId], (id) => schemas.find((schema) => schema.id === id)?.uses ?? []);
  return schemas.flatMap((candidate) => {
    const subject = related.has(candidate.id)
      ? undefined
      : subjectOf(find(realm, candidate).value, realm.load, realm.version);
    return subject
      ? { label: candidate.label, keys: Object.keys(subject.adapter.view(subject.schema).shape ?? {}) }
      : [];
  });
}
