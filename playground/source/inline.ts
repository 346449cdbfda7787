import type { Node } from "@babel/types";
import { countLineBreaks } from "../text/position";
import { chainOf, isFunction, isReadOnly, keyName, lineOf, rootName, unwrap, walk } from "./ast";
import { type Environment, environmentOf, environmentShape } from "./create-env";
import { isUsedAsShape, type Looks, looksCompound, looksLikeSchema, looksLikeShape } from "./looks";
import { boundNames, filledNames, freeNames, mutatedNames, scopeNames } from "./names";
import type { Step } from "./steps";

/** A schema written somewhere other than a top-level variable. */
export type InlineSchema = {
  node: Node;
  step: Step;
  context: string;
  /** The local constants it needs, in source order. They in turn need only top-level names. */
  locals: Node[];
  /** The local variable it is the value of. */
  declarator?: Node;
  /** The shape it is a member of, or the call it is an argument of. */
  within?: Node;
  /** It is an object of schemas that the code does not use as a shape. */
  holder: boolean;
  /** Links count the schemas on a line. One of these is counted last, so that it never changes what a link means. */
  minor: boolean;
  /** What it needs that exists only while its function runs. Such a schema cannot be built. */
  needs?: string;
  environment?: Environment;
};

function constantIn(scope: Node, name: string): Node | undefined {
  if (scope.type !== "BlockStatement" && scope.type !== "TSModuleBlock") return undefined;
  return scope.body
    .map((statement) => (statement.type === "ExportNamedDeclaration" ? statement.declaration : statement))
    .flatMap((statement) =>
      statement?.type === "VariableDeclaration" && statement.kind === "const" ? statement.declarations : [],
    )
    .find((declarator) => boundNames(declarator).includes(name));
}

function needsItsFunction(root: Node): boolean {
  let needs = false;
  walk(root, (node, ancestors) => {
    if (/^(ThisExpression|Super)$/.test(node.type))
      needs ||= !ancestors.some((a) => isFunction(a) && a.type !== "ArrowFunctionExpression");
    if (/^(Await|Yield)Expression$/.test(node.type)) needs ||= !ancestors.some(isFunction);
  });
  return needs;
}

/** An array or object could be changed by the lines in between, unless it is `as const` or left alone. */
function isFixed(declarator: Node, scope: Node, looks: Looks): boolean {
  if (declarator.type !== "VariableDeclarator" || !declarator.init) return false;
  const { init: written } = declarator;
  const init = unwrap(written);
  if (isReadOnly(written) || /Literal$|Function/.test(init.type) || looksLikeSchema(init, looks)) return true;
  const changed = new Set(
    ("body" in scope && Array.isArray(scope.body) ? scope.body : []).flatMap((statement) => [
      ...mutatedNames(statement),
      ...filledNames(statement),
    ]),
  );
  return (
    (init.type === "ArrayExpression" || init.type === "ObjectExpression") &&
    !boundNames(declarator).some((name) => changed.has(name))
  );
}

/** Gives a name instead when the expression needs a parameter or anything else that exists only during a call. */
function localsNeeded(expression: Node, ancestors: readonly Node[], looks: Looks): Node[] | string {
  const needed = new Set([expression]);
  for (const node of needed) {
    if (needsItsFunction(node)) return "this or await";
    for (const name of freeNames(node)) {
      const scope = ancestors.findLast((ancestor) => scopeNames(ancestor).includes(name));
      if (!scope) continue;
      const declarator = constantIn(scope, name);
      if (!declarator || !isFixed(declarator, scope, looks)) return name;
      needed.add(declarator);
    }
  }
  return [...needed].slice(1).sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
}

function nameOf(node: Node): string | undefined {
  if ("key" in node) return keyName(node.key, "computed" in node && node.computed === true);
  return boundNames(
    node.type === "VariableDeclaration" || node.type === "ExportNamedDeclaration" ? undefined : node,
  )[0];
}

