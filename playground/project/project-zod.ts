import maxSatisfying from "semver/ranges/max-satisfying";
import { nearestVersion, ZOD_VERSIONS } from "../zod/versions";
import type { Files } from "./file-system";
import { type ProjectVersion, projectVersion } from "./locked-version";

/** `exact` is a version even when the project gives only a range. */
export type ProjectZod = ProjectVersion & { exact: string };

/** The Zod that a project uses in this folder. */
export async function projectZod(files: Files, folder: string): Promise<ProjectZod | undefined> {
  const found = await projectVersion(files, "zod", folder);
  if (!found) return undefined;
  const isExact = /^\d+\.\d+\.\d+(-[\w.-]+)?$/.test(found.version);
  return {
    ...found,
    exact: isExact ? found.version : (maxSatisfying(ZOD_VERSIONS, found.version) ?? nearestVersion(found.version)),
  };
}
