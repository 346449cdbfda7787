import { parse } from "@babel/parser";
import type { ClassMethod, ClassProperty, Node, TSAsExpression, TSSatisfiesExpression } from "@babel/types";
import MagicString from "magic-string";
import { rangeOf } from "../source/ast";
import { everyChild, isJavaScript } from "../source/plain";
import { blank } from "../text/blank";
import type { Compiled, Dialect } from "./program";
import { rewriteEnums } from "./simple-enums";

// The quick path, which gives a link its verdict before esbuild has been downloaded. It takes a file only if every node
// is plain JavaScript or is named in `ERASERS`, and moves no line. quick-path.test.ts holds it to esbuild.

const SCRIPT = { sourceType: "module", allowReturnOutsideFunction: true, attachComment: false } as const;

/** Returns false if this use of the node must be left to esbuild. */
type Eraser<Type extends Node["type"]> = (node: Extract<Node, { type: Type }>, source: MagicString) => boolean;

function erase(source: MagicString, start: number, end: number, lead = ""): true {
  source.overwrite(start, end, lead + blank(source.original.slice(start + lead.length, end)));
  return true;
}

function eraseWhole(node: Node, source: MagicString, lead = ""): true {
  return erase(source, rangeOf(node).start, rangeOf(node).end, lead);
}

function eraseChildren(node: Node, source: MagicString): boolean {
  return everyChild(node, (child) => eraseNode(child, source));
}

/** Erases the `?` or `!` that follows a name. */
function eraseMark(source: MagicString, nameEnd: number): boolean {
  return /[?!]/.test(source.original.charAt(nameEnd)) && erase(source, nameEnd, nameEnd + 1);
}

/** What may follow a cast without joining its operand once the cast is gone, as `/ 2` or a `(` on the next line would. */
const AFTER_CAST =
  /\s*([,;:)\]}]|\?[\s?]|&&|\|\||[=!]=|as\b|satisfies\b)|[^\S\n]*\n\s*(?!in\b|instanceof\b)[A-Za-z_$]/y;

function eraseCast(node: TSAsExpression | TSSatisfiesExpression, source: MagicString): boolean {
  const [operandEnd, { end }] = [rangeOf(node.expression).end, rangeOf(node)];
  // The operand's own range leaves out its parentheses, and comments may stand among them.
  const [gap] = /^[\s)]*(?=(as|satisfies)\b)/.exec(source.original.slice(operandEnd, end)) ?? [];
  AFTER_CAST.lastIndex = end;
  if (gap === undefined || !AFTER_CAST.test(source.original)) return false;
  return erase(source, operandEnd + gap.length, end) && eraseNode(node.expression, source);
}

const MODIFIERS = /^((?:public|private|protected) +)?(static +)?((?:override +)?(?:readonly +)?)/;

/** Words such as `declare` and `abstract` stay, and make the check at the end decline the file. */
function eraseMember(node: ClassMethod | ClassProperty, source: MagicString): boolean {
  const [{ start, end }, key] = [rangeOf(node), rangeOf(node.key)];
  // Without its semicolon, a field could run into the next member once its type is gone.
  if (node.type === "ClassProperty" && source.original[end - 1] !== ";") return false;
  const [, access = "", kept = "", rest = ""] = MODIFIERS.exec(source.original.slice(start, key.start)) ?? [];
  const restStart = start + access.length + kept.length;
  if (access) erase(source, start, start + access.length);
  if (rest) erase(source, restStart, restStart + rest.length);
  const isMarked = node.optional || (node.type === "ClassProperty" && node.definite);
  return (!isMarked || eraseMark(source, key.end)) && eraseChildren(node, source);
}

/** The allow-list, beyond plain JavaScript. */
const ERASERS: { [Type in Node["type"]]?: Eraser<Type> } = {
  TSTypeAnnotation: (node, source) => eraseWhole(node, source),
  TSTypeParameterInstantiation: (node, source) => eraseWhole(node, source),
  // A line break here could follow `return` or `async`, and end the statement.
  TSTypeParameterDeclaration: (node, source) => node.loc?.start.line === node.loc?.end.line && eraseWhole(node, source),
  TSTypeAliasDeclaration: (node, source) => eraseWhole(node, source, ";"),
  TSInterfaceDeclaration: (node, source) => eraseWhole(node, source, ";"),
  TSAsExpression: eraseCast,
  TSSatisfiesExpression: eraseCast,
  TSNonNullExpression: (node, source) => eraseMark(source, rangeOf(node).end - 1) && eraseNode(node.expression, source),
  Identifier: (node, source) =>
    node.optional === true && eraseMark(source, rangeOf(node).start + node.name.length) && eraseChildren(node, source),
  ClassDeclaration: (node, source) => !node.abstract && !node.declare && eraseChildren(node, source),
  ClassExpression: eraseChildren,
  ClassBody: eraseChildren,
  ClassMethod: eraseMember,
  ClassProperty: eraseMember,
  Super: () => true,
};

function eraseNode(node: Node, source: MagicString): boolean {
  if (isJavaScript(node)) return eraseChildren(node, source);
  return (ERASERS[node.type] as Eraser<Node["type"]> | undefined)?.(node, source) === true;
}

/** Undefined for code that only esbuild may compile. */
export function eraseTypes(
  code: string,
  { jsx, hasDecorators, assignsFields, toCommonJs }: Dialect,
): Compiled | undefined {
  if (jsx || hasDecorators || assignsFields || toCommonJs) return undefined;
  try {
    const source = new MagicString(code);
    const { program } = parse(code, { ...SCRIPT, plugins: ["typescript"] });
    const isErased = program.body.every((node) => node.type === "TSEnumDeclaration" || eraseNode(node, source));
    if (!isErased || !rewriteEnums(program, source)) return undefined;
    // A type of several lines can leave a line break where JavaScript allows none, as before an arrow.
    parse(source.toString(), SCRIPT);
    return { code: source.toString() };
  } catch {
    return undefined;
  }
}
