import { parse } from "@babel/parser";
import type { Node } from "@babel/types";
import MagicString from "magic-string";
import { rangeOf } from "../source/ast";
import { isCompiledAway } from "../source/plain";
import { blank } from "../text/blank";
import type { Range } from "../text/position";
import type { Compiler } from "./program";

// Most schema files have no TypeScript in their statements but annotations, type arguments and casts. Spaces can take
// the place of those, which needs no compiler to be downloaded and moves no line or column.

const SCRIPT = { sourceType: "module", allowReturnOutsideFunction: true, attachComment: false } as const;

/** The type that ends a cast may also be what ends its statement, so a cast is erased only before one of these. */
const AFTER_CAST = /\s*([,;)\]}]|as\b|satisfies\b)/y;

/** The text of a node that only states a type. */
function typeTextOf(node: Node, code: string): Range | undefined {
  const { start, end } = rangeOf(node);
  if (node.type === "TSTypeAnnotation" || node.type === "TSTypeParameterInstantiation") return { start, end };
  if (node.type === "TSNonNullExpression") return { start: end - 1, end };
  if (node.type !== "TSAsExpression" && node.type !== "TSSatisfiesExpression") return undefined;
  // The operand's own range leaves out its parentheses, and comments may stand among them.
  const operandEnd = rangeOf(node.expression).end;
  const [gap] = /^[\s)]*(?=(as|satisfies)\b)/.exec(code.slice(operandEnd, end)) ?? [];
  AFTER_CAST.lastIndex = end;
  return gap !== undefined && AFTER_CAST.test(code) ? { start: operandEnd + gap.length, end } : undefined;
}

/** Returns false on meeting TypeScript that is more than such text. */
function eraseWithin(value: unknown, source: MagicString): boolean {
  if (typeof value !== "object" || value === null) return true;
  if ("type" in value) {
    const node = value as Node;
    const range = typeTextOf(node, source.original);
    if (range) {
      source.overwrite(range.start, range.end, blank(source.original.slice(range.start, range.end)));
      return !("expression" in node) || eraseWithin(node.expression, source);
    }
    if (isCompiledAway(node)) return false;
  }
  return Object.entries(value).every(([key, child]) => key === "loc" || eraseWithin(child, source));
}

export const typeEraser: Compiler = async (code, { jsx }) => {
  if (jsx) return undefined;
  try {
    const source = new MagicString(code);
    if (!eraseWithin(parse(code, { ...SCRIPT, plugins: ["typescript"] }).program, source)) return undefined;
    // A type of several lines can leave a line break where JavaScript allows none, as before an arrow.
    parse(source.toString(), SCRIPT);
    return { code: source.toString() };
  } catch {
    return undefined;
  }
};
