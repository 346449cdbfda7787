import type { Node } from "@babel/types";
import { contains, rangeOf } from "../../source/ast";

// Dates and phone numbers without their quotes; inside a list, also numbers without their comma.
const LONE_DIGITS = /^\+?\d+(-\d+)+$|^\d+\/\d+\/\d+$|^\d\d\/\d\d(\d\d)?$/;
const NESTED_DIGITS = /^[+-]?[\d.]+(\s?-[\d.]+)+$|^\d+\/\d+\/\d+$/;

/** Finds broken JSON that happens to be valid JavaScript with another meaning. */
export function slipIn(
  node: Node,
  isNested: boolean,
  text: string,
  mayHaveHoles: boolean,
): { message: string; offset: number; needsQuotes?: boolean } | undefined {
  const { start, end } = rangeOf(node);
  const hole = node.type === "ArrayExpression" && !mayHaveHoles ? node.elements.indexOf(null) : -1;
  if (node.type === "ArrayExpression" && hole >= 0) {
    const from = node.elements[hole - 1]?.end ?? start;
    const [gap] = /^(\[|\s*,)\s*,/.exec(text.slice(from, end)) ?? [];
    // A hole that is meant has a comment in it, as in a printed result.
    if (gap)
      return {
        message: hole > 0 ? "There is a doubled comma here." : "There is a comma here with no value before it.",
        offset: from + gap.length - 1,
      };
  }
  if (
    node.type === "MemberExpression" &&
    node.computed &&
    /^(Array|Object)Expression$|Literal$/.test(node.object.type)
  ) {
    return { message: "A comma is missing between two values.", offset: rangeOf(node.property).start - 1 };
  }
  if (node.type === "BinaryExpression" && (isNested ? NESTED_DIGITS : LONE_DIGITS).test(text.slice(start, end))) {
    return {
      message: `${text.slice(start, end)} would be read as arithmetic. Put it in quotes${isNested ? ", or add the missing comma" : ""}.`,
      offset: start,
      needsQuotes: true,
    };
  }
  if (node.type !== "StringLiteral") return undefined;
  const lost = [...text.slice(start, end).matchAll(/\\([\s\S])/g)].find(
    ([, letter = ""]) => !/["'`\\/bfnrtvux0\r\n]/.test(letter),
  );
  return (
    lost && {
      message: `${lost[0]} is not an escape, so its backslash would be lost. Write \\${lost[0]}.`,
      offset: start + lost.index,
    }
  );
}

const JSON_NODES = /^((Object|Array)Expression|ObjectProperty|(String|Numeric|Boolean|Null)Literal|UnaryExpression)$/;
const COMPUTED = /^((Binary|Logical|Conditional|Sequence)Expression|RegExpLiteral)$/;

/**
 * Text that is JSON but for a value like `12/25` or `+4930123456` was meant as JSON, and that value lost its quotes. One
 * unquoted key, single quote or call shows that it is JavaScript, which may compute what it likes.
 */
export function computedInJson(root: Node, text: string): Node | undefined {
  const isComputed = (node: Node): boolean =>
    COMPUTED.test(node.type) ||
    (node.type === "UnaryExpression" &&
      !/^-[\d.]|^\+\d{1,6}\b/.test(text.slice(rangeOf(node).start, rangeOf(node).end)));
  const isJavaScript = (node: Node): boolean =>
    !(JSON_NODES.test(node.type) || COMPUTED.test(node.type)) ||
    (node.type === "StringLiteral" && text[rangeOf(node).start] !== '"');
  if (!/^(Object|Array)Expression$/.test(root.type) || root.extra?.parenthesized || contains(root, isJavaScript))
    return undefined;
  let found: Node | undefined;
  contains(root, (node) => {
    if (isComputed(node)) found = node;
    return found !== undefined;
  });
  return found;
}
