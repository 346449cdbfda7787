import { type ParserPlugin, parse } from "@babel/parser";
import type { Program } from "@babel/types";
import type { SourceFile } from "../snippet/snippet";
import { blank, blankFence } from "../text/blank";

/** The source cannot be compiled. */
export class SourceError extends Error {
  constructor(
    message: string,
    readonly file: string,
    readonly line?: number,
    readonly column?: number,
  ) {
    super(message);
  }
}

export type ParsedFile = {
  name: string;
  /** The file with what is not code blanked out; offsets match the user's text. */
  text: string;
  program: Program;
  jsx: boolean;
};

type BabelError = SyntaxError & { pos?: number; loc?: { line: number; column: number }; reasonCode?: string };

/** Fragments of larger files break these rules without changing what their schemas do. */
const HARMLESS = new Set([
  "ModuleExportUndefined",
  "DuplicateExport",
  "DuplicateDefaultExport",
  "UnsupportedParameterDecorator",
]);

export function parserMessage(error: Error): string {
  return error.message.replace(/\.? \(\d+:\d+\)$/, "");
}

/** Blanks a Markdown fence, a byte-order mark and a shebang. */
export function codeOf(file: SourceFile): string {
  const text = blankFence(file.text).replace(/^\ufeff?(#!.*)?/, blank);
  return file.name.endsWith(".json") ? `export default ${text}` : text;
}

function parseAs(text: string, plugins: ParserPlugin[]): Program {
  const result = parse(text, {
    sourceType: "module",
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
    attachComment: false,
    errorRecovery: true,
    plugins: ["typescript", "decoratorAutoAccessors", "deprecatedImportAssert", ...plugins],
  });
  const error = result.errors?.find((candidate) => !HARMLESS.has(candidate.reasonCode));
  if (error) throw error;
  return result.program;
}

/** Parses as TypeScript, then as TSX, whatever the file is called. Throws the error that got furthest. */
export function parseFile(file: SourceFile): ParsedFile {
  const text = codeOf(file);
  let furthest: BabelError | undefined;
  for (const jsx of [false, true]) {
    try {
      return { name: file.name, text, jsx, program: parseAs(text, jsx ? ["decorators", "jsx"] : ["decorators"]) };
    } catch (thrown) {
      const error = thrown as BabelError;
      if (!furthest || (error.pos ?? 0) > (furthest.pos ?? 0)) furthest = error;
    }
  }
  if (!furthest?.loc) throw new SourceError("The code is nested too deeply to read", file.name);
  throw new SourceError(parserMessage(furthest), file.name, furthest.loc.line, furthest.loc.column + 1);
}
