import { type Files, joinPath, relativePath, upFrom } from "./file-system";
import { LOCKFILES, type Lookup } from "./lockfiles";
import { installedPackage, type Package, packagesAround, rangeIn, withoutAlias } from "./manifest";
import { fromCatalog } from "./workspaces";

/** Which version of a package a project uses, and how that is known. `realName` is set if it is installed under an alias. */
export type ProjectVersion = {
  version: string;
  source: "installed" | "lockfile" | "range";
  path: string;
  realName?: string;
};

function installedVersion({ manifest: { version, name }, folder }: Package): ProjectVersion | undefined {
  return version ? { version, source: "installed", path: folder, realName: name } : undefined;
}

export async function lockedVersion(
  files: Files,
  wanted: Pick<Lookup, "name" | "range" | "owner">,
  from: string,
): Promise<ProjectVersion | undefined> {
  for (const folder of upFrom(from)) {
    const members = upFrom(from)
      .filter((member) => member.length >= folder.length)
      .map((member) => relativePath(folder, member));
    for (const [lockfile, find] of Object.entries(LOCKFILES)) {
      const path = joinPath(folder, lockfile);
      const found = (await files.isFile(path))
        ? await find({ files, path, members, ...wanted }).catch(() => undefined)
        : undefined;
      const [version] = /^\d+\.\d+\.\d+(-[\w.-]+)?/.exec(found ?? "") ?? [];
      if (version) return { version, source: "lockfile", path };
    }
  }
  return undefined;
}

/** The installed copy, else the lockfile's version, else the range or tag in the nearest package.json that names it. */
export async function projectVersion(files: Files, name: string, from: string): Promise<ProjectVersion | undefined> {
  const installed = await installedPackage(files, name, from);
  if (installed?.manifest.version) return installedVersion(installed);
  const asking = (await packagesAround(files, from)).find(({ manifest }) => rangeIn(manifest, name));
  const written = asking && (await fromCatalog(files, name, rangeIn(asking.manifest, name) ?? "", asking.folder));
  const { realName, range } = withoutAlias(name, written ?? "");
  const locked = await lockedVersion(files, { name, range }, from);
  if (locked) return { ...locked, realName };
  return asking && /^[^:/]*\w[^:/]*$/.test(range)
    ? { version: range, source: "range", path: joinPath(asking.folder, "package.json"), realName }
    : undefined;
}

/** The version of a package that another, `owner`, depends on. */
export async function dependencyVersion(
  files: Files,
  owner: string,
  name: string,
  from: string,
): Promise<ProjectVersion | undefined> {
  const installedOwner = await installedPackage(files, owner, from);
  const installed = installedOwner && (await installedPackage(files, name, installedOwner.folder));
  if (installed) return installedVersion(installed);
  const version = (await lockedVersion(files, { name: owner }, from))?.version;
  const locked = version && (await lockedVersion(files, { name, owner: { name: owner, version } }, from));
  const range = installedOwner && rangeIn(installedOwner.manifest, name);
  return (
    locked ||
    (range ? { version: range, source: "range", path: joinPath(installedOwner.folder, "package.json") } : undefined)
  );
}
