import type { Program } from "../compile/program";
import { readInput } from "../input/choose-reading";
import { InputError } from "../input/reading";
import type { Place } from "../report/verdict/replies";
import { Sandbox } from "../sandbox/sandbox";
import { LIMITS } from "../snippet/limits";
import type { Input, Snippet } from "../snippet/snippet";
import { createBuilder } from "./builder";
import { Evaluation, readOne } from "./evaluation";
import type { EngineHost } from "./host";
import { exactLibrary } from "./library";

// What the user asks for with a click. Each works in a sandbox of its own, beside the session's.

/** A snippet as it last ran: on this version, with this schema and this input. */
export type Case = { snippet: Snippet; version: string; input: Input };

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

/** The case, ready to run. With `trace`, its schemas know which text made them. */
export async function evaluationOf(
  host: EngineHost,
  sandbox: Sandbox,
  { snippet, version }: Case,
  trace = false,
): Promise<Evaluation> {
  const program = await programOf(host, snippet, trace);
  return new Evaluation(
    sandbox,
    { program, limitMs: LIMITS.runMs, ...(await exactLibrary(host, snippet, version, program)) },
    snippet,
  );
}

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

export function sampleInput(host: EngineHost, subject: Case, seed: number): Promise<string | undefined> {
  return withSandbox(host, async (sandbox) => {
    const evaluation = await evaluationOf(host, sandbox, subject);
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
    const reading = await readInput(input.text, input.format);
    if (reading instanceof InputError) throw reading;
    const snippet = { files: [{ name: "empty.ts", text: "" }], inputs: [input] };
    const { job } = await evaluationOf(host, sandbox, { snippet, version, input });
    return sandbox.request(job, "sketch", { input: reading.program });
  });
}
