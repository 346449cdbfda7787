import { collectFiles } from "../project/collect-files";
import { Files, folderOf, joinPath, relativePath } from "../project/file-system";
import { projectVersion } from "../project/locked-version";
import { installedPackage } from "../project/manifest";
import { projectZod } from "../project/project-zod";
import { type FolderParts, withFolderParts } from "../snippet/folder-origin";
import { LIMITS } from "../snippet/limits";
import type { FolderOrigin, Snippet, SourceFile } from "../snippet/snippet";
import type { PackageStore, Pins } from "./package-store";

/** Finds these packages, each from the folder that imports it. Those that are installed are handed to the store. */
async function takePackages(
  files: Files,
  needed: [name: string, from: string][],
  store: PackageStore,
): Promise<Omit<FolderOrigin, "entry">> {
  const [pins, wanted]: [Pins, Pins] = [{}, {}];
  for (const [name, from] of needed) {
    if (Object.hasOwn(pins, name)) continue;
    const installed = await installedPackage(files, name, from);
    if (installed?.manifest.version) {
      store.provide(files, { ...installed, manifest: { ...installed.manifest, name } });
      pins[name] = installed.manifest.version;
      const { dependencies, peerDependencies, peerDependenciesMeta = {} } = installed.manifest;
      const others = Object.keys({ ...dependencies, ...peerDependencies }).filter(
        (other) => !peerDependenciesMeta[other]?.optional,
      );
      needed.push(...others.map((other): [string, string] => [other, installed.folder]));
    } else {
      // Its name may be private, so it is not asked for until the user clicks Install.
      const asked = await projectVersion(files, name, from);
      if (asked && name !== "zod") wanted[name] = asked.version;
    }
  }
  const { zod: _, typescript: __, ...installed } = pins;
  return { wanted, installed };
}

/** What the snippet's schema needs from the folder. The snippet's own text of a file stands for the one on disk. */
export async function partsFromProject(project: Files, snippet: Snippet, store: PackageStore): Promise<FolderParts> {
  const { entry = "" } = snippet.folder ?? {};
  if (!(await project.isFile(entry)))
    throw new Error(`This folder has no ${entry}. Open the one that the schema came from.`);
  const base = folderOf(entry);
  const edited = new Map(snippet.files.map(({ name, text }) => [joinPath(base, name), text]));
  const files = new Files({
    list: (path) => project.list(path),
    read: async (path) => edited.get(path) ?? project.read(path),
  });
  // A schema outside the entry file is named as in "user.ts:User".
  const [, fileName, schema] = /^(?:(.+):)?([^:]+)$/.exec(snippet.schema ?? "") ?? [];
  const start = fileName === undefined ? entry : joinPath(base, fileName);
  const collected = await collectFiles(files, start, schema);
  const renamed = (name: string): string => name && relativePath(base, joinPath(folderOf(start), name));
  const needed = collected.files.map(
    ({ name, imports, ...file }): SourceFile => ({
      name: renamed(name),
      ...file,
      ...(imports && {
        imports: Object.fromEntries(Object.entries(imports).map(([specifier, target]) => [specifier, renamed(target)])),
      }),
    }),
  );
  const count = new Set([...snippet.files, ...needed].map(({ name }) => name)).size;
  if (count > LIMITS.files)
    throw new Error(
      `This schema needs ${count} files, and the playground's limit is ${LIMITS.files}. The zodlab command takes more.`,
    );
  return {
    files: needed,
    folder: { entry, ...(await takePackages(project, [["zod", base], ...collected.packages], store)) },
  };
}

/** A snippet for one schema of an opened folder. */
export async function snippetFromProject(
  project: Files,
  entry: string,
  schema: string,
  store: PackageStore,
): Promise<Snippet> {
  const zod = (await projectZod(project, folderOf(entry)))?.exact;
  const empty: Snippet = { zod, files: [], schema, inputs: [{ text: "" }], folder: { entry } };
  return withFolderParts(empty, await partsFromProject(project, empty, store));
}
