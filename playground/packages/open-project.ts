import { type Files, folderOf, joinPath, relativePath } from "../project/file-system";
import { findInstalled, type Import, loadProject } from "../project/load-project";
import { projectVersion } from "../project/locked-version";
import { packageAt, withAlias } from "../project/manifest";
import type { ProjectZod } from "../project/project-zod";
import { type FolderParts, withFolderParts } from "../snippet/folder-origin";
import { LIMITS } from "../snippet/limits";
import type { FolderOrigin, Snippet, SourceFile } from "../snippet/snippet";
import type { PackageStore, Pins } from "./package-store";
import { type Fingerprint, patchedIn } from "./patched-zod";

/** Finds these packages, each from the folder that imports it. Those that are installed are handed to the store. */
async function takePackages(
  project: Files,
  imports: Import[],
  store: PackageStore,
): Promise<Omit<FolderOrigin, "entry">> {
  const found = await findInstalled(project, imports);
  const [installed, wanted]: [Pins, Pins] = [{}, {}];
  for (const [name, copy] of found.installed) {
    const { name: realName = name, version = "" } = copy.manifest;
    store.provide(project, { ...copy, manifest: { ...copy.manifest, name: realName } });
    if (name !== "zod" && name !== "typescript")
      installed[name] = withAlias(name.replace(/^.*node_modules\//, ""), realName, version);
  }
  for (const [name, from] of found.absent) {
    // Its name may be private, so it is not asked for until the user clicks Install.
    const asked = await projectVersion(project, name, from);
    if (asked && name !== "zod") wanted[name] = withAlias(name, asked.realName, asked.version);
  }
  return { wanted, installed };
}

/** What the snippet's schema needs from the folder. The snippet's own text of a file stands for the one on disk. */
export async function partsFromProject(
  project: Files,
  snippet: Snippet,
  store: PackageStore,
): Promise<FolderParts & { zod?: ProjectZod }> {
  const { entry = "" } = snippet.folder ?? {};
  if (!(await project.isFile(entry)))
    throw new Error(`This folder has no ${entry}. Open the one that the schema came from.`);
  const base = folderOf(entry);
  const texts = new Map(snippet.files.map(({ name, text }) => [joinPath(base, name), text]));
  // A schema outside the entry file is named as in "user.ts:User".
  const [, fileName, schema] = /^(?:(.+):)?([^:]+)$/.exec(snippet.schema ?? "") ?? [];
  const start = fileName === undefined ? entry : joinPath(base, fileName);
  const collected = await loadProject(project, {
    entry: start,
    schema,
    texts,
    inputs: Object.values(snippet.provide ?? {}).map((text) => ({ text })),
  });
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
  const { zod } = collected;
  const count = new Set([...snippet.files, ...needed].map(({ name }) => name)).size;
  if (count > LIMITS.files)
    throw new Error(
      `This schema needs ${count} files, and the playground's limit is ${LIMITS.files}. The zodlab command takes more.`,
    );
  return {
    files: needed,
    zod,
    folder: {
      entry,
      ...(await takePackages(
        project,
        [["zod", zod?.source === "installed" ? zod.path : base], ...collected.packages],
        store,
      )),
    },
  };
}

/** A snippet for one schema of an opened folder. */
export async function snippetFromProject(
  project: Files,
  entry: string,
  schema: string,
  store: PackageStore,
  published: () => Promise<Record<string, Fingerprint>>,
): Promise<Snippet> {
  const empty: Snippet = { files: [], schema, inputs: [{ text: "" }], folder: { entry } };
  const { zod, ...parts } = await partsFromProject(project, empty, store);
  const installed = zod?.source === "installed" ? await packageAt(project, zod.path) : undefined;
  const [first] = parts.files;
  if (first && installed && (await patchedIn(project, installed, entry, (await published())[zod?.exact ?? ""])))
    first.note =
      "The project's Zod is patched, and the playground may run the published one. The zodlab command runs the patched copy.";
  return withFolderParts({ zod: zod?.exact, ...empty }, parts);
}
