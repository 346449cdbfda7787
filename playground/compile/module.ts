import { awaitsAtTopLevel, isReadOnly, unwrap } from "../source/ast";
import { writesIndirectly } from "../source/mentions";
import { hoistedVariables } from "../source/names";
import { SourceError } from "../source/parse";
import type { FilePlan } from "../source/plan";
import { isAction, type Step } from "../source/steps";
import { type Compiled, CompileError, type Compiler, type Module, type ModuleStep } from "./program";
import { rewrite } from "./rewrite";

export type CompiledFile = Omit<Module, "targets">;

/** esbuild renames a variable that shadows another by adding a number. */
function renamedVariables(code: string, userText: string): Record<string, string> {
  const numbered = (text: string): Set<string> => new Set(text.match(/\b[A-Za-z_$][\w$]*\d\b/g));
  const written = numbered(userText);
  const renamed = [...numbered(code)].filter((name) => !written.has(name) && !name.startsWith("__"));
  return Object.fromEntries(renamed.map((name) => [name, name.replace(/\d+$/, "")]));
}

function moduleStep(step: Step, plan: FilePlan, mayAwait: boolean): ModuleStep {
  const { node, value, declares, mentions, range, line } = step;
  // Enums and namespaces compile to `var`s, unless they add to a function or a class.
  const extendsCallable = (name: string): boolean =>
    plan.steps.some((other) => /^(Function|Class)Declaration$/.test(other.node.type) && other.declares.includes(name));
  const variables = /^TS(Enum|Module)Declaration$/.test(node.type)
    ? declares.filter((name) => !extendsCallable(name))
    : hoistedVariables(step.statement).filter((name) => declares.includes(name));
  const isFunction = /Function|Class/.test(unwrap(value ?? node).type);
  return {
    ...{ declares, variables, mentions, range, line },
    kind: isFunction ? "function" : isReadOnly(value ?? node) ? "readonly" : undefined,
    isAction: isAction(step),
    writes: !writesIndirectly(node, false) ? undefined : writesIndirectly(node, true) ? "now" : "later",
    hoisted: node.type === "FunctionDeclaration",
    awaits: mayAwait && awaitsAtTopLevel(node),
  };
}

function undeclaredNames(plan: FilePlan, declares: string[]): string[] {
  const known = new Set([...declares, ...plan.imports.map(({ local }) => local), "z", "arguments"]);
  return [...new Set(plan.steps.flatMap(({ uses }) => [...uses]))].filter((name) => !known.has(name));
}

/** Composables, macros and runes, and the globals of other runtimes. */
const FRAMEWORK_GLOBAL = /^((use|define)[A-Z]|\$\w|(ref|reactive|computed|Astro|Deno|Bun)$)/;

function isAmbient(name: string, { autoImports, text }: FilePlan): boolean {
  const declaration = new RegExp(`\\bdeclare (const|let|var|function|class|enum) ${name.replaceAll("$", "\\$")}\\b`);
  return autoImports || FRAMEWORK_GLOBAL.test(name) || declaration.test(text);
}

/** Node runs a CommonJS file in sloppy mode unless it asks otherwise. TypeScript always asks. */
function isStrict({ format, name, program }: FilePlan): boolean {
  const asks = program.directives.some(({ value }) => value.value === "use strict");
  const imports = program.body.some(({ type }) => type === "ImportDeclaration");
  return format !== "commonjs" || !/\.c?js$/.test(name) || asks || imports;
}

export async function compileFile(plan: FilePlan, compiler: Compiler, trace: boolean): Promise<CompiledFile> {
  const declares = [...new Set(plan.steps.flatMap((step) => step.declares))];
  const undeclared = undeclaredNames(plan, declares);
  const rewritten = rewrite(plan, undeclared, trace);
  const userLine = (line: number): number => rewritten.lines[line - 1] ?? 0;
  const { name, jsx, decorators, hasDecorators, assignsFields, plain } = plan;
  let compiled: Compiled;
  try {
    compiled = await compiler(rewritten.code, { jsx, decorators, hasDecorators, assignsFields, plain });
  } catch (error) {
    throw error instanceof CompileError
      ? new SourceError(error.message, name, userLine(error.line ?? 0) || undefined)
      : error;
  }
  const mayAwait = plan.text.includes("await");
  const steps = plan.steps.map((step) => moduleStep(step, plan, mayAwait));
  const { format, imports, required, exports, loads, effects, implicitZod } = plan;
  return {
    ...{ name, format, declares, undeclared, steps, imports, required, exports, loads, effects, implicitZod },
    code: compiled.code,
    ambient: undeclared.filter((name) => isAmbient(name, plan)),
    strict: isStrict(plan),
    awaits: steps.some(({ awaits }) => awaits),
    lines:
      compiled.lines?.map((row) => row.map(([column, line]) => [column, userLine(line)])) ??
      rewritten.lines.map((line) => [[0, line]]),
    renamed: renamedVariables(compiled.code, plan.text),
  };
}
