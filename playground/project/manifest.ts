import { type Files, joinPath, upFrom } from "./file-system";

type Ranges = Record<string, string>;

/** The fields of a package.json that are read here. */
export type Manifest = {
  name?: string;
  version?: string;
  type?: string;
  main?: string;
  module?: string;
  types?: string;
  typings?: string;
  exports?: unknown;
  imports?: unknown;
  sideEffects?: unknown;
  workspaces?: string[] | { packages?: string[] };
  dependencies?: Ranges;
  devDependencies?: Ranges;
  peerDependencies?: Ranges;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
};

export type Package = { folder: string; manifest: Manifest };

export async function packageAt(files: Files, folder: string): Promise<Package | undefined> {
  const manifest = await files.readJson<Manifest>(joinPath(folder, "package.json"));
  return manifest && { folder, manifest };
}

/** The packages that a folder lies in, nearest first. */
export function packagesAround(files: Files, folder: string): Promise<Package[]> {
  return files.once(`packages ${folder}`, async () =>
    (await Promise.all(upFrom(folder).map((above) => packageAt(files, above)))).filter((found) => found !== undefined),
  );
}

/** The copy of a package that Node would load from this folder. */
export async function installedPackage(files: Files, name: string, from: string): Promise<Package | undefined> {
  for (const folder of upFrom(from)) {
    const path = joinPath(folder, "node_modules", name);
    if (await files.isFolder(path)) {
      const real = await files.realPath(path);
      return (await packageAt(files, real)) ?? { folder: real, manifest: {} };
    }
  }
  // A browser does not see pnpm's symbolic links, so its store is searched as well.
  for (const folder of upFrom(from)) {
    const store = joinPath(folder, "node_modules/.pnpm");
    const copies = [...(await files.list(store)).keys()].filter((entry) =>
      entry.startsWith(`${name.replace("/", "+")}@`),
    );
    if (copies.length === 1) return packageAt(files, joinPath(store, copies[0] as string, "node_modules", name));
  }
  return undefined;
}
