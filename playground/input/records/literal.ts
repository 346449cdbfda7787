import { parse } from "@babel/parser";
import type { Node } from "@babel/types";
import { InputError, type InputProgram } from "../reading";

// A log holds what strangers sent, so its values are worked out from their syntax and never run.

const CONSTANTS = new Map<string, unknown>(Object.entries({ undefined, NaN: Number.NaN, Infinity }));
const BUILT = new Map<string, new (value: never) => unknown>(Object.entries({ Date, Map, Set }));

function refusal(node: Node): InputError {
  const isLeftOut = node.type === "Identifier" && /^(Object|Array)$/.test(node.name);
  return new InputError(
    isLeftOut
      ? `console.log left a part of this value out, and printed [${node.name}] in its place.`
      : "This holds code, and a record must be plain data.",
  );
}

function fieldOf(property: Node): [string, unknown] {
  if (property.type !== "ObjectProperty") throw refusal(property);
  const { key, value, computed } = property;
  return [key.type === "Identifier" && !computed ? key.name : String(literalOf(key)), literalOf(value)];
}

function literalOf(node: Node): unknown {
  switch (node.type) {
    case "StringLiteral":
    case "NumericLiteral":
    case "BooleanLiteral":
      return node.value;
    case "NullLiteral":
      return null;
    case "BigIntLiteral":
      return BigInt(node.value);
    case "ArrayExpression":
      return node.elements.map((element) => (element ? literalOf(element) : undefined));
    case "ObjectExpression":
      return Object.fromEntries(node.properties.map(fieldOf));
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return literalOf(node.expression);
  }
  if (node.type === "Identifier" && CONSTANTS.has(node.name)) return CONSTANTS.get(node.name);
  if (node.type === "TemplateLiteral" && node.expressions.length === 0) return node.quasis[0]?.value.cooked;
  if (node.type === "UnaryExpression" && node.operator === "-") return -(literalOf(node.argument) as number);
  // console.log prints a long string as its lines, joined by plus signs.
  if (node.type === "BinaryExpression" && node.operator === "+" && node.right.type === "StringLiteral")
    return `${literalOf(node.left)}${node.right.value}`;
  const built = node.type === "NewExpression" && node.callee.type === "Identifier" && BUILT.get(node.callee.name);
  if (built && node.arguments.length === 1) return new built(literalOf(node.arguments[0] as Node) as never);
  throw refusal(node);
}

/** The value of a reading. It throws if that takes more than literals. */
export function literalValue(program: InputProgram): unknown {
  if (program.kind !== "code") return program.kind === "json" ? JSON.parse(program.text) : program.value;
  const options = { allowReturnOutsideFunction: true, allowAwaitOutsideFunction: true };
  const { body } = parse(program.code, { ...options, plugins: ["typescript"] }).program;
  const [first, second] = body.filter(({ type }) => type !== "EmptyStatement");
  // `const rows = […]` is followed by a statement that returns the name.
  const declared = first?.type === "VariableDeclaration" && second?.type === "ReturnStatement" && first.declarations;
  const value = declared ? declared.at(-1)?.init : first?.type === "ReturnStatement" && first.argument;
  if (!value) throw refusal(first as Node);
  return declared ? literalOf(value) : (literalOf(value) as unknown[])[0];
}
