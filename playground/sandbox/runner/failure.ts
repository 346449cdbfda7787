import type { Module } from "../../compile/program";
import { previewValue } from "../../report/values/print-value";
import type { Problem } from "../../report/verdict/replies";
import { stackOf } from "./evaluate";

/** Thrown when code reads a value that does not exist here. */
export class Unavailable extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export function scriptName(moduleIndex: number): string {
  return `zodlab-module-${moduleIndex}`;
}

/** The innermost place in the user's files that an error passed through. */
export function placeOf(error: unknown, modules: Module[]): Pick<Problem, "file" | "line"> {
  const stack = error instanceof Error ? stackOf(error) : "";
  for (const [, index, row, column] of stack.matchAll(/zodlab-module-(\d+):(\d+):(\d+)/g)) {
    const module = modules[Number(index)];
    // Row 1 is the wrapper that `inScope` adds.
    const starts = module?.lines[Number(row) - 2] ?? [];
    const [, line] = starts.findLast(([start]) => start < Number(column)) ?? starts[0] ?? [];
    if (module && line) return { file: module.name, line };
  }
  return {};
}

export function describeThrown(error: unknown, modules: Module[]): string {
  if (!(error instanceof Error)) return `A value was thrown: ${previewValue(error)}`;
  const issues =
    "issues" in error && Array.isArray(error.issues)
      ? (error.issues as { path?: unknown[]; message: string }[])
      : undefined;
  const message =
    issues
      ?.slice(0, 5)
      .map((issue) => [issue.path?.map(String).join("."), issue.message].filter(Boolean).join(": "))
      .join("; ") ?? String(error.message);
  // Only the engine's own errors quote variables; a message the user wrote stays as written.
  const quotesCode = error instanceof TypeError || error instanceof ReferenceError;
  const renamed = new Map(quotesCode ? modules.flatMap((module) => Object.entries(module.renamed)) : []);
  return `${error.name}: ${message.replace(/[\w$]+/g, (word) => renamed.get(word) ?? word)}`;
}

export function problemOf(error: unknown, modules: Module[]): Problem {
  if (error instanceof Unavailable) return error.problem;
  const errorName = error instanceof Error ? String(error.name) : undefined;
  return { status: "threw", message: describeThrown(error, modules), errorName, ...placeOf(error, modules) };
}
