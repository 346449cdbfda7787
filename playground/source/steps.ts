import type { Node } from "@babel/types";
import type { Range } from "../text/position";
import { isTypeOnly, keyName, lineOf, rangeOf, unwrap } from "./ast";
import { type Mention, mentionsIn } from "./mentions";
import { boundNames, hoistedVariables } from "./names";

/** One top-level statement, or one declarator of it: the unit that runs or is set aside. */
export type Step = {
  /** The statement as written, `export` included. */
  statement: Node;
  node: Node;
  /** How the step's value is kept: a declaration names it itself, the others get a made-up name. */
  form: "declaration" | "declarator" | "expression" | "return" | "default" | "statement";
  /** The expression whose value the step keeps, if there is one. */
  value?: Node;
  declares: string[];
  uses: Set<string>;
  mentions: Mention[];
  range: Range;
  line: number;
};

export const DEFAULT_EXPORT = "__zl_default";
const RETURNED = "__zl_returned";

export function isMadeUp(name: string): boolean {
  return name.startsWith("__zl");
}

type Draft = Omit<Step, "uses" | "mentions">;

function step(statement: Node, node: Node, form: Step["form"], declares: string[], value?: Node | null): Draft {
  return { statement, node, form, value: value ?? undefined, declares, range: rangeOf(node), line: lineOf(node) };
}

function stepsOfStatement(statement: Node, index: number): Draft[] {
  const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
  if (!node || isTypeOnly(node)) return [];
  switch (node.type) {
    case "ImportDeclaration":
    case "ExportAllDeclaration":
    case "TSNamespaceExportDeclaration":
    case "EmptyStatement":
      return [];
    case "TSImportEqualsDeclaration":
      if (node.moduleReference.type === "TSExternalModuleReference") return [];
      return [step(statement, node, "default", [node.id.name], node.moduleReference)];
    case "VariableDeclaration":
      return node.declarations.map((item) =>
        step(statement, item, "declarator", boundNames(item), item.id.type === "Identifier" ? item.init : undefined),
      );
    case "ExportDefaultDeclaration": {
      const { declaration } = node;
      if (isTypeOnly(declaration)) return [];
      const named = boundNames(declaration.type === "Identifier" ? undefined : declaration);
      if (named.length > 0) return [step(statement, declaration, "declaration", named)];
      return [step(statement, node, "default", [DEFAULT_EXPORT], declaration)];
    }
    case "TSExportAssignment":
      return [step(statement, node, "default", [DEFAULT_EXPORT], node.expression)];
    case "ReturnStatement":
      return node.argument ? [step(statement, node, "return", [`${RETURNED}${index}`], node.argument)] : [];
    case "ExpressionStatement":
      return [step(statement, node, "expression", [`__zl_value${index}`], node.expression)];
    default: {
      const declared = boundNames(node);
      return declared.length > 0
        ? [step(statement, node, "declaration", declared)]
        : [step(statement, node, "statement", hoistedVariables(node))];
    }
  }
}

/** `zodNames` are the file's names for Zod and its exports. */
export function stepsOf(body: Node[], zodNames: Set<string>): Step[] {
  return body.flatMap(stepsOfStatement).map((draft) => {
    const mentions = mentionsIn(draft.node, zodNames);
    return { ...draft, mentions, uses: new Set(mentions.map(({ name }) => name)) };
  });
}

/** The name in `exports.User = …`, which CommonJS files use in place of a variable. */
export function commonJsName(value: Node): string | undefined {
  const node = unwrap(value);
  if (node.type !== "AssignmentExpression" || node.left.type !== "MemberExpression") return undefined;
  const { object, property, computed } = node.left;
  const owner = object.type === "MemberExpression" ? keyName(object.property) : keyName(object);
  return owner === "exports" ? keyName(property, computed) : undefined;
}

/** It declares nothing of its own, so it runs only for what it does. */
export function isAction({ form }: Step): boolean {
  return form === "expression" || form === "statement";
}
