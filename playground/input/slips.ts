import type { Node } from "@babel/types";
import { rangeOf } from "../source/ast";

// Dates and phone numbers without their quotes; inside a list, also numbers without their comma.
const LONE_DIGITS = /^\+?\d+(-\d+)+$|^\d+\/\d+\/\d+$|^\d\d\/\d\d(\d\d)?$/;
const NESTED_DIGITS = /^[+-]?[\d.]+(\s?-[\d.]+)+$|^\d+\/\d+\/\d+$/;

/** Finds broken JSON that happens to be valid JavaScript with another meaning. */
export function slipIn(node: Node, isNested: boolean, text: string): { message: string; offset: number } | undefined {
  const { start, end } = rangeOf(node);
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
