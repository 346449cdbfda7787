import { type Files, joinPath, upFrom } from "./file-system";

type Ranges = Record<string, string>;

/** The ranges that a workspace shares, which its members ask for as `catalog:` or `catalog:name`. */
export type Catalogs = { catalog?: Ranges; catalogs?: Record<string, Ranges> };

/** The fields of a package.json that are read here. */
export type Manifest = Catalogs & {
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
  tsconfig?: string;
  workspaces?: string[] | ({ packages?: string[] } & Catalogs);
  dependencies?: Ranges;
  devDependencies?: Ranges;
  optionalDependencies?: Ranges;
  bundleDependencies?: string[] | boolean;
  bundledDependencies?: string[] | boolean;
  os?: string[];
  cpu?: string[];
  peerDependencies?: Ranges;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
};

export type Package = { folder: string; manifest: Manifest };

export function rangeIn(manifest: Manifest, name: string): string | undefined {
  const { dependencies, devDependencies, optionalDependencies, peerDependencies } = manifest;
  return [optionalDependencies, dependencies, devDependencies, peerDependencies]
    .map((ranges) => ranges?.[name])
    .find(Boolean);
}

/** A range or a version, with the package that it is really of: `npm:other@^1` installs `other` under this name. */
export function withoutAlias(name: string, wanted: string): { realName: string; range: string } {
  const [, realName, range = "latest"] = /^npm:((?:@[^/]+\/)?[^@]+)(?:@(.*))?$/.exec(wanted) ?? [];
  return realName ? { realName, range } : { realName: name, range: wanted };
}

export function withAlias(name: string, realName: string | undefined, version: string): string {
  return realName && realName !== name ? `npm:${realName}@${version}` : version;
}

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
