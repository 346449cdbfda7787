import type { Node } from "@babel/types";
import { chainOf, isFunction, isTypeOnly, keyName, rootName, walk } from "./ast";

/** The names that a pattern or a declaration binds. */
export function boundNames(node: Node | null | undefined): string[] {
  if (!node || isTypeOnly(node)) return [];
  switch (node.type) {
    case "Identifier":
      return [node.name];
    case "ObjectPattern":
      return node.properties.flatMap((property) =>
        boundNames(property.type === "RestElement" ? property : property.value),
      );
    case "ArrayPattern":
      return node.elements.flatMap(boundNames);
    case "AssignmentPattern":
      return boundNames(node.left);
    case "RestElement":
      return boundNames(node.argument);
    case "TSParameterProperty":
      return boundNames(node.parameter);
    case "ExportNamedDeclaration":
      return boundNames(node.declaration);
    case "VariableDeclaration":
      return node.declarations.flatMap(boundNames);
    case "VariableDeclarator":
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
      return boundNames(node.id);
    default:
      return [];
  }
}

/** The names that a node brings into scope for its children. */
export function scopeNames(node: Node): string[] {
  if (isFunction(node)) {
    const ownName = node.type === "FunctionExpression" ? boundNames(node.id) : [];
    const variables = "body" in node && node.body.type === "BlockStatement" ? hoistedVariables(node.body) : [];
    return [...ownName, ...(node.params as Node[]).flatMap(boundNames), ...variables];
  }
  switch (node.type) {
    case "ClassExpression":
      return boundNames(node.id);
    case "TSEnumDeclaration":
      return node.members.flatMap(({ id }) => keyName(id) ?? []);
    case "BlockStatement":
    case "TSModuleBlock":
    case "StaticBlock":
      return node.body.flatMap(boundNames);
    case "SwitchStatement":
      return node.cases.flatMap(({ consequent }) => consequent.flatMap(boundNames));
    case "CatchClause":
      return boundNames(node.param);
    case "ForStatement":
      return node.init?.type === "VariableDeclaration" ? boundNames(node.init) : [];
    case "ForInStatement":
    case "ForOfStatement":
      return node.left.type === "VariableDeclaration" ? boundNames(node.left) : [];
    default:
      return [];
  }
}

function isReference(node: Node, parent: Node | undefined): boolean {
  if (!parent) return true;
  if (parent.type === "TSQualifiedName") return parent.left === node;
  if (parent.type === "ExportSpecifier") return parent.local === node;
  if ("property" in parent && parent.property === node) return "computed" in parent && parent.computed;
  if ("key" in parent && parent.key === node) return "computed" in parent && parent.computed === true;
  return !("id" in parent && parent.id === node) && !("label" in parent) && parent.type !== "MetaProperty";
}

/** In JSX, `<Field>` and `<ui.field>` read variables, while `<input>` and attribute names do not. */
function isComponent(node: Node & { name: string }, parent: Node | undefined): boolean {
  return parent?.type === "JSXMemberExpression" || (parent?.type === "JSXOpeningElement" && /^[A-Z]/.test(node.name));
}

function isShadowed(name: string, ancestors: readonly Node[], cache: Map<Node, string[]>): boolean {
  return ancestors.some((ancestor) => {
    const names = cache.get(ancestor) ?? scopeNames(ancestor);
    cache.set(ancestor, names);
    return names.includes(name);
  });
}

/** Calls `found` for each identifier that reads a name from outside `root`. */
export function forEachFreeName(
  root: Node,
  found: (name: string, node: Node, ancestors: readonly Node[]) => void,
): void {
  const scopes = new Map<Node, string[]>();
  walk(root, (node, ancestors) => {
    const isName = node.type === "Identifier" || (node.type === "JSXIdentifier" && isComponent(node, ancestors.at(-1)));
    if (isName && isReference(node, ancestors.at(-1)) && !isShadowed(node.name, ancestors, scopes)) {
      found(node.name, node, ancestors);
    }
  });
}

export function freeNames(root: Node): Set<string> {
  const names = new Set<string>();
  forEachFreeName(root, (name) => names.add(name));
  return names;
}

/** `var` declarations reach out of the blocks and loops they are in. */
export function hoistedVariables(statement: Node): string[] {
  const names: string[] = [];
  walk(statement, (node) => {
    if (node.type === "VariableDeclaration" && node.kind === "var") names.push(...boundNames(node));
    return /(?<!Expression|Return)Statement$|^(SwitchCase|CatchClause|ExportNamedDeclaration)$/.test(node.type);
  });
  return names;
}

export const MUTATING_METHOD =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|set([A-Z]\w*)?|add|append|delete|remove|clear)$/;
export const MUTATING_STATIC = /^(assign|defineProperty|defineProperties|deleteProperty|set|setPrototypeOf)$/;

function changedBy(node: Node): (string | undefined)[] {
  switch (node.type) {
    case "AssignmentExpression":
      return [rootName(node.left), ...boundNames(node.left)];
    case "UpdateExpression":
      return [rootName(node.argument)];
    case "UnaryExpression":
      return node.operator === "delete" ? [rootName(node.argument)] : [];
    case "CallExpression": {
      const { root, members } = chainOf(node.callee);
      const method = members.at(-1) ?? "";
      if (root.type !== "Identifier") return [];
      if (root.name !== "Object" && root.name !== "Reflect") return MUTATING_METHOD.test(method) ? [root.name] : [];
      return MUTATING_STATIC.test(method) && node.arguments[0] ? [rootName(node.arguments[0])] : [];
    }
    default:
      return [];
  }
}

/** The outside names whose values the code may change. */
export function mutatedNames(root: Node): Set<string> {
  const names = new Set<string>();
  const scopes = new Map<Node, string[]>();
  walk(root, (node, ancestors) => {
    for (const name of changedBy(node)) if (name && !isShadowed(name, ancestors, scopes)) names.add(name);
  });
  return names;
}

/** The name in a statement such as `fill(list);`, whose only purpose can be to change it. */
export function filledNames(statement: Node): string[] {
  const value = statement.type === "ExpressionStatement" ? statement.expression : undefined;
  const call = value?.type === "AwaitExpression" ? value.argument : value;
  const [first] = call?.type === "CallExpression" && call.callee.type === "Identifier" ? call.arguments : [];
  return first?.type === "Identifier" ? [first.name] : [];
}

/** Everything reachable from `start` by following `next`. */
export function reachable<Item>(start: Iterable<Item>, next: (item: Item) => Iterable<Item>): Set<Item> {
  const seen = new Set(start);
  for (const item of seen) for (const neighbour of next(item)) seen.add(neighbour);
  return seen;
}
