import { isRelative } from "../source/resolve";
import { type Files, folderOf, joinPath, upFrom } from "./file-system";

type Written = {
  extends?: string | string[];
  references?: { path: string }[];
  compilerOptions?: { baseUrl?: string; paths?: Record<string, string[]> };
};

/** `pathsFolder` is that of the file that sets `paths`, from which they count when there is no `baseUrl`. */
type Settings = { baseUrl?: string; paths?: Record<string, string[]>; pathsFolder?: string };

/** Finds a file in a package, since a tsconfig may extend one. */
export type FindInPackage = (specifier: string, from: string) => Promise<string | undefined>;

const MAX_EXTENDS = 10;
// biome-ignore lint/suspicious/noTemplateCurlyInString: this is TypeScript's own placeholder
const CONFIG_DIR = "${configDir}";

async function settingsOf(
  files: Files,
  path: string,
  own: string,
  findInPackage: FindInPackage,
  depth = 0,
): Promise<Settings> {
  const written = depth < MAX_EXTENDS ? await files.readJson<Written>(path) : undefined;
  const folder = folderOf(path);
  const read = async (parent: string): Promise<Settings> => {
    const start = isRelative(parent) ? joinPath(folder, parent) : await findInPackage(parent, folder);
    for (const candidate of start === undefined ? [] : [start, `${start}.json`, `${start}/tsconfig.json`])
      if (await files.isFile(candidate)) return settingsOf(files, candidate, own, findInPackage, depth + 1);
    return {};
  };
  const settings: Settings = {};
  for (const parent of [written?.extends ?? []].flat()) Object.assign(settings, await read(parent));
  const { baseUrl, paths } = written?.compilerOptions ?? {};
  if (baseUrl !== undefined)
    settings.baseUrl = baseUrl.startsWith(CONFIG_DIR)
      ? joinPath(own, baseUrl.slice(CONFIG_DIR.length))
      : joinPath(folder, baseUrl);
  if (paths) Object.assign(settings, { paths, pathsFolder: folder });
  // Vite's templates keep the real settings in a referenced file beside this one.
  for (const reference of depth === 0 && !settings.paths ? (written?.references ?? []) : [])
    if (/^(\.\/)?[^/]+\.json$/.test(reference.path) && !settings.paths)
      Object.assign(settings, await read(`./${reference.path}`));
  return settings;
}

async function nearestSettings(
  files: Files,
  from: string,
  findInPackage: FindInPackage,
): Promise<Settings & { folder?: string }> {
  for (const folder of upFrom(from)) {
    for (const name of ["tsconfig.json", "jsconfig.json"]) {
      const path = joinPath(folder, name);
      if (await files.isFile(path))
        return {
          ...(await files.once(`tsconfig ${path}`, () => settingsOf(files, path, folder, findInPackage))),
          folder,
        };
    }
  }
  return {};
}

/** The paths to try for an import, by the `paths` and `baseUrl` of the nearest tsconfig. */
export async function aliasedPaths(
  files: Files,
  specifier: string,
  from: string,
  findInPackage: FindInPackage,
): Promise<string[]> {
  const { baseUrl, paths = {}, pathsFolder = "", folder = "" } = await nearestSettings(files, from, findInPackage);
  const matches = Object.entries(paths).flatMap(([pattern, targets]) => {
    const [prefix = "", suffix] = pattern.split("*");
    const fits =
      suffix === undefined ? specifier === prefix : specifier.startsWith(prefix) && specifier.endsWith(suffix);
    const middle = specifier.slice(prefix.length, specifier.length - (suffix ?? "").length);
    return fits
      ? [
          {
            rank: suffix === undefined ? Infinity : prefix.length,
            targets: targets.map((target) => target.replace("*", () => middle)),
          },
        ]
      : [];
  });
  const [best] = matches.sort((a, b) => b.rank - a.rank);
  const place = (target: string): string =>
    target.startsWith(CONFIG_DIR)
      ? joinPath(folder, target.slice(CONFIG_DIR.length))
      : joinPath(baseUrl ?? pathsFolder, target);
  return [...(best?.targets.map(place) ?? []), ...(baseUrl === undefined ? [] : [joinPath(baseUrl, specifier)])];
}
