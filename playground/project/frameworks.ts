import type { Node } from "@babel/types";
import { keyName, walk } from "../source/ast";
import { parseFile } from "../source/parse";
import { isRelative } from "../source/resolve";
import { type Files, joinPath, relativePath, upFrom } from "./file-system";
import { matchPaths } from "./tsconfig";

// SvelteKit and Nuxt write their aliases into a tsconfig that a fresh clone lacks. Their own config files say the same.

/** `source` is the folder of the app's own code. */
export type Framework = { name: "nuxt" | "svelte"; root: string; source: string; aliases: Record<string, string> };

function stringsIn(value: Node): string[] {
  const found: string[] = [];
  walk(value, (node) => {
    if (node.type === "StringLiteral") found.push(node.value);
  });
  return found;
}

/** The paths that a config file gives for `alias`, `extends`, `srcDir` and `files.lib`. It is read, not run. */
function settingsIn(text: string): {
  aliases: Record<string, string>;
  layers: string[];
  srcDir?: string;
  lib?: string;
} {
  const settings: ReturnType<typeof settingsIn> = { aliases: {}, layers: [] };
  try {
    walk(parseFile({ name: "config.ts", text }).program, (node, ancestors) => {
      if (node.type !== "ObjectProperty") return;
      const [key = "", owner] = [keyName(node.key), ancestors.findLast(({ type }) => type === "ObjectProperty")];
      // A path is the last string in what is written, such as `resolve(__dirname, "./src")`.
      const path = stringsIn(node.value).at(-1);
      const under = owner && "key" in owner ? keyName(owner.key) : undefined;
      if (under === "alias" && path) settings.aliases[key.replace(/\/\*$/, "")] = path.replace(/\/\*$/, "");
      if (key === "srcDir" && !owner) settings.srcDir = path;
      if (key === "extends" && !owner) settings.layers = stringsIn(node.value).filter(isRelative);
      if (key === "lib" && under === "files") settings.lib = path;
    });
  } catch {
    // The framework's usual aliases still hold.
  }
  return settings;
}

async function configIn(
  files: Files,
  root: string,
): Promise<(ReturnType<typeof settingsIn> & { file: string }) | undefined> {
  const file = [...(await files.list(root)).keys()].find((name) => /^(nuxt|svelte)\.config\.m?[jt]s$/.test(name));
  return file ? { file, ...settingsIn((await files.read(joinPath(root, file))) ?? "") } : undefined;
}

/** The aliases of the Nuxt layers that an app extends, as paths from its root. An earlier layer wins. */
async function layerAliases(files: Files, root: string, layers: string[]): Promise<Record<string, string>> {
  const all = new Set(layers.map((layer) => joinPath(root, layer)));
  const aliases: Record<string, string> = {};
  for (const folder of all) {
    const config = await configIn(files, folder);
    for (const layer of config?.layers ?? []) all.add(joinPath(folder, layer));
    for (const [alias, path] of Object.entries(config?.aliases ?? {}))
      aliases[alias] ??= relativePath(root, joinPath(folder, path));
  }
  return aliases;
}

function frameworkAt(files: Files, root: string): Promise<Framework | undefined> {
  return files.once(`framework ${root}`, async () => {
    const config = await configIn(files, root);
    if (!config) return undefined;
    const { file, aliases, layers, srcDir, lib = "src/lib" } = config;
    if (file.startsWith("svelte")) return { name: "svelte", root, source: "src", aliases: { $lib: lib, ...aliases } };
    // Nuxt 4 moved the app into a folder of its own, and goes back to the root if that is not there.
    const isOldLayout =
      (await files.isFolder(joinPath(root, "pages"))) || !(await files.isFolder(joinPath(root, "app")));
    const source = srcDir ?? (isOldLayout ? "." : "app");
    const usual = { "~": source, "@": source, "~~": ".", "@@": ".", "#shared": "shared", "#server": "server" };
    return {
      name: "nuxt",
      root,
      source,
      aliases: { ...usual, ...(await layerAliases(files, root, layers)), ...aliases },
    };
  });
}

export async function frameworkAround(files: Files, folder: string): Promise<Framework | undefined> {
  return (await Promise.all(upFrom(folder).map((above) => frameworkAt(files, above)))).find(Boolean);
}

/** The paths to try for an import, by the framework's aliases. */
export function frameworkPaths({ root, aliases }: Framework, specifier: string): string[] {
  const patterns = Object.entries(aliases).flatMap(([alias, path]) => [
    [alias, [path]],
    [`${alias}/*`, [`${path}/*`]],
  ]);
  return (matchPaths(Object.fromEntries(patterns), specifier) ?? []).map((path) => joinPath(root, path));
}
