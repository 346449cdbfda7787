import { exports as exportsOf, type imports as importsOf } from "resolve.exports";
import satisfies from "semver/functions/satisfies";
import validRange from "semver/ranges/valid";
import { type Files, joinPath } from "./file-system";
import { installedPackage, type Package, packageAt, packagesAround, rangeIn } from "./manifest";
import { workspaceAround } from "./workspaces";

/** How a module is loaded. `conditions` are the project's own, besides those that Node uses. */
export type Loading = { isRequire?: boolean; conditions?: string[] };

export function isInstalledPath(path: string): boolean {
  return /(^|\/)node_modules\//.test(path);
}

/** The targets of an entry in `exports` or `imports`, for the conditions in use and then for the other kind of module. */
export function targetsOf(
  { manifest }: Package,
  entry: string,
  { isRequire = false, conditions }: Loading,
  find: typeof exportsOf | typeof importsOf = exportsOf,
): string[] {
  const tries = [
    { require: isRequire, conditions },
    { require: !isRequire, conditions },
    { conditions: ["source", "development", "types"] },
  ];
  return tries.flatMap((options) => {
    try {
      return find(manifest, entry, options) || [];
    } catch {
      return [];
    }
  });
}

/** The package that a name means in a folder: the installed copy, or the one that installing would link there. */
export async function findPackage(files: Files, name: string, from: string): Promise<Package | undefined> {
  const around = await packagesAround(files, from);
  const [own] = around;
  if (own?.manifest.name === name && own.manifest.exports) return own;
  if (isInstalledPath(`${from}/`)) return installedPackage(files, name, from);
  const asking = around.find(({ manifest }) => rangeIn(manifest, name));
  const range = (asking && rangeIn(asking.manifest, name)) ?? "*";
  const member = (await workspaceAround(files, from))?.packages.get(name);
  if (member && range.startsWith("workspace:")) return member;
  const [, linked] = /^(?:file|link|portal):(.+)/.exec(range) ?? [];
  const local = asking && linked ? await packageAt(files, joinPath(asking.folder, linked)) : undefined;
  const { version } = member?.manifest ?? {};
  const fits =
    range === "*" || !version || !validRange(range) || satisfies(version, range, { includePrerelease: true });
  return local ?? (await installedPackage(files, name, from)) ?? (fits ? member : undefined);
}
