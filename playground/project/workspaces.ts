import { load } from "js-yaml";
import picomatch from "picomatch/posix";
import { type Files, folderOf, joinPath, relativePath, upFrom } from "./file-system";
import { type Catalogs, type Package, packageAt } from "./manifest";

type Settings = Catalogs & { packages?: string[] };

function yamlAt(files: Files, path: string): Promise<Settings | undefined> {
  return files
    .once(`yaml ${path}`, async () => {
      const text = await files.read(path);
      return text?.trim() ? ((load(text) as Settings | null) ?? undefined) : undefined;
    })
    .catch(() => undefined);
}

async function patternsAt(files: Files, folder: string): Promise<string[] | undefined> {
  const own = (await packageAt(files, folder))?.manifest.workspaces;
  const listed = (await yamlAt(files, joinPath(folder, "pnpm-workspace.yaml")))?.packages;
  const patterns = listed ?? (Array.isArray(own) ? own : own?.packages);
  return Array.isArray(patterns) ? patterns.filter((pattern) => typeof pattern === "string") : undefined;
}

/** The folders that a pattern picks, searched no deeper than it can reach. */
async function membersOf(files: Files, root: string, pattern: string): Promise<string[]> {
  const { base, glob } = picomatch.scan(pattern);
  const start = joinPath(root, base);
  if (!glob) return [start];
  const isMatch = picomatch(glob);
  const depth = glob.includes("**") ? Infinity : glob.split("/").length;
  const isLeftOut = (folder: string): boolean =>
    /(^|\/)(node_modules|\.[^/]*)$/.test(folder) || relativePath(start, folder).split("/").length > depth;
  const manifests = (await files.under(start, isLeftOut)).filter((path) => path.endsWith("/package.json"));
  return manifests
    .map(folderOf)
    .filter((folder) => isMatch(relativePath(start, folder)) || (folder === start && glob === "**"));
}

export type Workspace = { root: string; packages: Map<string, Package> };

function workspaceAt(files: Files, root: string): Promise<Workspace | undefined> {
  return files.once(`workspace ${root}`, async () => {
    const patterns = (await patternsAt(files, root))?.map((pattern) => pattern.replace(/^(!?)\.\/|\/$/g, "$1"));
    if (!patterns) return undefined;
    const isExcluded = picomatch(patterns.flatMap((pattern) => /^!(.+)/.exec(pattern)?.[1] ?? []));
    const included = patterns
      .filter((pattern) => !pattern.startsWith("!"))
      .map((pattern) => membersOf(files, root, pattern));
    const folders = (await Promise.all(included)).flat().filter((folder) => !isExcluded(relativePath(root, folder)));
    const found = await Promise.all(folders.map((folder) => packageAt(files, folder)));
    return {
      root,
      packages: new Map(found.flatMap((item) => (item?.manifest.name ? [[item.manifest.name, item]] : []))),
    };
  });
}

/** The npm, pnpm, Yarn or Bun workspace that a folder lies in. */
export async function workspaceAround(files: Files, folder: string): Promise<Workspace | undefined> {
  for (const above of upFrom(folder)) {
    const workspace = await workspaceAt(files, above);
    if (workspace) return workspace;
  }
  return undefined;
}

/** The range that `catalog:` or `catalog:name` stands for. Any other range is returned as it is. */
export async function fromCatalog(
  files: Files,
  name: string,
  range: string,
  from: string,
): Promise<string | undefined> {
  const [, catalog] = /^catalog:(.*)$/.exec(range) ?? [];
  if (catalog === undefined) return range;
  for (const folder of upFrom(from)) {
    const manifest = (await packageAt(files, folder))?.manifest;
    const sources = [
      await yamlAt(files, joinPath(folder, "pnpm-workspace.yaml")),
      await yamlAt(files, joinPath(folder, ".yarnrc.yml")),
      manifest,
      manifest?.workspaces as Catalogs | undefined,
    ];
    for (const source of sources) {
      const ranges =
        source?.catalogs?.[catalog || "default"] ?? (/^(default)?$/.test(catalog) ? source?.catalog : undefined);
      if (ranges?.[name]) return String(ranges[name]);
    }
  }
  return undefined;
}
