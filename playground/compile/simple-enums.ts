import type { Node, Program, TSEnumDeclaration } from "@babel/types";
import type MagicString from "magic-string";
import { keyName, rangeOf } from "../source/ast";
import { forEachFreeName } from "../source/names";

// The quick path's enums: those at the top level whose members are literals or count up. They compile as in esbuild.

type Members = Map<string, string | number>;

function overwrite(source: MagicString, node: Node, text: string): void {
  const { start, end } = rangeOf(node);
  source.overwrite(start, end, text + source.original.slice(start, end).replace(/[^\r\n]/g, ""));
}

/** Undefined if a member's value has to be worked out. */
function membersOf(declaration: TSEnumDeclaration): Members | undefined {
  const members: Members = new Map();
  let last: string | number = -1;
  for (const { id, initializer } of declaration.members) {
    const name = keyName(id);
    if (name === undefined || name === "__proto__" || members.has(name)) return undefined;
    if (initializer?.type === "StringLiteral" || initializer?.type === "NumericLiteral") last = initializer.value;
    else if (!initializer && typeof last === "number") last++;
    else return undefined;
    if (last === Infinity) return undefined;
    members.set(name, last);
  }
  return members;
}

/** Line separators are escaped, so that no line moves. */
function literal(value: string | number): string {
  return JSON.stringify(value).replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);
}

function definition(name: string, members: Members): string {
  const assignments = [...members].map(([key, value]) => {
    const forwards = `e[${literal(key)}] = ${literal(value)}`;
    return typeof value === "number" ? `e[${forwards}] = ${literal(key)};` : `${forwards};`;
  });
  return `;var ${name} = ((e) => { ${assignments.join(" ")} return e; })(${name} || {});`;
}

/** The places where an expression is only read, by the parent's type and the field that holds it. */
const READS: Partial<Record<Node["type"], string[]>> = {
  ArrayExpression: ["elements"],
  ArrowFunctionExpression: ["body"],
  AssignmentExpression: ["right"],
  AssignmentPattern: ["right"],
  BinaryExpression: ["left", "right"],
  CallExpression: ["arguments"],
  ConditionalExpression: ["test", "consequent", "alternate"],
  LogicalExpression: ["left", "right"],
  MemberExpression: ["property"],
  NewExpression: ["arguments"],
  ObjectProperty: ["key", "value"],
  ReturnStatement: ["argument"],
  SwitchCase: ["test"],
  TemplateLiteral: ["expressions"],
  VariableDeclarator: ["init"],
};

function isRead(node: Node, parent: Node | undefined, above: Node | undefined): boolean {
  if (!parent || (parent.type === "ObjectProperty" && above?.type === "ObjectPattern")) return false;
  return READS[parent.type]?.some((field) => [Reflect.get(parent, field)].flat().includes(node)) === true;
}

/**
 * esbuild writes a member's value in place of `Role.Admin`, which shows when the enum is read before its line, or after
 * it was changed. Returns false for a use of which it is not certain that esbuild treats it the same way.
 */
function inlineMember(source: MagicString, members: Members, name: Node, ancestors: readonly Node[]): boolean {
  const [access, parent, above] = ancestors.toReversed();
  if (access?.type !== "MemberExpression" || access.object !== name)
    return !/^(TS|OptionalMember)/.test(access?.type ?? "");
  const { computed, property } = access;
  // Such a key is known only at run time, so neither compiler inlines it.
  if (computed && property.type === "Identifier") return true;
  const key = computed && property.type !== "StringLiteral" ? undefined : keyName(property);
  const value = key === undefined ? undefined : members.get(key);
  if (value === undefined || !isRead(access, parent, above)) return false;
  overwrite(source, access, literal(value));
  return true;
}

/** Returns false if an enum, or a use of one, must be left to esbuild. */
export function rewriteEnums({ body }: Program, source: MagicString): boolean {
  const enums = new Map<string, Members>();
  for (const node of body.filter((statement) => statement.type === "TSEnumDeclaration")) {
    const members = membersOf(node);
    if (!members || node.declare || enums.has(node.id.name)) return false;
    enums.set(node.id.name, members);
    overwrite(source, node, definition(node.id.name, members));
  }
  let isCertain = true;
  for (const statement of enums.size > 0 ? body.filter(({ type }) => type !== "TSEnumDeclaration") : [])
    forEachFreeName(statement, (name, node, ancestors) => {
      const members = enums.get(name);
      if (members && !inlineMember(source, members, node, ancestors)) isCertain = false;
    });
  return isCertain;
}
