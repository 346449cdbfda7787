import { imports as importsOf } from "resolve.exports";
import { isNodeBuiltIn } from "../source/node-built-ins";
import { isRelative, splitSpecifier } from "../source/resolve";
import { type Files, folderOf, joinPath } from "./file-system";
import { findPackage, isInstalledPath, type Loading, targetsOf } from "./find-package";
import { frameworkAround, frameworkPaths } from "./frameworks";
import { mappedImport } from "./import-map";
import { type Package, packageAt, packagesAround } from "./manifest";
import { aliasedPaths, configFor } from "./tsconfig";

// Finds the file that an import means, as TypeScript and Node do. The disk, an opened folder and tarballs all use it.

export type Resolved = {
  /** Undefined if no file was found. */
  path?: string;
  /** What was assumed in finding it. */
  note?: string;
  /** The paths that were tried. */
  tried: string[];
};

/** `entry` is the file that the program starts from. Its tsconfig holds where the importer's says nothing. */
export type ImportOptions = { isRequire?: boolean; entry?: string };

const SOURCE_EXTENSIONS = [".ts", ".tsx", ".js", ".jsx"];
/** Bundlers add these too, but TypeScript does not, so whatever it would find comes first. */
const BUNDLERS_EXTENSIONS = [".mts", ".cts", ".mjs", ".cjs", ".json"];
/** A package's TypeScript counts only where it ships no JavaScript. */
const PACKAGE_EXTENSIONS = [".js", ".json", ".ts", ".tsx"];
const LOADABLE = /(?<!\.d)\.[cm]?ts$|\.([cm]?jsx?|tsx|json|vue|svelte|astro)$/;

/** A path that ends in a slash means a folder, even if there is a file of that name. */
async function findFile(files: Files, written: string, sourceExtensions: string[]): Promise<string | undefined> {
  const path = written.replace(/\/$/, "");
  const isInstalled = isInstalledPath(path);
  const extensions = isInstalled ? PACKAGE_EXTENSIONS : sourceExtensions;
  // TypeScript lets `./user.js` mean `user.ts`.
  const typed = [path.replace(/\.([cm]?)jsx?$/, ".$1ts"), path.replace(/\.jsx?$/, ".tsx")];
  const named = isInstalled ? [path, ...typed] : [...typed, path];
  for (const candidate of path === written ? [...named, ...extensions.map((extension) => path + extension)] : [])
    if (LOADABLE.test(candidate) && (await files.isFile(candidate))) return candidate;
  if (path !== "" && !(await files.isFolder(path))) return undefined;
  const main = (await packageAt(files, path))?.manifest.main;
  const byMain =
    main && joinPath(path, main) !== path ? await findFile(files, joinPath(path, main), sourceExtensions) : undefined;
  for (const index of byMain ? [] : extensions.map((extension) => joinPath(path, `index${extension}`)))
    if (await files.isFile(index)) return index;
  return byMain;
}

async function firstFile(files: Files, tried: string[]): Promise<Resolved> {
  for (const extensions of [SOURCE_EXTENSIONS, BUNDLERS_EXTENSIONS]) {
    for (const candidate of tried) {
      const path = await findFile(files, candidate, extensions);
      if (path) return { path, tried };
    }
  }
  return { tried };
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
  loading: Loading,
): Promise<Resolved> {
  const { folder, manifest } = owner;
  const inFolder = (targets: string[]): string[] => targets.map((target) => joinPath(folder, target));
  const legacy = subpath === "." ? [manifest.main ?? [], "index", manifest.module ?? []].flat() : [subpath];
  const targets = manifest.exports ? targetsOf(owner, subpath, loading) : legacy;
  const found = await firstFile(files, inFolder(targets));
  if (found.path || isInstalledPath(`${folder}/`)) return found;
  const source = await firstFile(files, inFolder([...targets, subpath].flatMap(sourcesOf)));
  return { ...source, tried: found.tried, note: `${manifest.name} has not been built, so its sources were used.` };
}

/** The paths to try for an import that is not relative, by the project's aliases. */
async function aliasesOf(files: Files, specifier: string, importer: string, entry: string): Promise<string[]> {
  if (isInstalledPath(importer)) return [];
  const [own, main] = [await configFor(files, importer), await configFor(files, entry)];
  const framework = await frameworkAround(files, folderOf(importer));
  return [
    ...(own ? aliasedPaths(own, specifier) : []),
    ...(framework ? frameworkPaths(framework, specifier) : []),
    ...(main && main !== own ? aliasedPaths(main, specifier) : []),
  ];
}

export async function resolveImport(
  files: Files,
  written: string,
  importer: string,
  { isRequire, entry = importer }: ImportOptions = {},
): Promise<Resolved> {
  const from = folderOf(importer);
  const ending = /(^|\/)\.{0,2}$/.test(written) ? "/" : "";
  if (isRelative(written)) return firstFile(files, [joinPath(from, written) + ending]);
  const mapped = isInstalledPath(importer) ? undefined : await mappedImport(files, written, from);
  if (mapped?.path !== undefined) return firstFile(files, [mapped.path]);
  // Deno names a package with its version, as in `npm:dayjs@1/plugin/utc.js`.
  const specifier = (mapped?.specifier ?? written).replace(/^npm:\/?((?:@[^/]+\/)?[^@/]+)(@[^/]+)?/, "$1");
  const aliased = await firstFile(files, await aliasesOf(files, specifier, importer, entry));
  if (aliased.path || isNodeBuiltIn(specifier)) return aliased;
  const conditions = isInstalledPath(entry) ? undefined : (await configFor(files, entry))?.customConditions;
  const loading = { isRequire, conditions };
  if (specifier.startsWith("#")) {
    const [own] = await packagesAround(files, from);
    const targets = own ? targetsOf(own, specifier, loading, importsOf) : [];
    if (!own || targets[0] === undefined) return aliased;
    if (!isRelative(targets[0]) && !targets[0].startsWith("#"))
      return resolveImport(files, targets[0], importer, { isRequire, entry });
    return firstFile(
      files,
      [...targets, ...targets.flatMap(sourcesOf)].map((target) => joinPath(own.folder, target)),
    );
  }
  const { name, subpath } = splitSpecifier(specifier);
  const owner = await findPackage(files, name, from);
  return owner ? fileInPackage(files, owner, subpath, loading) : aliased;
}
