import { load } from "js-yaml";
import { type Files, joinPath, relativePath, upFrom } from "./file-system";
import { installedPackage, type Manifest, packagesAround } from "./manifest";

/** Which version of a package a project uses, and how that is known. A `range` comes from package.json alone. */
export type ProjectVersion = { version: string; source: "installed" | "lockfile" | "range"; path: string };

type Lookup = { files: Files; path: string; name: string; range?: string; members: string[] };

function rangeIn(manifest: Manifest, name: string): string | undefined {
  return manifest.dependencies?.[name] ?? manifest.devDependencies?.[name] ?? manifest.peerDependencies?.[name];
}

async function inNpmLock({ files, path, name, members }: Lookup): Promise<string | undefined> {
  type Entries = Record<string, { version?: string }>;
  const lock = await files.readJson<{ packages?: Entries; dependencies?: Entries }>(path);
  const entries = members.map((member) => lock?.packages?.[joinPath(member, "node_modules", name)]);
  return (entries.find(Boolean) ?? lock?.dependencies?.[name])?.version;
}

async function inPnpmLock({ files, path, name, members }: Lookup): Promise<string | undefined> {
  type Importer = Record<string, Record<string, string | { version?: string }> | undefined>;
  const text = (await files.read(path)) ?? "";
  // The list of packages is nearly all of the file, and the importers before it say enough.
  const head = text.replace(/^---\n[\s\S]*?\n---\n/, "").split(/\n(?:packages|snapshots):/, 1)[0] ?? "";
  const lock = await files.once(
    `yaml ${path}`,
    async () => load(head) as Importer & { importers?: Record<string, Importer> },
  );
  const entries = [...members.map((member) => lock.importers?.[member || "."]), lock].flatMap(
    (importer) => importer?.dependencies?.[name] ?? importer?.devDependencies?.[name] ?? [],
  ) as (string | { version?: string })[];
  return entries.map((entry) => (typeof entry === "string" ? entry : entry.version))[0];
}

async function inYarnLock({ files, path, name, range }: Lookup): Promise<string | undefined> {
  const entries = [...((await files.read(path)) ?? "").matchAll(/^(\S.*):\r?\n\s+version:? "?([^"\s]+)/gm)]
    .map(([, header = "", version]) => ({
      wanted: header.replaceAll('"', "").replaceAll("@npm:", "@").split(", "),
      version,
    }))
    .filter(({ wanted }) => wanted.some((item) => item.startsWith(`${name}@`)));
  return (
    entries.find(({ wanted }) => wanted.includes(`${name}@${range}`)) ?? (entries.length === 1 ? entries[0] : undefined)
  )?.version;
}

async function inBunLock({ files, path, name, members }: Lookup): Promise<string | undefined> {
  const lock = await files.readJson<{ workspaces?: Record<string, Manifest>; packages?: Record<string, string[]> }>(
    path,
  );
  const keys = [...members.map((member) => `${lock?.workspaces?.[member]?.name}/${name}`), name];
  return keys.flatMap((key) => lock?.packages?.[key]?.[0]?.slice(name.length + 1) ?? [])[0];
}

const LOCKFILES = {
  "pnpm-lock.yaml": inPnpmLock,
  "package-lock.json": inNpmLock,
  "npm-shrinkwrap.json": inNpmLock,
  "yarn.lock": inYarnLock,
  "bun.lock": inBunLock,
};

/** The installed copy, else the lockfile's version, else the range in the nearest package.json that names it. */
export async function projectVersion(files: Files, name: string, from: string): Promise<ProjectVersion | undefined> {
  const installed = await installedPackage(files, name, from);
  if (installed?.manifest.version)
    return { version: installed.manifest.version, source: "installed", path: installed.folder };
  const around = await packagesAround(files, from);
  const asking = around.find(({ manifest }) => rangeIn(manifest, name));
  const range = asking && rangeIn(asking.manifest, name);
  for (const folder of upFrom(from)) {
    const members = upFrom(from)
      .filter((member) => member.length >= folder.length)
      .map((member) => relativePath(folder, member));
    for (const [lockfile, find] of Object.entries(LOCKFILES)) {
      const path = joinPath(folder, lockfile);
      const found = (await files.isFile(path))
        ? await find({ files, path, name, range, members }).catch(() => undefined)
        : undefined;
      const [version] = /^\d+\.\d+\.\d+(-[\w.-]+)?/.exec(found ?? "") ?? [];
      if (version) return { version, source: "lockfile", path };
    }
  }
  return asking && range && /\d/.test(range)
    ? { version: range, source: "range", path: joinPath(asking.folder, "package.json") }
    : undefined;
}
