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

export type Built = { program: Program } | { problem: Problem };

function countRefusal({ files, inputs }: Snippet): string | undefined {
  if (files.length > LIMITS.files) return `There are ${files.length} files, and the limit is ${LIMITS.files}.`;
  if (inputs.length > LIMITS.inputs) return `There are ${inputs.length} inputs, and the limit is ${LIMITS.inputs}.`;
  return undefined;
}

/** Turns a snippet's files into a program, and returns the same program until they change. */
export function createBuilder(
  { compiler, readGenerated }: EngineHost,
  trace = false,
): (snippet: Snippet) => Promise<Built> {
  const plan = createPlanner();
  const compiled = new WeakMap<FilePlan, CompiledFile>();
  let last: { plans: unknown[]; settings: string; built: Built } | undefined;

  const compile = async (file: FilePlan): Promise<CompiledFile> => {
    const result = compiled.get(file) ?? (await compileFile(file, compiler, trace));
    if (!result) throw new SourceError("The compiler cannot handle this file", file.name);
    compiled.set(file, result);
    return result;
  };

  return async (snippet) => {
    const refusal = countRefusal(snippet);
    if (refusal) return { problem: { status: "error", message: refusal } };
    const plans = plan(snippet.files);
    const schema = snippet.schema?.includes(":") ? snippet.schema : undefined;
    const needsBuffer = [...snippet.files, ...snippet.inputs].some(({ text }) => mentionsBuffer(text));
    const ignoresDoubts = snippet.setAside === "ignore";
    const settings = JSON.stringify([schema, needsBuffer, ignoresDoubts]);
    if (
      last?.settings === settings &&
      last.plans.length === plans.length &&
      plans.every((item, index) => item === last?.plans[index])
    )
      return last.built;
    let built: Built;
    try {
      const program = { ...(await linkProgram(plans, schema, compile)), ignoresDoubts };
      built = { program: needsBuffer ? withBuffer(program, await readGenerated("buffer.txt")) : program };
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      const { message, file, line, column } = error;
      built = { problem: { status: "error", message, file, line, column, early: true } };
    }
    last = { plans, settings, built };
    return built;
  };
}
