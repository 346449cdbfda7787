import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findRoot(directory: string): string {
  if (existsSync(join(directory, ".generated"))) return directory;
  if (dirname(directory) === directory) throw new Error("The generated files are missing. Run `npm run generate`.");
  return findRoot(dirname(directory));
}

/** This code runs from source, from the bundled command and from Vite's compiled config, each at another depth. */
export const PACKAGE_ROOT: string = findRoot(dirname(fileURLToPath(import.meta.url)));
