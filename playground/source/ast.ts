import type { Node } from "@babel/types";
import type { Range } from "../text/position";

const NOT_CHILDREN = new Set([
  "loc",
  "extra",
  // Types never run, so nothing in them is a use.
  "typeAnnotation",
  "typeParameters",
  "typeArguments",
  "superTypeParameters",
  "superTypeArguments",
  "returnType",
  "implements",
]);

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value;
}

export function rangeOf(node: Node): Range {
  return { start: node.start ?? 0, end: node.end ?? 0 };
}

export function lineOf(node: Node): number {
  return node.loc?.start.line ?? 1;
}

/** Visits the nodes that can run, parents first. `enter` returns false to skip a node's children. */
export function walk(root: Node, enter: (node: Node, ancestors: readonly Node[]) => unknown): void {
  const ancestors: Node[] = [];
  const visit = (node: Node): void => {
    if (isTypeOnly(node) || enter(node, ancestors) === false) return;
    ancestors.push(node);
    for (const key in node) {
      const value: unknown = node[key as keyof Node];
      if (typeof value !== "object" || NOT_CHILDREN.has(key)) continue;
      if (Array.isArray(value)) {
        for (const item of value) if (isNode(item)) visit(item);
      } else if (isNode(value)) visit(value);
    }
    ancestors.pop();
  };
  visit(root);
}

export function isTypeOnly(node: Node): boolean {
  return (
    node.type === "TSTypeAliasDeclaration" ||
    node.type === "TSInterfaceDeclaration" ||
    node.type === "TSDeclareFunction" ||
    node.type === "TSDeclareMethod" ||
    node.type === "TSIndexSignature" ||
    ("declare" in node && node.declare === true)
  );
}

export function isFunction(node: Node): node is Extract<Node, { params: unknown; generator?: unknown }> {
  return /^(FunctionDeclaration|FunctionExpression|ArrowFunctionExpression|ObjectMethod|Class(Private)?Method)$/.test(
    node.type,
  );
}

/** Looks through `as`, `satisfies` and `!`. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "TSInstantiationExpression":
      return unwrap(node.expression);
    default:
      return node;
  }
}

/** The name that a key or a property spells out, if it is not computed. */
export function keyName(key: Node, computed = false): string | undefined {
  if (key.type === "Identifier" && !computed) return key.name;
  if (key.type === "StringLiteral" || key.type === "NumericLiteral") return String(key.value);
  return undefined;
}

export type Chain = { root: Node; members: string[]; called: boolean };

/** `z.string().min(1)` as its root `z` and the members `string`, `min`. */
export function chainOf(expression: Node): Chain {
  const members: string[] = [];
  let node = unwrap(expression);
  const called = node.type === "CallExpression";
  for (;;) {
    if (node.type === "CallExpression" || node.type === "OptionalCallExpression") node = unwrap(node.callee);
    else if (node.type === "MemberExpression" || node.type === "OptionalMemberExpression") {
      members.unshift(keyName(node.property, node.computed) ?? "");
      node = unwrap(node.object);
    } else return { root: node, members, called };
  }
}

export function rootName(expression: Node): string | undefined {
  const { root } = chainOf(expression);
  return root.type === "Identifier" ? root.name : undefined;
}

/** Whether any node that can run, `root` included, passes the test. */
export function contains(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= test(node);
    return !found;
  });
  return found;
}

/** Whether the code waits outside any function, which makes its module asynchronous. */
export function awaitsAtTopLevel(root: Node): boolean {
  let awaits = false;
  walk(root, (node) => {
    awaits ||= node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await);
    return !isFunction(node);
  });
  return awaits;
}

/** Whether TypeScript forbids changing the value: an enum, or a literal marked `as const`. */
export function isReadOnly(node: Node): boolean {
  if (node.type === "TSSatisfiesExpression") return isReadOnly(node.expression);
  if (node.type !== "TSAsExpression") return node.type === "TSEnumDeclaration";
  const type = node.typeAnnotation;
  return (type.type === "TSTypeReference" && keyName(type.typeName) === "const") || isReadOnly(node.expression);
}
