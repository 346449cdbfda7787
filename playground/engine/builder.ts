import { linkProgram } from "../compile/link-program";
import { type CompiledFile, compileFile } from "../compile/module";
import { CompileError, type Program } from "../compile/program";
import { compileProvided } from "../compile/provided";
import type { Problem } from "../report/verdict/replies";
import { countRefusal } from "../snippet/limits";
import type { Snippet } from "../snippet/snippet";
import { SourceError } from "../source/parse";
import { createPlanner, type FilePlan } from "../source/plan";
import type { EngineHost } from "./host";
import { mentionsBuffer, portsFor } from "./ports";
import type { Notice } from "./run-report";

export type Built = { program: Program; packages?: Record<string, string>; notices: Notice[] } | { problem: Problem };

async function withPackages(
  host: EngineHost,
  snippet: Snippet,
  own: Program,
  inputUsesBuffer: boolean,
): Promise<Built> {
  const supply = snippet.packages || host.isProject ? await host.packages?.() : undefined;
  const { program = own, pins, problems = [], failed } = (await supply?.link(own, snippet, host.compiler)) ?? {};
  const notes = new Set(snippet.files.flatMap(({ note }) => note ?? []));
  return {
    program: {
      ...program,
      modules: host.locate
        ? program.modules.map((module) => ({ ...module, location: host.locate?.(module) }))
        : program.modules,
      ports: host.isNode ? undefined : await portsFor(host, program, inputUsesBuffer),
    },
    packages: pins,
    notices: [
      ...problems.map(
        (text): Notice => ({
          kind: "package",
          text,
          actions: failed ? [{ label: "Try again", retry: true }] : undefined,
        }),
      ),
      ...[...notes].map((text): Notice => ({ kind: "project", text })),
    ],
  };
}

/** Turns a snippet's files into a program, and returns the same program until they or `attempt` change. */
export function createBuilder(host: EngineHost, trace = false): (snippet: Snippet, attempt?: number) => Promise<Built> {
  const plan = createPlanner();
  const compiled = new WeakMap<FilePlan, CompiledFile>();
  let last: { plans: unknown[]; settings: string; built: Built } | undefined;

  const compile = async (file: FilePlan): Promise<CompiledFile> => {
    const result = compiled.get(file) ?? (await compileFile(file, host.compiler, trace));
    compiled.set(file, result);
    return result;
  };

  return async (snippet, attempt) => {
    const refusal = host.isProject ? undefined : countRefusal(snippet);
    if (refusal) return { problem: { status: "error", message: refusal } };
    const plans = plan(snippet.files);
    const schema = snippet.schema?.includes(":") ? snippet.schema : undefined;
    const needsBuffer = snippet.inputs.some(({ text }) => mentionsBuffer(text));
    const ignoresTaint = snippet.setAside === "ignore";
    const { packages, zod, env, provide } = snippet;
    // The version of Zod decides whether a package needs a copy of its own.
    const settings = JSON.stringify([
      schema,
      needsBuffer,
      ignoresTaint,
      packages,
      packages && zod,
      env,
      provide,
      attempt,
    ]);
    if (
      last?.settings === settings &&
      last.plans.length === plans.length &&
      plans.every((item, index) => item === last?.plans[index])
    )
      return last.built;
    let built: Built;
    try {
      const provided = provide && (await compileProvided(provide, host.compiler));
      const program = { ...(await linkProgram(plans, schema, compile)), ignoresTaint, env, provided };
      built = await withPackages(host, snippet, program, needsBuffer);
    } catch (error) {
      if (!(error instanceof SourceError || error instanceof CompileError)) throw error;
      const { message, file, line, column }: Partial<SourceError> & Error = error;
      built = { problem: { status: "error", message, file, line, column, early: true } };
    }
    last = { plans, settings, built };
    return built;
  };
}
