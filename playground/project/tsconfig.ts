import picomatch from "picomatch/posix";
import type { CompilerOptions } from "../snippet/snippet";
import { isRelative, splitSpecifier } from "../source/resolve";
import { type Files, folderOf, joinPath, upFrom } from "./file-system";
import { findPackage, targetsOf } from "./find-package";

// Finds the tsconfig that governs a file, as TypeScript's language server does.

type Options = CompilerOptions & {
  baseUrl?: string;
  paths?: Record<string, string[]>;
  customConditions?: string[];
  target?: string;
};

type Lists = Partial<Record<"files" | "include" | "exclude", string[]>>;

type Written = Lists & { extends?: string | string[]; references?: { path: string }[]; compilerOptions?: Options };

/** A tsconfig with what it extends. Its `baseUrl` and its lists count from the root of the file system. */
export type Config = Options &
  Lists & {
    /** The folder of the file that sets `paths`, from which they count when there is no `baseUrl`. */
    pathsFolder?: string;
    /** Something that it extends is not there, as in a fresh clone. */
    isPartial?: boolean;
    folder: string;
    references: string[];
  };

const MAX_EXTENDS = 10;
// biome-ignore lint/suspicious/noTemplateCurlyInString: this is TypeScript's own placeholder
const CONFIG_DIR = "${configDir}";

/** `own` is the folder of the tsconfig that is in use, and `folder` that of the one in which the path is written. */
function place(path: string, own: string, folder: string): string {
  return path.startsWith(CONFIG_DIR) ? joinPath(own, path.slice(CONFIG_DIR.length)) : joinPath(folder, path);
}

async function findConfig(files: Files, specifier: string, from: string): Promise<string | undefined> {
  const { name, subpath } = splitSpecifier(specifier);
  const owner = isRelative(specifier) ? undefined : await findPackage(files, name, from);
  const inPackage = owner && [
    ...targetsOf(owner, subpath, { isRequire: true }),
    (subpath === "." && owner.manifest.tsconfig) || subpath,
  ];
  const starts = isRelative(specifier)
    ? [joinPath(from, specifier)]
    : inPackage?.map((path) => joinPath(owner?.folder ?? "", path));
  for (const path of (starts ?? []).flatMap((start) => [start, `${start}.json`, joinPath(start, "tsconfig.json")]))
    if (path.endsWith(".json") && (await files.isFile(path))) return path;
  return undefined;
}

async function settingsOf(files: Files, path: string, own: string, depth = 0): Promise<Partial<Config>> {
  const written = (depth < MAX_EXTENDS && (await files.readJson<Written>(path))) || {};
  const folder = folderOf(path);
  const settings: Partial<Config> = {};
  for (const parent of [written.extends ?? []].flat()) {
    const found = await findConfig(files, String(parent), folder);
    Object.assign(settings, found ? await settingsOf(files, found, own, depth + 1) : { isPartial: true });
  }
  const { baseUrl, paths } = written.compilerOptions ?? {};
  Object.assign(settings, written.compilerOptions, paths && { pathsFolder: folder });
  if (typeof baseUrl === "string") settings.baseUrl = place(baseUrl, own, folder);
  for (const key of ["files", "include", "exclude"] as const)
    if (Array.isArray(written[key])) settings[key] = written[key].map((item) => place(String(item), own, folder));
  return settings;
}

function configAt(files: Files, path: string): Promise<Config> {
  return files.once(`tsconfig ${path}`, async () => {
    const folder = folderOf(path);
    const { references = [] } = (await files.readJson<Written>(path)) ?? {};
    const found = await Promise.all(references.map((reference) => findConfig(files, `./${reference.path}`, folder)));
    return { ...(await settingsOf(files, path, folder)), folder, references: found.filter((one) => one !== undefined) };
  });
}

