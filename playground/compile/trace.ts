import type { Node } from "@babel/types";
import type MagicString from "magic-string";
import { rangeOf, walk } from "../source/ast";

/**
 * Wraps each call as `__zl.made(start, end, call)` and its receiver as `__zl.from(start, receiver)`,
 * so that the sandbox learns which text made each schema, and out of which other schema.
 */
export function traceCalls(source: MagicString, program: Node): void {
  walk(program, (node) => {
    if (node.type === "Decorator") return false;
    if (node.type !== "CallExpression" || node.callee.type === "Super") return true;
    const { callee } = node;
    const call = rangeOf(node);
    const receiver = callee.type === "MemberExpression" && callee.object.type !== "Super" ? callee.object : undefined;
    // In a chain, only `.min(3)` is this call's own text.
    const start =
      callee.type === "MemberExpression" && receiver?.type === "CallExpression"
        ? rangeOf(callee.property).start
        : call.start;
    source.appendRight(call.start, `__zl.made(${start}, ${call.end}, `);
    source.prependLeft(call.end, ")");
    if (receiver) {
      source.appendRight(rangeOf(receiver).start, `__zl.from(${call.end}, `);
      source.prependLeft(rangeOf(receiver).end, ")");
    }
    return true;
  });
}
