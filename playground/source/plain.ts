import type { Node } from "@babel/types";

/** The syntax that means the same whether it runs as written or goes through esbuild. Anything else needs compiling. */
const JAVASCRIPT = new Set(
  `Program Directive DirectiveLiteral ExportNamedDeclaration ExportDefaultDeclaration
  VariableDeclaration VariableDeclarator FunctionDeclaration
  BlockStatement EmptyStatement ExpressionStatement ReturnStatement IfStatement SwitchStatement SwitchCase
  ThrowStatement TryStatement CatchClause LabeledStatement BreakStatement ContinueStatement
  WhileStatement DoWhileStatement ForStatement ForInStatement ForOfStatement
  Identifier ThisExpression Import MetaProperty
  StringLiteral NumericLiteral BigIntLiteral BooleanLiteral NullLiteral RegExpLiteral
  TemplateLiteral TemplateElement TaggedTemplateExpression
  ArrayExpression ObjectExpression ObjectProperty ObjectMethod SpreadElement FunctionExpression ArrowFunctionExpression
  UnaryExpression UpdateExpression BinaryExpression LogicalExpression AssignmentExpression ConditionalExpression
  CallExpression OptionalCallExpression NewExpression MemberExpression OptionalMemberExpression
  SequenceExpression AwaitExpression YieldExpression
  ObjectPattern ArrayPattern AssignmentPattern RestElement`.split(/\s+/),
);

/** Whether the node itself is on the list, and carries none of the marks that TypeScript adds to such nodes. */
export function isJavaScript(node: Node): boolean {
  if (!JAVASCRIPT.has(node.type)) return false;
  if (node.type === "VariableDeclaration") return !node.declare && !node.kind.endsWith("using");
  if (node.type === "VariableDeclarator") return !node.definite;
  if (node.type === "Identifier" && node.name === "this") return false;
  return node.type.startsWith("Optional") || !("optional" in node && node.optional);
}

/** Whether `test` holds for each node directly inside this one. Unlike `walk`, it looks at types too. */
export function everyChild(node: Node, test: (child: Node) => boolean): boolean {
  for (const key in node) {
    const value: unknown = node[key as keyof Node];
    if (typeof value !== "object" || value === null) continue;
    for (const child of Array.isArray(value) ? value : [value]) if (child?.type && !test(child)) return false;
  }
  return true;
}

/** Whether a statement can run as it is written. */
export function isPlain(node: Node): boolean {
  return isJavaScript(node) && everyChild(node, isPlain);
}