/** TypeScript knows only `*`, `**` and `?`, and a pattern that names a folder takes all that is in it. */
function matches(path: string, patterns: string[]): boolean {
  const globs = patterns.flatMap((pattern) => {
    const glob = pattern.replace(/[()[\]{}!+@|]/g, "\\$&");
    return /[*?][^/]*$/.test(glob) && !glob.endsWith("**") ? glob : [glob || "**", joinPath(glob, "**")];
  });
  return picomatch(globs, { dot: true })(path);
}

function includes({ files, include, exclude = [], folder }: Config, path: string): boolean {
  const isIncluded = matches(path, include ?? (files ? [] : [folder]));
  return (
    files?.includes(path) ||
    (isIncluded &&
      !matches(
        path,
        exclude.flatMap((one) => [one, `${one}/**`]),
      ))
  );
}

/** The config and all that it refers to, those first. */
async function withReferences(files: Files, path: string, seen = new Set<string>()): Promise<Config[]> {
  if (seen.size === seen.add(path).size) return [];
  const config = await configAt(files, path);
  const all: Config[] = [];
  for (const reference of config.references) all.push(...(await withReferences(files, reference, seen)));
  return [...all, config];
}

/** The nearest config that includes the file. If none does, as for a file that is only imported, the nearest of all. */
export function configFor(files: Files, path: string): Promise<Config | undefined> {
  return files.once(`config of ${path}`, async () => {
    let nearest: Config | undefined;
    for (const folder of upFrom(folderOf(path))) {
      for (const candidate of ["tsconfig.json", "jsconfig.json"].map((name) => joinPath(folder, name))) {
        const all = (await files.isFile(candidate)) ? await withReferences(files, candidate) : [];
        const owner = all.find((config) => includes(config, path));
        // One far above that takes in everything does not overrule a package's own.
        if (owner && (!nearest || owner.include || owner.files)) return owner;
        nearest ??= all.findLast((config) => config.paths && config.folder === folder) ?? all.at(-1);
      }
    }
    return nearest;
  });
}

/** The targets of the pattern that fits an import best. A pattern has at most one `*`. */
export function matchPaths(paths: Record<string, string[]>, specifier: string): string[] | undefined {
  const matching = Object.entries(paths).flatMap(([pattern, targets]) => {
    const [prefix = "", suffix] = pattern.split("*");
    const middle = specifier.slice(prefix.length, specifier.length - (suffix ?? "").length);
    if (specifier !== (suffix === undefined ? prefix : prefix + middle + suffix)) return [];
    const filled = [targets]
      .flat()
      .map((target) => (suffix === undefined ? String(target) : String(target).replace("*", () => middle)));
    return { rank: suffix === undefined ? Infinity : prefix.length, targets: filled };
  });
  return matching.sort((a, b) => b.rank - a.rank)[0]?.targets;
}

/** The paths to try for an import, by `paths` and `baseUrl`. */
export function aliasedPaths({ baseUrl, paths, pathsFolder = "", folder }: Config, specifier: string): string[] {
  const targets = matchPaths(paths ?? {}, specifier) ?? [];
  return [...targets, ...(typeof baseUrl === "string" ? [specifier] : [])].map(
    (target) => place(target, folder, baseUrl ?? pathsFolder) + (target.endsWith("/") ? "/" : ""),
  );
}

/** The settings that change what this text does when it runs. Undefined if there are none. */
export function compilerOptionsFor(config: Config | undefined, text: string): CompilerOptions | undefined {
  if (!config) return undefined;
  const hasClass = /\bclass\b/.test(text);
  const isOldTarget = /^es([356]|201\d|202[01])$/i.test(config.target ?? "");
  const options: CompilerOptions = {
    experimentalDecorators:
      hasClass && /(^|[\s(,{])@\w/.test(text)
        ? (config.experimentalDecorators ?? (config.isPartial ? undefined : false))
        : undefined,
    useDefineForClassFields: hasClass
      ? (config.useDefineForClassFields ?? (config.target ? !isOldTarget : undefined))
      : undefined,
    verbatimModuleSyntax: (config.verbatimModuleSyntax && /\bimport\s*\{\s*type\b/.test(text)) || undefined,
  };
  const given = Object.entries(options).filter(([, value]) => typeof value === "boolean");
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}