/** Such as `shelf › borrow › input(…)`. */
function contextOf(node: Node, ancestors: readonly Node[]): string {
  const names = ancestors.flatMap((ancestor) => nameOf(ancestor) ?? []).slice(-2);
  const parent = ancestors.at(-1);
  if (parent?.type === "CallExpression" && parent.callee !== node) {
    const { root, members } = chainOf(parent.callee);
    const title = parent.arguments[0]?.type === "StringLiteral" ? JSON.stringify(parent.arguments[0].value) : "…";
    names.push(`${members.at(-1) ?? keyName(root) ?? ""}(${title})`);
  }
  return names.join(" › ") || "expression";
}

function isBuilt(node: Node, parent: Node | undefined, looks: Looks): boolean {
  if (node.type === "ObjectExpression") return looksLikeShape(node, looks);
  const isCallee = parent?.type === "CallExpression" && parent.callee === node;
  return node.type === "CallExpression" && !isCallee && looksLikeSchema(node, looks);
}

/** Finds the schema expressions in a step that are not parts of a Zod call, other than the step's own value. */
export function inlineSchemas(step: Step, topLevel: Looks): InlineSchema[] {
  const found: InlineSchema[] = [];
  const looks = { ...topLevel, schemaNames: new Set(topLevel.schemaNames) };
  /** Each object of schemas, and whether it is used as a shape. */
  const shapes = new Map<Node | undefined, boolean>();
  const foreignCalls = new Set<Node>();
  walk(step.node, (node, ancestors) => {
    const parent = ancestors.at(-1);
    const environment = environmentOf(node, looks);
    if (!environment && !isBuilt(node, parent, looks)) return true;
    const isShape = node.type === "ObjectExpression";
    if (isShape) shapes.set(node, isUsedAsShape(node, ancestors));
    // What `pageSchema(…)` makes of its arguments is unknown, but they are schemas of their own.
    const isForeign = !isShape && looks.importedNames.has(rootName(node) ?? "");
    const call = ancestors.findLast((ancestor) => foreignCalls.has(ancestor));
    // The start of a chain that has been listed whole.
    if (call && parent?.type === "MemberExpression") return true;
    if (isForeign && !environment) foreignCalls.add(node);
    const goesOn = isShape || isForeign || environment !== undefined;
    if (!environment && step.value && unwrap(step.value) === node) return goesOn;
    const shape = shapes.has(ancestors.at(-2)) ? ancestors.at(-2) : undefined;
    const isField = shape !== undefined && !looksCompound(node);
    if (isField && shapes.get(shape)) return false;
    const declarator = parent?.type === "VariableDeclarator" && parent !== step.node ? parent : undefined;
    if (declarator && !isShape) for (const name of boundNames(declarator)) looks.schemaNames.add(name);
    const locals = localsNeeded(node, ancestors, looks);
    const needs = typeof locals === "string" ? locals : undefined;
    found.push({
      ...{ node, step, declarator, needs, environment },
      context: environment ? "createEnv(…)" : contextOf(node, ancestors),
      locals: typeof locals === "string" ? [] : locals,
      within: shape ?? call,
      holder: isShape && !shapes.get(node),
      minor: isField || [call, needs, environment].some((reason) => reason !== undefined),
    });
    return goesOn;
  });
  return found;
}

/** The expression that builds an inline schema. */
export function inlineExpression({ node, environment }: InlineSchema, textOf: (node: Node) => string): string {
  return environment ? environmentShape(environment, textOf) : textOf(node);
}

/** Copies of the inline schemas, each as a function, with the user's line for each of their lines. */
export function inlineBuilders(
  plan: { candidates: { inline?: InlineSchema; binding: string }[] },
  textOf: (node: Node) => string,
): { binding: string; code: string; lines: number[] }[] {
  return plan.candidates.flatMap(({ inline, binding }) => {
    if (!inline || inline.needs) return [];
    const parts = [...inline.locals, inline.node];
    const body = parts.map((node) =>
      node === inline.node ? `return (${inlineExpression(inline, textOf)});` : `const ${textOf(node)};`,
    );
    const lines = parts.flatMap((node, index) =>
      Array.from({ length: countLineBreaks(body[index] ?? "") + 1 }, (_, offset) => lineOf(node) + offset),
    );
    return [{ binding, code: `() => { ${body.join("\n")} }`, lines }];
  });
}
