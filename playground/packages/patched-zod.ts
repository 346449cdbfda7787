import { type Files, folderOf, joinPath, relativePath, upFrom } from "../project/file-system";
import { type Package, packagesAround } from "../project/manifest";

// Tells whether an installed Zod is the published one, for which the bundled copy may stand in.

/** Zod ships its code twice, and a patch often changes only the copy that the project loads. */
export type ModuleKind = "module" | "commonjs";

export type Fingerprint = Record<ModuleKind, number>;

/** Goes on with a 32-bit FNV-1a hash. It is against accidents, and quick enough for every run. */
function hashOf(text: string, start: number): number {
  let hash = start;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 16_777_619);
  return hash;
}

function kindOf(name: string, { manifest }: Package): ModuleKind {
  const isModule = name.endsWith(".mjs") || (manifest.type === "module" && !/\.cjs$|\/cjs\//.test(name));
  return isModule ? "module" : "commonjs";
}

export async function fingerprintOf(files: Files, zod: Package, kind: ModuleKind): Promise<number> {
  let hash = 1;
  for (const path of await files.under(zod.folder, (folder) =>
    /\/(src|__tests__|benchmarks|node_modules)$/.test(folder),
  ))
    if (/\.[cm]?js$/.test(path) && kindOf(relativePath(zod.folder, path), zod) === kind)
      hash = hashOf((await files.read(path)) ?? "", hash);
  return hash;
}

/** The kinds of module that the entry may load, likeliest first. TypeScript outside an ES package may be built as either. */
async function kindsLoadedBy(files: Files, entry: string): Promise<ModuleKind[]> {
  const [own] = await packagesAround(files, folderOf(entry));
  if (/\.c[jt]s$/.test(entry)) return ["commonjs"];
  return /\.m[jt]s$/.test(entry) || own?.manifest.type === "module" ? ["module"] : ["module", "commonjs"];
}

async function hasPatchFile(files: Files, entry: string): Promise<boolean> {
  const folders = upFrom(folderOf(entry)).flatMap((folder) => [
    joinPath(folder, "patches"),
    joinPath(folder, ".yarn/patches"),
  ]);
  const lists = await Promise.all(folders.map((folder) => files.list(folder)));
  return lists.some((list) => [...list.keys()].some((name) => /^zod([+@]|-npm-|\.patch)/.test(name)));
}

/** The kind of module in which the entry gets a changed Zod, if it does. Without `published`, only a patch file tells. */
export async function patchedIn(
  files: Files,
  zod: Package,
  entry: string,
  published?: Fingerprint,
): Promise<ModuleKind | undefined> {
  const kinds = await kindsLoadedBy(files, entry);
  if (!published) return (await hasPatchFile(files, entry)) ? kinds[0] : undefined;
  for (const kind of kinds) {
    const found = await fingerprintOf(files, zod, kind);
    // A copy with no code at all is only a marker of the version.
    if (found !== 1 && found !== published[kind]) return kind;
  }
  return undefined;
}
