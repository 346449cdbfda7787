import type { Program, ProgramSchema } from "../../compile/program";
import { unlessItFails } from "../../report/explain/unless-it-fails";
import { isPlain } from "../../report/values/containers";
import type { ListedSchema, Problem } from "../../report/verdict/replies";
import { type TopLevel, topLevelOf } from "../../report/verdict/schema-keys";
import { reachable } from "../../source/names";
import type { Schema } from "../../zod/adapter";
import { isSchema, isShape, type Subject, subjectOf } from "../../zod/recognise";
import { problemOf, Unavailable } from "./failure";
import type { Taint } from "./module-state";
import type { Realm } from "./realm";
import { withAllMissing } from "./schema-needs";

type Found = { value?: unknown; problem?: Problem; taint?: Taint };

/** A bare name means the entry's schema, or failing that another file's. */
export function findSchema({ schemas }: Program, wanted: string): ProgramSchema | undefined {
  return schemas.find(({ id }) => id === wanted) ?? schemas.find(({ id, file }) => id === `${file}:${wanted}`);
}

function find(realm: Realm, { file, binding, inline, needs, line }: ProgramSchema): Found {
  const state = realm.states.get(file);
  if (needs) {
    const message = `The schema on line ${line} needs ${needs}, which exists only while its function runs. Call the function at the top level, or move the schema out of it.`;
    return { problem: { status: "blocked", message, file, line } };
  }
  if (!inline)
    return { value: state?.peek(binding), problem: state?.failed.get(binding), taint: state?.tainted.get(binding) };
  const { recorder } = realm;
  const { muted } = recorder;
  recorder.muted = true;
  try {
    return { value: state?.inlineBuilders.get(binding)?.(), problem: realm.takeTouched() };
  } catch (error) {
    return { problem: realm.takeTouched() ?? problemOf(error, realm.program.modules) };
  } finally {
    recorder.muted = muted;
  }
}

/** T3 Env gives each of its schemas a value, so a variable that is not set is still a key of the result. */
function asEnvironment(keys: string[], dropsEmpty: boolean): (input: unknown) => unknown {
  return (input) =>
    isPlain(input)
      ? Object.fromEntries(keys.map((key) => [key, dropsEmpty && input[key] === "" ? undefined : input[key]]))
      : input;
}

/** Throws `Unavailable` with the reason if the schema cannot be had. */
export function subjectFor(realm: Realm, schemaId: string): Subject {
  const listed = realm.program.schemas.find(({ id }) => id === schemaId);
  const { value, problem, taint } = listed ? find(realm, listed) : ({} as Found);
  // A shape that was only handed to a missing function is as finished as a schema.
  const standing = realm.generalTaint ?? (taint && (taint.written || !isShape(value)) ? taint : undefined);
  if (standing && realm.options.ignoresTaint) realm.meet(standing);
  const obstacle = problem ?? (realm.options.ignoresTaint ? undefined : standing?.problem);
  if (obstacle && listed) throw new Unavailable({ ...withAllMissing(realm, listed, obstacle), early: true });
  const subject = subjectOf(value, realm.load, realm.version);
  if (!subject)
    throw new Unavailable({ status: "error", message: `${listed?.label ?? schemaId} is not a Zod schema.` });
  const environment = listed?.environment;
  return environment
    ? { ...subject, prepare: asEnvironment(Object.keys(value as object), environment.dropsEmpty) }
    : subject;
}

/** The candidates that turned out to be schemas, and the likely ones that could not be run. */
export function listSchemas(realm: Realm): ListedSchema[] {
  const seen = new Set<unknown>();
  const { schemas } = realm.program;
  return schemas.flatMap((candidate): ListedSchema[] => {
    const { id, label, file, line, range, rank, holder, uses, likely, writtenKeys, needs } = candidate;
    const listed = { id, label, file, line, range, rank, holder, uses, keys: writtenKeys };
    if (!realm.states.get(file)?.started) return likely && !needs ? [{ ...listed, runs: true }] : [];
    const { value, problem } = find(realm, candidate);
    if (problem) return likely ? [{ ...listed, runs: false, inFunction: needs !== undefined }] : [];
    // A statement such as `User.register(…)` evaluates to a schema that already has a name.
    const isRepeat = seen.has(value) && id.includes("@") && rank < 2;
    const isUnnamedList = !likely && candidate.binding.startsWith("__zl") && !isSchema(value);
    seen.add(value);
    if (!(isSchema(value) || isShape(value)) || isRepeat || isUnnamedList) return [];
    const describe = (): TopLevel =>
      isSchema(value)
        ? topLevelOf(subjectOf(value, realm.load, realm.version) as Subject)
        : { kinds: ["object"], keys: Object.keys(value as object), isUnion: false };
    const { keys, kinds, isUnion } = unlessItFails(describe) ?? {};
    // A getter in a shape may need something missing, which matters only once this schema is parsed with.
    realm.takeTouched();
    return [
      {
        ...listed,
        runs: true,
        shape: !isSchema(value),
        holder: isSchema(value) ? undefined : holder,
        kinds,
        isUnion,
        keys: keys ?? writtenKeys,
      },
    ];
  });
}

/** The top-level variable that holds a schema, if one does. */
export function nameOf(realm: Realm, schema: Schema): string | undefined {
  const holds = ({ file, binding, id }: ProgramSchema): boolean =>
    !id.includes("@") && realm.states.get(file)?.peek(binding) === schema;
  return realm.program.schemas.find(holds)?.label;
}

/** The schemas that `schemaId` is not built from, each with its keys. */
export function unrelatedSchemas(realm: Realm, schemaId: string): { label: string; keys: string[] }[] {
  const { schemas } = realm.program;
  const related = reachable([schemaId], (id) => schemas.find((schema) => schema.id === id)?.uses ?? []);
  return schemas.flatMap((candidate) => {
    const subject =
      related.has(candidate.id) || candidate.holder
        ? undefined
        : subjectOf(find(realm, candidate).value, realm.load, realm.version);
    return subject
      ? { label: candidate.label, keys: Object.keys(subject.adapter.view(subject.schema).shape ?? {}) }
      : [];
  });
}
