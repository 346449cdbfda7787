import { load } from "js-yaml";
import { type Files, joinPath } from "./file-system";
import type { Manifest } from "./manifest";

// Reads the version of one package from each kind of lockfile.

/** `members` are the folders that may ask for it, nearest first. With `owner`, the copy that that package gets is meant. */
export type Lookup = {
  files: Files;
  path: string;
  name: string;
  range?: string;
  owner?: { name: string; version?: string };
  members: string[];
};

async function inNpmLock({ files, path, name, owner, members }: Lookup): Promise<string | undefined> {
  type Entries = Record<string, { version?: string }>;
  const lock = await files.readJson<{ packages?: Entries; dependencies?: Entries }>(path);
  const inOwner = owner ? members.map((member) => joinPath(member, "node_modules", owner.name)) : [];
  const entries = [...inOwner, ...members].map((member) => lock?.packages?.[joinPath(member, "node_modules", name)]);
  return (entries.find(Boolean) ?? lock?.dependencies?.[name])?.version;
}

/** What the entry with such a first line lists as its dependency. A blank line ends an entry, in pnpm's files and Yarn's. */
function rangeInEntry(text: string, firstLine: RegExp, name: string): string | undefined {
  const dependency = new RegExp(`^ +dependencies:\\r?\\n(?: {4}.*\\r?\\n)*? +${name}:? "?(?:npm:)?([^"\\r\\n]+)`, "m");
  const entries = text.split(/\r?\n\r?\n/).filter((entry) => firstLine.test(entry));
  return entries.flatMap((entry) => dependency.exec(entry)?.[1] ?? [])[0];
}

async function inPnpmLock({ files, path, name, owner, members }: Lookup): Promise<string | undefined> {
  type Importer = Record<string, Record<string, string | { version?: string }> | undefined>;
  const text = (await files.read(path)) ?? "";
  if (owner) return rangeInEntry(text, new RegExp(`^  ['/]*${owner.name}[@/]${owner.version ?? ""}`), name);
  // The list of packages is nearly all of the file, and the importers before it say enough.
  const head = text.replace(/^---\n[\s\S]*?\n---\n/, "").split(/\n(?:packages|snapshots):/, 1)[0] ?? "";
  const lock = await files.once(
    `yaml ${path}`,
    async () => load(head) as Importer & { importers?: Record<string, Importer> },
  );
  const entries = [...members.map((member) => lock.importers?.[member || "."]), lock].flatMap(
    (importer) => importer?.dependencies?.[name] ?? importer?.devDependencies?.[name] ?? [],
  ) as (string | { version?: string })[];
  // An alias is locked with its real name in front.
  return entries.map((entry) => (typeof entry === "string" ? entry : entry.version))[0]?.replace(/^@?[a-z][^@(]*@/, "");
}

async function inYarnLock({ files, path, name, owner, ...lookup }: Lookup): Promise<string | undefined> {
  const text = (await files.read(path)) ?? "";
  const range = owner ? rangeInEntry(text, new RegExp(`^"?${owner.name}@`), name) : lookup.range;
  const entries = [...text.matchAll(/^(\S.*):\r?\n\s+version:? "?([^"\s]+)/gm)]
    .map(([, header = "", version]) => ({
      wanted: header.replaceAll('"', "").replaceAll("@npm:", "@").split(", "),
      version,
    }))
    .filter(({ wanted }) => wanted.some((item) => item.startsWith(`${name}@`)));
  return (
    entries.find(({ wanted }) => wanted.includes(`${name}@${range}`)) ?? (entries.length === 1 ? entries[0] : undefined)
  )?.version;
}

async function inBunLock({ files, path, name, owner, members }: Lookup): Promise<string | undefined> {
  const lock = await files.readJson<{ workspaces?: Record<string, Manifest>; packages?: Record<string, string[]> }>(
    path,
  );
  const askers = owner ? [owner.name] : members.map((member) => lock?.workspaces?.[member]?.name);
  const keys = [...askers.map((asker) => `${asker}/${name}`), name];
  return keys.flatMap((key) => lock?.packages?.[key]?.[0]?.slice(name.length + 1) ?? [])[0];
}

async function inDenoLock({ files, path, name, range }: Lookup): Promise<string | undefined> {
  const { specifiers = {} } = (await files.readJson<{ specifiers?: Record<string, string> }>(path)) ?? {};
  const own = Object.keys(specifiers).filter((key) => new RegExp(`[:/]${name}@`).test(key));
  return specifiers[(own.length === 1 ? own[0] : own.find((key) => key.endsWith(`@${range}`))) ?? ""];
}

export const LOCKFILES: Record<string, (lookup: Lookup) => Promise<string | undefined>> = {
  "pnpm-lock.yaml": inPnpmLock,
  "package-lock.json": inNpmLock,
  "npm-shrinkwrap.json": inNpmLock,
  "yarn.lock": inYarnLock,
  "bun.lock": inBunLock,
  "deno.lock": inDenoLock,
};
