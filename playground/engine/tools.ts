import type { Program } from "../compile/program";
import { readInput } from "../input/read";
import { InputError } from "../input/reading";
import { verdictOfProblem } from "../report/verdict/empty-replies";
import type { Place } from "../report/verdict/replies";
import { Sandbox } from "../sandbox/sandbox";
import { LIMITS } from "../snippet/limits";
import type { Input, Snippet } from "../snippet/snippet";
import { libraryFor, ZOD_VERSIONS, type ZodVersion } from "../zod/versions";
import { createBuilder } from "./builder";
import { Evaluation, type ReadInput, resultOf } from "./evaluation";
import type { EngineHost } from "./host";
import type { VersionResult } from "./run-report";
import { describeResult } from "./version-groups";

// What the user asks for with a click. Each works in a sandbox of its own, beside the session's.

/** A snippet as it last ran: on this version, with this schema and this input. */
export type Case = { snippet: Snippet; version: ZodVersion; input: Input };

const ISSUES_COMPARED = 200;

export async function withSandbox<Result>(
  host: EngineHost,
  work: (sandbox: Sandbox) => Promise<Result>,
): Promise<Result> {
  const sandbox = new Sandbox(host);
  try {
    return await work(sandbox);
  } finally {
    sandbox.dispose();
  }
}

export async function programOf(host: EngineHost, snippet: Snippet, trace = false): Promise<Program> {
  const built = await createBuilder(host, trace)(snippet);
  if ("problem" in built) throw new Error(built.problem.message);
  return built.program;
}

export async function readOne(input: Input): Promise<ReadInput> {
  return { input, reading: await readInput(input.text, input.format) };
}

export function evaluationOf(sandbox: Sandbox, program: Program, { snippet, version }: Case): Evaluation {
  return new Evaluation(sandbox, { program, limitMs: LIMITS.runMs, ...libraryFor(snippet, version) }, snippet);
}

/** `progress` gets each version's result as it comes, and returns false to stop. */
export async function compareVersions(
  host: EngineHost,
  subject: Case,
  progress: (result: VersionResult) => Promise<boolean> | boolean,
): Promise<void> {
  const built = await createBuilder(host)(subject.snippet);
  const read = await readOne(subject.input);
  await withSandbox(host, async (sandbox) => {
    const runOn = async (version: ZodVersion): Promise<VersionResult> => {
      if ("problem" in built) return { version, result: resultOf(verdictOfProblem(built.problem)) };
      const evaluation = evaluationOf(sandbox, built.program, { ...subject, version });
      const result = await evaluation.parse(read);
      const exported = await evaluation.jsonSchema({ target: "draft-07", io: subject.snippet.io });
      return {
        version,
        result: { ...result, errors: undefined, issues: result.issues.slice(0, ISSUES_COMPARED) },
        jsonSchema: exported?.text,
      };
    };
    const control = await runOn(subject.version);
    for (const version of ZOD_VERSIONS) {
      const ran = await runOn(version);
      const differs =
        describeResult(ran.result) !== describeResult(control.result) || ran.jsonSchema !== control.jsonSchema;
      if (!(await progress({ ...ran, varies: version === subject.version && differs }))) return;
    }
  });
}

/** The part of the schema that raised an issue. */
export function findRule(host: EngineHost, subject: Case, issue: number): Promise<Place | undefined> {
  return withSandbox(host, async (sandbox) => {
    const evaluation = evaluationOf(sandbox, await programOf(host, subject.snippet, true), subject);
    const { schemas, selected } = await evaluation.inspect();
    const request = evaluation.parseRequest(await readOne(subject.input));
    const found = request && (await sandbox.request(evaluation.job, "blame", { ...request, issue }));
    return found ?? schemas.find(({ id }) => id === selected);
  });
}

export function sampleInput(host: EngineHost, subject: Case, seed: number): Promise<string | undefined> {
  return withSandbox(host, async (sandbox) => {
    const evaluation = evaluationOf(sandbox, await programOf(host, subject.snippet), subject);
    const { selected = "", problem } = await evaluation.inspect();
    if (problem) throw new Error(problem.message);
    const text = await sandbox.request(evaluation.job, "sample", { schema: selected, seed });
    // The text is what the user gets, so the text is what must pass.
    return text !== undefined && (await evaluation.parse(await readOne({ text }))).status === "valid"
      ? text
      : undefined;
  });
}

/** A schema expression that accepts the input. */
export function sketchSchema(host: EngineHost, { version, input }: Case): Promise<string> {
  return withSandbox(host, async (sandbox) => {
    const { reading } = await readOne(input);
    if (reading instanceof InputError) throw reading;
    const program = await programOf(host, { files: [{ name: "empty.ts", text: "" }], inputs: [input] });
    return sandbox.request({ program, version, whole: false, limitMs: LIMITS.runMs }, "sketch", {
      input: reading.program,
    });
  });
}
