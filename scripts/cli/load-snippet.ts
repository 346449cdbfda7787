import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, posix, relative } from "node:path";
import { formatOfFile } from "../../playground/snippet/file-kinds";
import { LIMITS } from "../../playground/snippet/limits";
import type { Input, Snippet, SourceFile } from "../../playground/snippet/snippet";
import { SourceError } from "../../playground/source/parse";
import { createPlanner } from "../../playground/source/plan";
import { decodeText } from "../../playground/text/decode";
import { messageOf } from "../../playground/text/words";

/** Files read from disk. `paths` maps the snippet's file names to paths as the user would write them. */
export type Loaded = { snippet: Snippet; paths: Map<string, string>; notices: string[] };

const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];
const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission was denied",
};

function readText(path: string, notices: string[]): string {
  if (/^https?:\/\/|#v\d+=/.test(path))
    throw new Error("A link is not a local file. Code from a link runs only in the browser's sandbox.");
  try {
    const { text, encoding } = decodeText(readFileSync(path === "-" ? 0 : path));
    if (encoding === "Windows-1252") notices.push(`${path} is not UTF-8, so it was read as Windows-1252.`);
    return text;
  } catch (error) {
    throw new Error(
      `Cannot read ${path}: ${REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error)}.`,
    );
  }
}

/** TypeScript lets `./user.js` mean `user.ts`, so source files are tried first. */
function findImport(specifier: string, importer: string): string | undefined {
  const written = join(dirname(importer), specifier);
  const stem = written.replace(/\.[cm]?[jt]sx?$/, "");
  const candidates = [
    ...EXTENSIONS.map((extension) => stem + extension),
    ...(written.endsWith(".json") ? [written] : []),
    ...EXTENSIONS.map((extension) => join(written, `index${extension}`)),
  ];
  return candidates.find((path) => existsSync(path) && statSync(path).isFile());
}

export function loadSnippet(schemaPath: string, inputPaths: string[]): Loaded {
  const notices: string[] = [];
  const nameOf = (path: string): string => posix.join(...relative(dirname(schemaPath), path).split(/[\\/]/));
  const paths = new Map([[nameOf(schemaPath), schemaPath]]);
  const files: SourceFile[] = [];
  for (const [name, path] of paths) {
    const file = { name, text: readText(path, notices) };
    files.push(file);
    const [plan] = createPlanner()([file]);
    for (const specifier of plan instanceof SourceError ? [] : (plan?.specifiers ?? [])) {
      const found = specifier.startsWith(".") ? findImport(specifier, path) : undefined;
      if (!found || paths.has(nameOf(found))) continue;
      if (paths.size < LIMITS.files) paths.set(nameOf(found), found);
      else notices.push(`${found} was left out: the limit is ${LIMITS.files} files.`);
    }
  }
  const inputs = inputPaths.map(
    (path): Input => ({ name: path, text: readText(path, notices), format: formatOfFile(path) }),
  );
  return { snippet: { files, inputs: inputs.length > 0 ? inputs : [{ text: "" }] }, paths, notices };
}
