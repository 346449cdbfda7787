import { isComponentFile } from "../snippet/file-kinds";
import type { FilePlan } from "../source/plan";
import { type Files, folderOf, joinPath, relativePath } from "./file-system";
import type { Framework } from "./frameworks";

// Nuxt imports what the files in a few folders export, wherever a name is used. Here those imports are written out.

const EXPORTED = /^export\s+(?:const|let|enum|class|(?:async\s+)?function)\s+([\w$]+)/gm;

/** The file that exports each name. */
function exportsUnder(files: Files, folder: string): Promise<[name: string, path: string][]> {
  return files.once(`exports ${folder}`, async () => {
    // Only the server's folder is searched in depth.
    const all = await files.under(folder, () => !folder.endsWith("server/utils"));
    const found = all
      .filter((path) => /(?<!\.d|\.test|\.spec)\.m?[jt]s$/.test(path))
      .map(async (path) =>
        Array.from((await files.read(path))?.matchAll(EXPORTED) ?? [], ([, name = ""]): [string, string] => [
          name,
          path,
        ]),
      );
    return (await Promise.all(found)).flat();
  });
}

/** What to add to the end of a file, where it moves no line. Empty if it uses no such name. */
export async function autoImportsOf(
  files: Files,
  { root, source }: Framework,
  path: string,
  plan: FilePlan,
): Promise<string> {
  const known = new Set([...plan.imports.map(({ local }) => local), ...plan.steps.flatMap(({ declares }) => declares)]);
  const unknown = new Set(plan.steps.flatMap(({ uses }) => [...uses]).filter((name) => !known.has(name)));
  const [side] = relativePath(root, path).split("/");
  const own =
    side === "server" ? ["server/utils"] : side === "shared" ? [] : [`${source}/utils`, `${source}/composables`];
  const folders = ["shared/utils", "shared/types", ...own].map((folder) => exportsUnder(files, joinPath(root, folder)));
  const lines = [...new Map((await Promise.all(folders)).flat())].flatMap(([name, from]) => {
    const specifier = relativePath(folderOf(path), from).replace(/^(?!\.\.\/)/, "./");
    return unknown.has(name) && from !== path ? `import { ${name} } from ${JSON.stringify(specifier)};` : [];
  });
  const code = ["// Added by Zodlab: Nuxt imports these by itself.", ...lines].join("\n");
  if (lines.length === 0) return "";
  return isComponentFile(path) ? `\n<script lang="ts">\n${code}\n</script>\n` : `\n${code}\n`;
}
