import { isRelative } from "../source/resolve";
import { type Files, folderOf, joinPath, upFrom } from "./file-system";

type DenoConfig = { imports?: Record<string, string>; importMap?: string };

/** What a map turns an import into: a path of the file system, or else another specifier. `by` is the map's file. */
export type Mapped = { path?: string; specifier: string; by: string };

async function mapAt(
  files: Files,
  folder: string,
): Promise<[path: string, imports: Record<string, string>] | undefined> {
  for (const name of ["deno.json", "deno.jsonc"]) {
    const config = await files.readJson<DenoConfig>(joinPath(folder, name));
    const path = joinPath(folder, config?.imports ? name : (config?.importMap ?? name));
    const imports = config && (await files.readJson<DenoConfig>(path))?.imports;
    if (imports) return [path, imports];
  }
  return undefined;
}

/** Looks an import up in Deno's import maps, the nearest first. */
export async function mappedImport(files: Files, specifier: string, from: string): Promise<Mapped | undefined> {
  for (const folder of upFrom(from)) {
    const [by, imports = {}] = (await files.once(`import map ${folder}`, () => mapAt(files, folder))) ?? [];
    // A key for a package covers its subpaths too, as one that ends in a slash does.
    const covers = (key: string): boolean =>
      key === specifier ||
      specifier.startsWith(key.endsWith("/") ? key : /^(npm|jsr):/.test(imports[key] ?? "") ? `${key}/` : "\0");
    const [key] = Object.keys(imports)
      .filter(covers)
      .sort((a, b) => b.length - a.length);
    if (by === undefined || key === undefined) continue;
    const target = imports[key] + specifier.slice(key.length);
    return { by, specifier: target, path: isRelative(target) ? joinPath(folderOf(by), target) : undefined };
  }
  return undefined;
}
