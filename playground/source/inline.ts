import type { Node } from "@babel/types";
import { countLineBreaks } from "../text/position";
import { chainOf, isFunction, keyName, lineOf, unwrap, walk } from "./ast";
import { type Looks, looksCompound, looksLikeSchema, looksLikeShape } from "./looks";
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
  /** The shape it is a member of. */
  shape?: Node;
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
  const isConst =
    written.type === "TSAsExpression" &&
    written.typeAnnotation.type === "TSTypeReference" &&
    keyName(written.typeAnnotation.typeName) === "const";
  if (isConst || /Literal$|Function/.test(init.type) || looksLikeSchema(init, looks)) return true;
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

/** Finds the outermost schema expressions in a step, other than the step's own value. Adds to `skipped` why any cannot run. */
export function inlineSchemas(step: Step, topLevel: Looks, skipped: string[]): InlineSchema[] {
  const found: InlineSchema[] = [];
  const looks = { ...topLevel, schemaNames: new Set(topLevel.schemaNames) };
  const shapes = new Set<Node | undefined>();
  walk(step.node, (node, ancestors) => {
    const parent = ancestors.at(-1);
    if (!isBuilt(node, parent, looks)) return true;
    const isShape = node.type === "ObjectExpression";
    if (isShape) shapes.add(node);
    if (step.value && unwrap(step.value) === node) return isShape;
    const shape = shapes.has(ancestors.at(-2)) ? ancestors.at(-2) : undefined;
    if (shape && !looksCompound(node)) return false;
    const declarator = parent?.type === "VariableDeclarator" && parent !== step.node ? parent : undefined;
    if (declarator && !isShape) for (const name of boundNames(declarator)) looks.schemaNames.add(name);
    const locals = localsNeeded(node, ancestors, looks);
    if (typeof locals === "string")
      skipped.push(`The one on line ${lineOf(node)} needs ${locals}, which exists only while its function runs.`);
    else found.push({ node, step, context: contextOf(node, ancestors), locals, declarator, shape });
    return isShape;
  });
  return found;
}

/** Copies of the inline schemas, each as a function, with the user's line for each of their lines. */
export function inlineBuilders(
  plan: { candidates: { inline?: InlineSchema; binding: string }[] },
  textOf: (node: Node) => string,
): { binding: string; code: string; lines: number[] }[] {
  return plan.candidates.flatMap(({ inline, binding }) => {
    if (!inline) return [];
    const parts = [...inline.locals, inline.node];
    const body = parts.map((node) => (node === inline.node ? `return (${textOf(node)});` : `const ${textOf(node)};`));
    const lines = parts.flatMap((node, index) =>
      Array.from({ length: countLineBreaks(body[index] ?? "") + 1 }, (_, offset) => lineOf(node) + offset),
    );
    return [{ binding, code: `() => { ${body.join("\n")} }`, lines }];
  });
}
