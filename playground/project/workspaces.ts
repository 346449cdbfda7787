import { load } from "js-yaml";
import { type Files, joinPath, upFrom } from "./file-system";
import { type Package, packageAt } from "./manifest";

async function patternsAt(files: Files, folder: string): Promise<string[] | undefined> {
  const pnpm = await files.read(joinPath(folder, "pnpm-workspace.yaml"));
  const listed = pnpm?.trim() ? (load(pnpm) as { packages?: string[] } | null)?.packages : undefined;
  const own = (await packageAt(files, folder))?.manifest.workspaces;
  return listed ?? (Array.isArray(own) ? own : own?.packages);
}

async function expand(files: Files, folder: string, [part, ...rest]: string[]): Promise<string[]> {
  if (part === undefined) return [folder];
  if (!part.includes("*")) return expand(files, joinPath(folder, part), rest);
  const pattern = new RegExp(`^${part.replace(/[^\w*]/g, "\\$&").replace(/\*+/g, ".*")}$`);
  const names = [...(await files.list(folder))].flatMap(([name, isFolder]) =>
    isFolder && pattern.test(name) && !/^(node_modules|\..*)$/.test(name) ? name : [],
  );
  const found = names.map((name) => expand(files, joinPath(folder, name), part === "**" ? [part, ...rest] : rest));
  return [...(part === "**" ? await expand(files, folder, rest) : []), ...(await Promise.all(found)).flat()];
}

export type Workspace = { root: string; packages: Map<string, Package> };

function workspaceAt(files: Files, root: string): Promise<Workspace | undefined> {
  return files.once(`workspace ${root}`, async () => {
    const patterns = await patternsAt(files, root).catch(() => undefined);
    if (!patterns) return undefined;
    const matches = async (list: string[]): Promise<string[]> =>
      (await Promise.all(list.map((pattern) => expand(files, root, pattern.replace(/^!/, "").split("/"))))).flat();
    const excluded = new Set(await matches(patterns.filter((pattern) => pattern.startsWith("!"))));
    const folders = (await matches(patterns.filter((pattern) => !pattern.startsWith("!")))).filter(
      (folder) => !excluded.has(folder),
    );
    const found = await Promise.all(folders.map((folder) => packageAt(files, folder)));
    return {
      root,
      packages: new Map(found.flatMap((item) => (item?.manifest.name ? [[item.manifest.name, item]] : []))),
    };
  });
}

/** The npm, pnpm or Yarn workspace that a folder lies in. */
export async function workspaceAround(files: Files, folder: string): Promise<Workspace | undefined> {
  for (const above of upFrom(folder)) {
    const workspace = await workspaceAt(files, above);
    if (workspace) return workspace;
  }
  return undefined;
}
