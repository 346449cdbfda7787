import { collectFiles } from "../project/collect-files";
import { type Files, folderOf } from "../project/file-system";
import { projectVersion } from "../project/locked-version";
import { installedPackage } from "../project/manifest";
import { projectZod } from "../project/project-zod";
import { LIMITS } from "../snippet/limits";
import type { Snippet } from "../snippet/snippet";
import type { PackageStore, Pins } from "./package-store";

/** A snippet for one schema of an opened folder. Packages that the folder has installed are taken from it. */
export async function snippetFromProject(
  files: Files,
  path: string,
  schema: string,
  store: PackageStore,
): Promise<Snippet> {
  const collected = await collectFiles(files, path, schema);
  if (collected.files.length > LIMITS.files)
    throw new Error(
      `This schema needs ${collected.files.length} files, and the playground's limit is ${LIMITS.files}. The zodlab command takes more.`,
    );
  const pins: Pins = {};
  const queue = [["zod", folderOf(path)], ...collected.packages] as [string, string][];
  for (const [name, from] of queue) {
    if (Object.hasOwn(pins, name)) continue;
    const installed = await installedPackage(files, name, from);
    if (installed?.manifest.version) {
      store.provide(files, { ...installed, manifest: { ...installed.manifest, name } });
      pins[name] = installed.manifest.version;
      const { dependencies, peerDependencies, peerDependenciesMeta = {} } = installed.manifest;
      const needed = Object.keys({ ...dependencies, ...peerDependencies }).filter(
        (other) => !peerDependenciesMeta[other]?.optional,
      );
      queue.push(...needed.map((other): [string, string] => [other, installed.folder]));
    } else {
      // Its name may be private, so it is not asked for until the user clicks Install.
      const wanted = await projectVersion(files, name, from);
      if (wanted) store.preferred.set(name, wanted.version);
    }
  }
  const { zod: _, typescript: __, ...packages } = pins;
  return {
    zod: (await projectZod(files, folderOf(path)))?.exact,
    files: collected.files,
    schema,
    inputs: [{ text: "" }],
    ...(Object.keys(packages).length > 0 && { packages }),
  };
}
