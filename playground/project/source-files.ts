import { type Files, folderOf, joinPath } from "./file-system";

const HIDDEN = /(^|\/)(\.[^/]*|node_modules)$/;
const OUTPUT_NAME = /(^|\/)(dist|build|out|coverage)$/;
const TYPESCRIPT_SOURCE = /(?<!\.d)\.[cm]?tsx?$/;

/** `skipped` are the folders that were taken for build output. */
export type SourceFiles = { paths: string[]; skipped: string[] };

/** The project's own files under a folder: not its dependencies, its hidden folders or what its build wrote. */
export async function sourceFiles(files: Files, start: string): Promise<SourceFiles> {
  const skipped: string[] = [];
  // The name alone does not tell, since `src/build/` and `routes/out/` are source. A build writes no TypeScript.
  const isOutput = async (folder: string): Promise<boolean> =>
    OUTPUT_NAME.test(folder) &&
    (folderOf(folder) === start || (await files.isFile(joinPath(folderOf(folder), "package.json")))) &&
    !(await files.under(folder, (inner) => HIDDEN.test(inner))).some((path) => TYPESCRIPT_SOURCE.test(path));
  const paths = await files.under(start, async (folder) => {
    if (HIDDEN.test(folder)) return true;
    if (!(await isOutput(folder))) return false;
    skipped.push(folder);
    return true;
  });
  return { paths, skipped: skipped.sort() };
}
