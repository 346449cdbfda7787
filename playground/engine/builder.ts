import { linkProgram } from "../compile/link-program";
import { type CompiledFile, compileFile } from "../compile/module";
import { mentionsBuffer, withBuffer } from "../compile/node-buffer";
import type { Program } from "../compile/program";
import type { Problem } from "../report/verdict/replies";
import { LIMITS } from "../snippet/limits";
import type { Snippet } from "../snippet/snippet";
import { SourceError } from "../source/parse";
import { createPlanner, type FilePlan } from "../source/plan";
import type { EngineHost } from "./host";
import type { Notice } from "./run-report";

export type Built = { program: Program; packages?: Record<string, string>; notices: Notice[] } | { problem: Problem };

function countRefusal({ files, inputs }: Snippet, isProject: boolean): string | undefined {
  if (files.length > LIMITS.files && !isProject)
    return `There are ${files.length} files, and the limit is ${LIMITS.files}.`;
  if (inputs.length > LIMITS.inputs) return `There are ${inputs.length} inputs, and the limit is ${LIMITS.inputs}.`;
  return undefined;
}

async function withPackages(
  host: EngineHost,
  snippet: Snippet,
  own: Program,
  inputUsesBuffer: boolean,
): Promise<Built> {
  const supply = snippet.packages || host.isProject ? await host.packages?.() : undefined;
  const { program = own, pins, problems = [], failed } = (await supply?.link(own, snippet.packages ?? {})) ?? {};
  const needsBuffer =
    inputUsesBuffer ||
    program.modules.some(
      ({ code, targets }) => mentionsBuffer(code) || targets.some(([name]) => /^(node:)?buffer$/.test(name)),
    );
  const notes = new Set(snippet.files.flatMap(({ note }) => note ?? []));
  return {
    program: needsBuffer ? withBuffer(program, await host.readGenerated("buffer.txt")) : program,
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
    const refusal = countRefusal(snippet, host.isProject === true);
    if (refusal) return { problem: { status: "error", message: refusal } };
    const plans = plan(snippet.files);
    const schema = snippet.schema?.includes(":") ? snippet.schema : undefined;
    const needsBuffer = snippet.inputs.some(({ text }) => mentionsBuffer(text));
    const ignoresTaint = snippet.setAside === "ignore";
    const settings = JSON.stringify([schema, needsBuffer, ignoresTaint, snippet.packages, attempt]);
    if (
      last?.settings === settings &&
      last.plans.length === plans.length &&
      plans.every((item, index) => item === last?.plans[index])
    )
      return last.built;
    let built: Built;
    try {
      const program = { ...(await linkProgram(plans, schema, compile)), ignoresTaint };
      built = await withPackages(host, snippet, program, needsBuffer);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      const { message, file, line, column } = error;
      built = { problem: { status: "error", message, file, line, column, early: true } };
    }
    last = { plans, settings, built };
    return built;
  };
}
