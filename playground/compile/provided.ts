import { parseExpression } from "@babel/parser";
import type { Node } from "@babel/types";
import { freeNames } from "../source/names";
import { parserMessage } from "../source/parse";
import { isPlain } from "../source/plain";
import { isIdentifier } from "../text/path";
import { CompileError, type Compiler, type Program } from "./program";

function parseValue(name: string, text: string): Node {
  if (!isIdentifier(name)) throw new CompileError(`A value cannot be provided for "${name}", which is not a name.`);
  try {
    return parseExpression(text, { plugins: ["typescript"] });
  } catch (error) {
    throw new CompileError(
      `The value provided for ${name} is not an expression: ${parserMessage(error as Error)}. If it is text, put it in quotes.`,
    );
  }
}

/** Throws a `CompileError` whose message is a whole sentence. */
export async function compileProvided(
  provide: Record<string, string>,
  compiler: Compiler,
): Promise<Program["provided"]> {
  const entries = Object.entries(provide).map(async ([name, text]) => {
    const node = parseValue(name, text);
    const { code } = await compiler(`return (${text}\n);`, { jsx: false, decorators: "legacy", plain: isPlain(node) });
    return [name, { code, names: [...freeNames(node)] }];
  });
  return Object.fromEntries(await Promise.all(entries));
}
