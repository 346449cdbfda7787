import type { Program } from "../compile/program";
import { Sandbox } from "../sandbox/sandbox";
import { LIMITS } from "../snippet/limits";
import type { Input, Snippet } from "../snippet/snippet";
import { SourceError } from "../source/parse";
import { createPlanner, type FilePlan } from "../source/plan";
import { createBuilder } from "./builder";
import { Evaluation } from "./evaluation";
import type { EngineHost } from "./host";
import { exactLibrary } from "./zod-library";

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

/** The parsed form of each file, or undefined for one with a syntax error. */
export type Plans = (FilePlan | undefined)[];

export function plansOf({ files }: Snippet): Plans {
  return createPlanner()(files).map((plan) => (plan instanceof SourceError ? undefined : plan));
}
