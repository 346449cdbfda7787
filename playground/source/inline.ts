import type { Node } from "@babel/types";
import { isIdentifier } from "../text/path";
import { countLineBreaks, encloses } from "../text/position";
import { chainOf, contains, isFunction, isReadOnly, keyName, lineOf, rangeOf, rootName, unwrap, walk } from "./ast";
import { type Environment, environmentOf, environmentShape } from "./create-env";
import { type FactoryKind, factoryKind } from "./factories";
import {
  isInputPosition,
  isUsedAsShape,
  type Looks,
  looksCompound,
  looksLikeSchema,
  looksLikeShape,
  mayBeShape,
} from "./looks";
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
  /** Only its place or its value at run time shows that it is a schema. It is counted after all others on its line. */
  isUncertain?: boolean;
  /** What it needs that exists only while its function runs. It can be built only if each of these is provided. */
  needs?: string[];
  environment?: Environment;
  /** The node is the body of a function, and the schema is what that returns. */
  factory?: FactoryKind;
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

/** A need that is not a name is one for which no value can be provided. */
const isProvidable = ({ needs = [] }: Pick<InlineSchema, "needs">): boolean => needs.every(isIdentifier);

function changesBefore(scope: Node, expression: Node, name: string): boolean {
  const statements =
    isFunction(scope) && "body" in scope && scope.body.type === "BlockStatement" ? scope.body.body : [];
  return statements.some((statement) => isBefore(statement, expression) && mutatedNames(statement).has(name));
}

const isBefore = (a: Node, b: Node): boolean => rangeOf(a).start < rangeOf(b).start;

/** The local constants that an expression needs, and the names that exist only during a call, such as parameters. */
function localsNeeded(
  expression: Node,
  ancestors: readonly Node[],
  looks: Looks,
): Pick<InlineSchema, "locals" | "needs"> {
  const needed = new Set([expression]);
  const needs = new Set<string>();
  for (const node of needed) {
    if (needsItsFunction(node)) return { locals: [], needs: ["this or await"] };
    for (const name of freeNames(node)) {
      const scope = ancestors.findLast((ancestor) => scopeNames(ancestor).includes(name));
      const declarator = scope && constantIn(scope, name);
      if (declarator && isFixed(declarator, scope, looks)) needed.add(declarator);
      else if (scope && changesBefore(scope, expression, name))
        return { locals: [], needs: [`the new value of ${name}`] };
      else if (scope) needs.add(name);
    }
  }
  const locals = [...needed].slice(1).sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
  return { locals, needs: needs.size > 0 ? [...needs] : undefined };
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

/** A value that does not look like a schema, and may be one: an object of imported fields, or whatever is given as an input's. */
function uncertainSchema(node: Node, ancestors: readonly Node[], step: Step, looks: Looks): InlineSchema | undefined {
  if (node !== unwrap(node) || (step.value && unwrap(step.value) === node)) return undefined;
  const around = ancestors.slice(0, ancestors.findLastIndex(({ type }) => !type.startsWith("TS")) + 1);
  const isExpected = isInputPosition(ancestors[around.length] ?? node, around);
  const isShape = mayBeShape(node, looks, isExpected);
  const root = (isExpected && rootName(node)) || "";
  const isComputed = looks.importedNames.has(root) || (root !== "" && node.type === "CallExpression");
  if (!isShape && !isComputed) return undefined;
  const holder = isShape && !isExpected && !isUsedAsShape(node, ancestors);
  const needed = localsNeeded(node, ancestors, looks);
  // A helper that passes its arguments on, as in `{ inputSchema: tool.schema }`, defines no schema.
  if (needed.needs && !contains(node, (part) => looksLikeSchema(part, looks))) return undefined;
  return { node, step, holder, ...needed, context: contextOf(node, ancestors), minor: false, isUncertain: true };
}

/** What the last of the chain returns, if it is a function whose statements decide that. */
function factorySchema(chain: Node[], found: InlineSchema[], step: Step, looks: Looks): InlineSchema | undefined {
  const owner = chain.at(-1) as Node & { body: Node };
  const node = owner.body;
  const inside = found.filter((other) => encloses(rangeOf(owner), rangeOf(other.node)));
  const factory = inside.length > 0 ? factoryKind(owner, inside, looks) : undefined;
  const needed = factory && localsNeeded(node, chain, looks);
  if (!needed || !isProvidable(needed)) return undefined;
  return {
    node,
    step,
    factory,
    ...needed,
    context: contextOf(node, chain),
    holder: false,
    minor: false,
    isUncertain: true,
  };
}

/** Finds the schema expressions in a step that are not parts of a Zod call, other than the step's own value. */
export function inlineSchemas(step: Step, topLevel: Looks): InlineSchema[] {
  const found: InlineSchema[] = [];
  const looks = { ...topLevel, schemaNames: new Set(topLevel.schemaNames) };
  /** Each object of schemas, and whether it is used as a shape. */
  const shapes = new Map<Node | undefined, boolean>();
  const foreignCalls = new Set<Node>();
  /** Each function, after all that is around it. */
  const functions: Node[][] = [];
  walk(step.node, (node, ancestors) => {
    if (isFunction(node)) functions.push([...ancestors, node]);
    const parent = ancestors.at(-1);
    const environment = environmentOf(node, looks);
    if (!environment && !isBuilt(node, parent, looks)) {
      const uncertain = uncertainSchema(node, ancestors, step, looks);
      if (uncertain) found.push(uncertain);
      return true;
    }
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
    const { locals, needs } = localsNeeded(node, ancestors, looks);
    found.push({
      ...{ node, step, declarator, locals, needs, environment },
      context: environment ? "createEnv(…)" : contextOf(node, ancestors),
      within: shape ?? call ?? found.findLast((other) => other.isUncertain && ancestors.includes(other.node))?.node,
      holder: isShape && !shapes.get(node),
      minor: isField || [call, needs, environment].some((reason) => reason !== undefined),
    });
    return goesOn;
  });
  return [...found, ...functions.flatMap((chain) => factorySchema(chain, found, step, looks) ?? [])];
}

/** The expression that builds an inline schema. */
export function inlineExpression({ node, environment }: InlineSchema, textOf: (node: Node) => string): string {
  if (node.type === "BlockStatement") return `(() => ${textOf(node)})()`;
  return environment ? environmentShape(environment, textOf) : textOf(node);
}

/** Copies of the inline schemas, each as a function of its `needs`, with the user's line for each of their lines. */
export function inlineBuilders(
  plan: { candidates: { inline?: InlineSchema; binding: string }[] },
  textOf: (node: Node) => string,
): { binding: string; code: string; lines: number[] }[] {
  return plan.candidates.flatMap(({ inline, binding }) => {
    if (!inline || !isProvidable(inline)) return [];
    const parts = [...inline.locals, inline.node];
    const body = parts.map((node) =>
      node === inline.node ? `return (${inlineExpression(inline, textOf)});` : `const ${textOf(node)};`,
    );
    const lines = parts.flatMap((node, index) =>
      Array.from({ length: countLineBreaks(body[index] ?? "") + 1 }, (_, offset) => lineOf(node) + offset),
    );
    return [{ binding, code: `(${inline.needs ?? ""}) => { ${body.join("\n")} }`, lines }];
  });
}
