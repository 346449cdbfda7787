import { exports as exportsOf, imports as importsOf } from "resolve.exports";
import { isNodeBuiltIn } from "../source/node-built-ins";
import { isRelative, splitSpecifier } from "../source/resolve";
import { type Files, folderOf, joinPath } from "./file-system";
import { installedPackage, type Package, packageAt, packagesAround } from "./manifest";
import { aliasedPaths } from "./tsconfig";
import { workspaceAround } from "./workspaces";

// Finds the file that an import means, as TypeScript and Node do. The disk, an opened folder and tarballs all use it.

export type Resolved = {
  /** Undefined if no file was found. */
  path?: string;
  /** What was assumed in finding it. */
  note?: string;
  /** The paths that were tried. */
  tried: string[];
};

const SOURCE_EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".json"];
const PACKAGE_EXTENSIONS = [".js", ".json"];

export function isInstalledPath(path: string): boolean {
  return /(^|\/)node_modules\//.test(path);
}

async function findFile(files: Files, path: string): Promise<string | undefined> {
  const isInstalled = isInstalledPath(path);
  const extensions = isInstalled ? PACKAGE_EXTENSIONS : SOURCE_EXTENSIONS;
  // TypeScript lets `./user.js` mean `user.ts`.
  const typed = isInstalled ? [] : [path.replace(/\.([cm]?)jsx?$/, ".$1ts"), path.replace(/\.jsx?$/, ".tsx")];
  for (const candidate of [...typed, path, ...extensions.map((extension) => path + extension)])
    if (/\.([cm]?[jt]sx?|json)$/.test(candidate) && !/\.d\.[cm]?ts$/.test(candidate) && (await files.isFile(candidate)))
      return candidate;
  if (!(await files.isFolder(path))) return undefined;
  const main = (await packageAt(files, path))?.manifest.main;
  const byMain = main && joinPath(path, main) !== path ? await findFile(files, joinPath(path, main)) : undefined;
  for (const extension of byMain ? [] : extensions)
    if (await files.isFile(`${path}/index${extension}`)) return `${path}/index${extension}`;
  return byMain;
}

async function firstFile(files: Files, tried: string[]): Promise<Resolved> {
  for (const candidate of tried) {
    const path = await findFile(files, candidate);
    if (path) return { path, tried };
  }
  return { tried };
}

/** The targets of an entry in `exports` or `imports`, for the conditions that Node uses and then for the other kind of module. */
function targetsOf(
  find: typeof exportsOf | typeof importsOf,
  { manifest }: Package,
  entry: string,
  isRequire: boolean,
): string[] {
  return [{ require: isRequire }, { require: !isRequire }, { conditions: ["source", "development", "types"] }].flatMap(
    (options) => {
      try {
        return find(manifest, entry, options) || [];
      } catch {
        return [];
      }
    },
  );
}

/** Where the sources of a built file usually are. */
function sourcesOf(target: string): string[] {
  const stem = target.replace(/(\.d)?\.[cm]?[jt]sx?$/, "");
  const inner = stem.replace(/^(\.\/)?(dist|build|lib|out)(\/(esm|cjs|es|mjs|types|src))?(\/|$)/, "");
  return [`src/${inner}`, inner, `lib/${inner}`];
}

export async function fileInPackage(
  files: Files,
  owner: Package,
  subpath: string,
  isRequire: boolean,
): Promise<Resolved> {
  const { folder, manifest } = owner;
  const inFolder = (targets: string[]): string[] => targets.map((target) => joinPath(folder, target));
  const legacy = subpath === "." ? [manifest.main ?? [], "index", manifest.module ?? []].flat() : [subpath];
  const targets = manifest.exports ? targetsOf(exportsOf, owner, subpath, isRequire) : legacy;
  const found = await firstFile(files, inFolder(targets));
  if (found.path || isInstalledPath(`${folder}/`)) return found;
  const source = await firstFile(files, inFolder([...targets, subpath].flatMap(sourcesOf)));
  return { ...source, tried: found.tried, note: `${manifest.name} has not been built, so its sources were used.` };
}

async function findPackage(files: Files, name: string, from: string): Promise<Package | undefined> {
  const [own] = await packagesAround(files, from);
  if (own?.manifest.name === name && own.manifest.exports) return own;
  const member = isInstalledPath(`${from}/`) ? undefined : (await workspaceAround(files, from))?.packages.get(name);
  return member ?? installedPackage(files, name, from);
}

export async function resolveImport(
  files: Files,
  specifier: string,
  importer: string,
  isRequire = false,
): Promise<Resolved> {
  const from = folderOf(importer);
  if (isRelative(specifier)) return firstFile(files, [joinPath(from, specifier)]);
  const findInPackage = async (wanted: string, folder: string): Promise<string | undefined> => {
    const { name, subpath } = splitSpecifier(wanted);
    const owner = await findPackage(files, name, folder);
    const [target = subpath] = owner ? targetsOf(exportsOf, owner, subpath, true) : [];
    return owner && joinPath(owner.folder, target);
  };
  const aliased = isInstalledPath(importer)
    ? { tried: [] }
    : await firstFile(files, await aliasedPaths(files, specifier, from, findInPackage));
  if ("path" in aliased || isNodeBuiltIn(specifier)) return aliased;
  if (specifier.startsWith("#")) {
    const [own] = await packagesAround(files, from);
    const targets = own ? targetsOf(importsOf, own, specifier, isRequire) : [];
    if (!own || targets[0] === undefined) return aliased;
    if (!isRelative(targets[0])) return resolveImport(files, targets[0], importer, isRequire);
    return firstFile(
      files,
      [...targets, ...targets.flatMap(sourcesOf)].map((target) => joinPath(own.folder, target)),
    );
  }
  const { name, subpath } = splitSpecifier(specifier);
  const owner = await findPackage(files, name, from);
  return owner ? fileInPackage(files, owner, subpath, isRequire) : aliased;
}
