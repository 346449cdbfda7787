import maxSatisfying from "semver/ranges/max-satisfying";
import { zodRangeIn } from "../source/resolve";
import { nearestVersion, ZOD_VERSIONS } from "../zod/versions";
import { type Files, folderOf } from "./file-system";
import { mappedImport } from "./import-map";
import { dependencyVersion, lockedVersion, type ProjectVersion, projectVersion } from "./locked-version";

/** `exact` is a version even when the project gives only a range. */
export type ProjectZod = ProjectVersion & { exact: string };

/** Astro hands out the Zod that it depends on, which is Zod 3 up to Astro 5. */
async function astrosZod(files: Files, folder: string): Promise<ProjectVersion | undefined> {
  const known = await dependencyVersion(files, "astro", "zod", folder);
  const astro = known ? undefined : await projectVersion(files, "astro", folder);
  const major = Number(/\d+/.exec(astro?.version ?? "")?.[0]);
  return known ?? (astro && { version: major <= 5 ? "^3" : "^4", source: "range", path: astro.path });
}

/** Deno names the version in the import itself, or in an import map. */
async function denosZod(files: Files, path: string, specifier: string): Promise<ProjectVersion | undefined> {
  const mapped = await mappedImport(files, specifier, folderOf(path));
  const range = zodRangeIn(mapped?.specifier ?? specifier);
  if (range === undefined) return undefined;
  const locked = /^\d+\.\d+\.\d+$/.test(range)
    ? undefined
    : await lockedVersion(files, { name: "zod", range }, folderOf(path));
  return locked ?? { version: range, source: "range", path: mapped?.by ?? path };
}

/** The Zod that a file of the project gets when it imports it by this name. */
export async function projectZod(files: Files, path: string, specifier = "zod"): Promise<ProjectZod | undefined> {
  const folder = folderOf(path);
  const found =
    (specifier.startsWith("astro") ? await astrosZod(files, folder) : await denosZod(files, path, specifier)) ??
    (await projectVersion(files, "zod", folder));
  if (!found) return undefined;
  const isExact = /^\d+\.\d+\.\d+(-[\w.-]+)?$/.test(found.version);
  return {
    ...found,
    exact: isExact ? found.version : (maxSatisfying(ZOD_VERSIONS, found.version) ?? nearestVersion(found.version)),
  };
}
