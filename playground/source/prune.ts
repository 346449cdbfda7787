import type { Node } from "@babel/types";
import type { Range } from "../text/position";
import { isTypeOnly, rangeOf, rootName } from "./ast";
import type { Candidate } from "./candidates";
import { inlineBuilders } from "./inline";
import { reachable } from "./names";
import type { FilePlan } from "./plan";
import { zodPath } from "./resolve";
import { isMadeUp, type Step } from "./steps";

export type Pruned = {
  /** The statements to keep, in source order. */
  statements: Node[];
  /** The top-level names they read. */
  names: Set<string>;
};

function declaredName(statement: Node): string | undefined {
  const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
  return node && isTypeOnly(node) && "id" in node && node.id?.type === "Identifier" ? node.id.name : undefined;
}

export function textOf({ text }: FilePlan, node: Node): string {
  const { start, end } = rangeOf(node);
  return text.slice(start, end);
}

/** The statements that `roots` need, with those that change what they use or that set Zod up. */
export function prune(plan: FilePlan, roots: Iterable<string>, setAside: Range[] = []): Pruned {
  const steps = plan.steps.filter(({ range }) => !setAside.some(({ start }) => start === range.start));
  const zodNames = new Set([
    "z",
    ...plan.imports.filter(({ specifier }) => zodPath(specifier)).map(({ local }) => local),
  ]);
  const isSetUp = ({ form, value, declares }: Step): boolean =>
    form === "expression" &&
    zodNames.has((value && rootName(value)) ?? "") &&
    /config|setErrorMap|globalRegistry/.test(value ? textOf(plan, value) : "") &&
    !plan.candidates.some(({ binding, likely }) => likely && declares.includes(binding));
  const touching = (name: string): Step[] =>
    steps.filter(({ declares, mutates }) => declares.includes(name) || (mutates.has(name) && !zodNames.has(name)));
  const siblings = (step: Step): Step[] => steps.filter(({ statement }) => statement === step.statement);
  const kept = reachable([...[...roots].flatMap(touching), ...steps.filter(isSetUp)], (step) => [
    ...siblings(step),
    ...[...step.uses].flatMap(touching),
  ]);
  const mentioned = (statement: Node): Node[] => {
    const words = new Set(textOf(plan, statement).match(/[\w$]+/g));
    return plan.program.body.filter((other) => words.has(declaredName(other) ?? ""));
  };
  const statements = reachable(
    [...kept].map(({ statement }) => statement),
    mentioned,
  );
  return {
    statements: plan.program.body.filter((statement) => statements.has(statement)),
    names: new Set([...roots, ...[...kept].flatMap(({ uses }) => [...uses])]),
  };
}

/** How to reach a schema from the top level: by name, or by a copy of its expression. */
export function expressionFor(plan: FilePlan, candidate: Candidate): { code: string; uses: Set<string> } {
  const { binding, inline, uses } = candidate;
  if (!isMadeUp(binding)) return { code: binding, uses: new Set([binding]) };
  const value = inline?.node ?? (plan.steps.find(({ declares }) => declares.includes(binding))?.value as Node);
  if (!inline?.locals.length)
    return { code: textOf(plan, value.type === "AssignmentExpression" ? value.right : value), uses };
  const builder = inlineBuilders(plan, (node) => textOf(plan, node)).find((known) => known.binding === binding);
  return { code: `(${builder?.code})()`, uses };
}

/** A name that the file does not use yet. */
export function unusedName({ text }: FilePlan, wanted: string): string {
  let name = wanted;
  for (let suffix = 2; new RegExp(`\\b${name}\\b`).test(text); suffix++) name = `${wanted}${suffix}`;
  return name;
}
