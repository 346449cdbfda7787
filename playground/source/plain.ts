import type { Node } from "@babel/types";
import type { Step } from "./steps";

/** Classes count whole, since TypeScript gives their members many modifiers and its own rules. */
const NEEDS_COMPILING = /^(TS|JSX|Class|Decorator)/;

export function isCompiledAway(node: Node): boolean {
  if (NEEDS_COMPILING.test(node.type)) return true;
  if (node.type === "VariableDeclaration") return node.declare === true || node.kind.endsWith("using");
  if (node.type === "VariableDeclarator") return node.definite === true;
  if (node.type === "Identifier" && node.name === "this") return true;
  return !node.type.startsWith("Optional") && "optional" in node && node.optional === true;
}

/** Unlike `walk`, this looks at types too. */
function isPlain(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return true;
  if ("type" in value && isCompiledAway(value as Node)) return false;
  for (const key in value) if (key !== "loc" && !isPlain(value[key as keyof object])) return false;
  return true;
}

/** Whether the statements that run are JavaScript as they stand. Imports and top-level types are not among them. */
export function isPlainJavaScript(steps: Step[]): boolean {
  return [...new Set(steps.map(({ statement }) => statement))].every(isPlain);
}
