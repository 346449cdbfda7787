import type { Runner } from "../../../sandbox/runner/runner";
import type { Issue, Schema, View } from "../../../zod/adapter";
import { isSchema } from "../../../zod/recognise";
import { type SchemaPart, schemaParts } from "../../../zod/schema-parts";
import { structureOf } from "../../../zod/structure";
import type { Constants, Opened, Operations, Outcome, Request, Sample } from "./messages";
import { Samples } from "./samples";
import { Session } from "./session";
import { show } from "./show";
import { suggest } from "./suggest";
import { innerPaths, readValue, writeValue } from "./values";

/** A batch ends after this long, so that the watchdog stops only a parse that really hangs. */
const BATCH_MS = 200;

let current: Session | undefined;
let sampled: { schema: Schema; samples: Samples; values: unknown[] } | undefined;

function partsOf({ subject: { schema, adapter } }: Session): SchemaPart[] {
  const view = (part: Schema): View => {
    // Zod 3's transforms have a stand-in, which is no schema either.
    if (isSchema(part) || "_def" in Object(part)) return adapter.view(part);
    throw new TypeError("A part of it is not a schema. Look for missing parentheses, as in z.string for z.string().");
  };
  return schemaParts(schema, { ...adapter, view });
}

function describe(session: Session): Opened {
  const structure: Opened["structure"] = Object.create(null);
  const opaque = new Set<string>();
  for (const { schema: part, path, view } of partsOf(session)) {
    const own = structureOf(part);
    structure[path] = (structure[path] ?? "") + own.text + (view.unknownKeys ?? "");
    if (own.isOpaque) opaque.add(path);
  }
  return { structure: { ...structure }, opaque: [...opaque] };
}

async function issuesIn(session: Session, schema: Schema, value: unknown): Promise<Issue[]> {
  const { parsed, status } = await session.attempt(schema, value);
  if (parsed) return parsed.ok ? [] : parsed.issues;
  return status === "blocked" ? [] : [{ code: "threw", path: [], message: "" }];
}

async function samplesOf(session: Session, constants: Constants): Promise<NonNullable<typeof sampled>> {
  const { schema } = session.subject;
  if (sampled?.schema === schema) return sampled;
  const samples = new Samples(session.walker, constants, (part, value) => issuesIn(session, part, value));
  sampled = { schema, samples, values: await samples.find(schema) };
  return sampled;
}

async function sample(session: Session, { constants, near }: Parameters<Operations["sample"]>[0]): Promise<Sample[]> {
  const { schema, samples, values } = await samplesOf(session, constants);
  const found: Sample[] = [];
  for (const value of near === undefined ? values : [await samples.near(schema, readValue(near))])
    found.push({ value: writeValue(value), isValid: (await issuesIn(session, schema, value)).length === 0 });
  const hasCodec =
    near === undefined && schemaParts(schema, session.subject.adapter).some(({ view }) => view.pipe?.codec);
  const { parsed } = hasCodec ? await session.attempt(schema, values[0]) : {};
  return parsed?.ok ? [...found, { value: writeValue(parsed.value), isValid: true, encode: true }] : found;
}

async function perform(session: Session, request: Request): Promise<unknown> {
  await session.select(request, "isFresh" in request && request.isFresh);
  switch (request.operation) {
    case "open":
      return describe(session);
    case "restart":
      return null;
    case "sample":
      return sample(session, request);
    case "suggest":
      return suggest(session, (await samplesOf(session, request.constants)).samples, request);
    case "run": {
      const outcomes: Outcome[] = [];
      const deadline = performance.now() + BATCH_MS;
      for (const probe of request.probes) {
        outcomes.push((await session.run(probe, { mode: request.mode })).outcome);
        if (performance.now() > deadline) break;
      }
      return outcomes;
    }
    case "parts":
      return innerPaths((await session.valueOf(request.probe))[0]);
    default:
      return show(session, request);
  }
}

/** Does one step of a comparison for this side. The clock stands still meanwhile. */
export async function answer(request: Request, runner: Runner): Promise<unknown> {
  if (current?.stillness.now !== request.now) current = new Session(runner, request.now);
  const { stillness } = current;
  stillness.hold();
  try {
    return await perform(current, request);
  } catch (error) {
    const { message } = runner.problemFrom(error);
    if (request.operation !== "open") throw new Error(message);
    return { problem: message, structure: {}, opaque: [] } satisfies Opened;
  } finally {
    stillness.release();
  }
}
