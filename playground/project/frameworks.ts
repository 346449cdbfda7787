import type { Node } from "@babel/types";
import { keyName, unwrap, walk } from "../source/ast";
import { parseFile } from "../source/parse";
import { type Files, joinPath, upFrom } from "./file-system";
import { matchPaths } from "./tsconfig";

// SvelteKit and Nuxt write their aliases into a tsconfig that a fresh clone lacks. Their own config files say the same.

/** `source` is the folder of the app's own code. */
export type Framework = { name: "nuxt" | "svelte"; root: string; source: string; aliases: Record<string, string> };

/** The last string in a path as written, such as `resolve(__dirname, "./src")` or `new URL("./src", import.meta.url)`. */
function pathIn(value: Node): string | undefined {
  let found: string | undefined;
  walk(value, (node) => {
    if (node.type === "StringLiteral") found = node.value;
  });
  return found;
}

/** The paths that a config file gives for `alias`, `srcDir` and `files.lib`. It is read, not run. */
function settingsIn(text: string): { aliases: Record<string, string>; srcDir?: string; lib?: string } {
  const settings: ReturnType<typeof settingsIn> = { aliases: {} };
  try {
    walk(parseFile({ name: "config.ts", text }).program, (node, ancestors) => {
      if (node.type !== "ObjectProperty") return;
      const [key = "", owner] = [keyName(node.key), ancestors.findLast(({ type }) => type === "ObjectProperty")];
      const [path, under] = [pathIn(unwrap(node.value)), owner && "key" in owner ? keyName(owner.key) : undefined];
      if (under === "alias" && path) settings.aliases[key.replace(/\/\*$/, "")] = path.replace(/\/\*$/, "");
      if (key === "srcDir" && !owner) settings.srcDir = path;
      if (key === "lib" && under === "files") settings.lib = path;
    });
  } catch {
    // The framework's usual aliases still hold.
  }
  return settings;
}

function frameworkAt(files: Files, root: string): Promise<Framework | undefined> {
  return files.once(`framework ${root}`, async () => {
    const file = [...(await files.list(root)).keys()].find((name) => /^(nuxt|svelte)\.config\.m?[jt]s$/.test(name));
    if (!file) return undefined;
    const { aliases, srcDir, lib = "src/lib" } = settingsIn((await files.read(joinPath(root, file))) ?? "");
    if (file.startsWith("svelte")) return { name: "svelte", root, source: "src", aliases: { $lib: lib, ...aliases } };
    // Nuxt 4 moved the app into a folder of its own, and goes back to the root if that is not there.
    const isOldLayout =
      (await files.isFolder(joinPath(root, "pages"))) || !(await files.isFolder(joinPath(root, "app")));
    const source = srcDir ?? (isOldLayout ? "." : "app");
    const usual = { "~": source, "@": source, "~~": ".", "@@": ".", "#shared": "shared", "#server": "server" };
    return { name: "nuxt", root, source, aliases: { ...usual, ...aliases } };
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
