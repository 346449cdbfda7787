import { exports as exportsOf } from "resolve.exports";
import { requiredSpecifiers } from "../compile/library";
import type { Compiler } from "../compile/program";
import { type Files, joinPath, relativePath } from "../project/file-system";
import type { Package } from "../project/manifest";
import { fileInPackage, resolveImport } from "../project/resolver";
import type { TypePack } from "../types/pack";

// Makes, from any copy of Zod, what the build makes of the bundled ones.

/** Each of Zod's subpaths, such as `./v4/core`. */
async function subpathsOf(files: Files, zod: Package): Promise<string[]> {
  const listed = Object.keys(zod.manifest.exports ?? {}).filter(
    (key) => key.startsWith(".") && key !== "./package.json",
  );
  const names = (await files.under(zod.folder)).flatMap(
    (path) => /locales\/(?!index)([\w-]+)\.js$/.exec(path)?.[1] ?? [],
  );
  const locales = [...new Set(names)];
  return [
    ...new Set([
      ".",
      ...listed.flatMap((key) => (key.endsWith("*") ? locales.map((name) => key.replace("*", name)) : key)),
    ]),
  ];
}

const LOADER = `const loaded = {};
const load = (id) => {
  if (!loaded[id]) {
    const [ids, run] = files[id];
    const module = (loaded[id] = { exports: {} });
    run.call(module.exports, module, module.exports, (specifier) => load(ids[specifier]));
  }
  return loaded[id].exports;
};`;

/**
 * A script whose `module.exports` maps each import path to a loader. `converter` is zod-to-json-schema as CommonJS. Zod's
 * CommonJS files are used, which need no compiling, unless a `compiler` is given for its ES modules.
 */
export async function zodBundleFrom(
  files: Files,
  zod: Package,
  converter: string,
  compiler?: Compiler,
): Promise<string> {
  const isRequire = !compiler;
  const entries = new Map<string, string>();
  for (const subpath of await subpathsOf(files, zod)) {
    const { path } = await fileInPackage(files, zod, subpath, { isRequire });
    // A locale's subpath names its ES module even for `require`.
    const twin = path?.replace(/\.js$/, ".cjs") ?? "";
    if (path) entries.set(`zod${subpath.slice(1)}`, isRequire && (await files.isFile(twin)) ? twin : path);
  }
  const zod3 = entries.get("zod/v3") ?? entries.get("zod");
  if (!entries.has("zod")) throw new Error("it was published without its code");
  const entry = (id: string, ids: object, code: string): string =>
    `${JSON.stringify(id)}: [${JSON.stringify(ids)}, function (module, exports, require) {\n${code}\n}]`;
  const parts = [entry("converter", { "zod/v3": zod3 }, converter)];
  const paths = new Set(entries.values());
  for (const path of paths) {
    const text = (await files.read(path)) ?? "";
    const code = compiler
      ? (await compiler(text, { jsx: false, decorators: "standard", toCommonJs: true })).code
      : text;
    const ids: Record<string, string> = {};
    for (const specifier of requiredSpecifiers(code)) {
      const found = entries.get(specifier) ?? (await resolveImport(files, specifier, path, { isRequire })).path;
      if (found) paths.add(found);
      if (found) ids[specifier] = found;
    }
    parts.push(entry(path, ids, code));
  }
  const loaders = [...entries, ["zod-to-json-schema", "converter"]].map(
    ([name, id]) => `${JSON.stringify(name)}: () => load(${JSON.stringify(id)})`,
  );
  return `const files = {${parts.join(",\n")}};\n${LOADER}\nmodule.exports = {${loaders.join(",")}};`;
}

/** A package's declaration files and manifests, by their paths inside it. */
async function declarationsOf(files: Files, { folder }: Package): Promise<Record<string, string>> {
  const all = await files.under(folder);
  const known = new Set(all);
  // A package that ships TypeScript has its types in its sources.
  const hasDeclarations = all.some((path) => /\.d\.[cm]?ts$/.test(path));
  const isWanted = (path: string): boolean =>
    (!hasDeclarations && /\.m?tsx?$/.test(path)) ||
    /\.d\.m?ts$|package\.json$/.test(path) ||
    (path.endsWith(".d.cts") && !known.has(path.replace(/cts$/, "ts")));
  const entries = all
    .filter(isWanted)
    .map(async (path) => [relativePath(folder, path), (await files.read(path)) ?? ""]);
  return Object.fromEntries(await Promise.all(entries));
}

/** The declaration file behind each of Zod's import paths. */
async function zodTypeEntries(files: Files, zod: Package): Promise<Record<string, string>> {
  const entries: Record<string, string> = {};
  for (const subpath of await subpathsOf(files, zod)) {
    const [target = ""] = exportsOf(zod.manifest, subpath, { conditions: ["types"] }) || [zod.manifest.types];
    const path = joinPath(target.replace(/(\.d)?\.[cm]?[jt]s$/, ".d.ts"));
    if (await files.isFile(joinPath(zod.folder, path))) entries[`zod${subpath.slice(1)}`] = path;
  }
  return entries;
}

export async function zodTypesFrom(files: Files, zod: Package, version: string): Promise<TypePack> {
  return { version, entries: await zodTypeEntries(files, zod), files: await declarationsOf(files, zod) };
}

/** The declaration files of these packages, by their paths under node_modules. */
export async function packageTypesFrom(
  copies: Iterable<[string, Package & { files: Files }]>,
): Promise<Record<string, string>> {
  const declarations: Record<string, string> = {};
  for (const [name, copy] of copies)
    for (const [path, text] of Object.entries(await declarationsOf(copy.files, copy)))
      declarations[`${name}/${path}`] = text;
  return declarations;
}
