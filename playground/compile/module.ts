import { walk } from "../source/ast";
import { filledNames, hoistedVariables, reachable } from "../source/names";
import { SourceError } from "../source/parse";
import type { FilePlan } from "../source/plan";
import type { Step } from "../source/steps";
import { type Compiled, CompileError, type Compiler, type Module, type ModuleStep } from "./program";
import { awaitsAtTopLevel, rewrite } from "./rewrite";

export type CompiledFile = Omit<Module, "targets">;

/** Turns the markers into one function per step, which first hands over access to its variables. */
function wrapSteps(code: string, plan: FilePlan): string {
  const declaredEarlier = new Set<string>();
  const mayAwait = plan.text.includes("await");
  return code
    .replace(/__zl_begin\((\d+)\);/g, (_, index: string) => {
      const step = plan.steps[Number(index)] as Step;
      // A repeated `var` starts from its earlier value; a merged enum or namespace adds to the first.
      const repeated = step.declares.filter((name) => declaredEarlier.has(name));
      const carried =
        repeated.length > 0 ? hoistedVariables(step.statement).filter((name) => repeated.includes(name)) : [];
      const own = step.declares.filter((name) => !repeated.includes(name) || carried.includes(name));
      for (const name of step.declares) declaredEarlier.add(name);
      const access = own.map((name) => `["${name}", () => ${name}, (__zl_new) => ${name} = __zl_new]`);
      const start = carried.map((name) => `var ${name} = __zl.read("${name}");`).join("");
      return `__zl.step(${index}, ${mayAwait && awaitsAtTopLevel(step) ? "async " : ""}() => { ${start}__zl.declare(${access.join(", ")});`;
    })
    .replace(/__zl_end\(\d+\);/g, "});");
}

/** esbuild renames a variable that shadows another by adding a number. */
function renamedVariables(code: string, userText: string): Record<string, string> {
  const numbered = (text: string): Set<string> => new Set(text.match(/\b[A-Za-z_$][\w$]*\d\b/g));
  const written = numbered(userText);
  const renamed = [...numbered(code)].filter((name) => !written.has(name) && !name.startsWith("__"));
  return Object.fromEntries(renamed.map((name) => [name, name.replace(/\d+$/, "")]));
}

function passedNames(step: Step): string[] {
  const names: string[] = [];
  if (step.form !== "expression") return names;
  walk(step.node, (node) => {
    if (node.type === "CallExpression")
      names.push(...node.arguments.flatMap((item) => (item.type === "Identifier" ? [item.name] : [])));
  });
  return names;
}

function moduleSteps(plan: FilePlan): ModuleStep[] {
  const isCallable = ({ node, value }: Step): boolean => /Function|Class/.test((value ?? node).type);
  const callables = new Map(
    plan.steps.filter(isCallable).flatMap((step) => step.declares.map((name) => [name, step] as const)),
  );
  return plan.steps.map((step) => {
    const called = reachable([step], ({ uses }) => [...uses].flatMap((name) => callables.get(name) ?? []));
    return {
      declares: step.declares,
      mutates: [...new Set([...called].flatMap(({ mutates }) => [...mutates]))],
      passes: passedNames(step),
      fills: filledNames(step.statement),
      hoisted: step.node.type === "FunctionDeclaration",
      range: step.range,
      line: step.line,
    };
  });
}

function outsideNames(plan: FilePlan): Pick<Module, "undeclared" | "tested"> {
  const known = new Set([
    ...plan.steps.flatMap(({ declares }) => declares),
    ...plan.imports.map(({ local }) => local),
    "z",
    "arguments",
  ]);
  const probed = new Set(
    Array.from(plan.text.matchAll(/\btypeof\s*\(?\s*([\w$]+)\s*\)?\s*[=!]=/g), ([, name]) => name),
  );
  const outside = [...new Set(plan.steps.flatMap(({ uses }) => [...uses]))].filter((name) => !known.has(name));
  return {
    undeclared: outside.filter((name) => !probed.has(name)),
    tested: outside.filter((name) => probed.has(name)),
  };
}

/** Resolves to undefined if the compiler declines the file. */
export async function compileFile(
  plan: FilePlan,
  compiler: Compiler,
  trace: boolean,
): Promise<CompiledFile | undefined> {
  const rewritten = rewrite(plan, trace);
  const userLine = (line: number): number => rewritten.lines[line - 1] ?? 0;
  let compiled: Compiled | undefined;
  try {
    compiled = await compiler(rewritten.code, plan);
  } catch (error) {
    throw error instanceof CompileError
      ? new SourceError(error.message, plan.name, userLine(error.line ?? 0) || undefined)
      : error;
  }
  if (!compiled) return undefined;
  return {
    name: plan.name,
    code: wrapSteps(compiled.code, plan),
    lines:
      compiled.lines?.map((row) => row.map(([column, line]) => [column, userLine(line)])) ??
      rewritten.lines.map((line) => [[0, line]]),
    renamed: renamedVariables(compiled.code, plan.text),
    steps: moduleSteps(plan),
    imports: plan.imports,
    required: plan.required,
    exports: plan.exports,
    implicitZod: plan.implicitZod,
    skipped: plan.skipped,
    ...outsideNames(plan),
  };
}
