import { type CompiledLibrary, compileLibrary } from "../compile/library";
import type { Compiler, Module, Program } from "../compile/program";
import { type Files, folderOf } from "../project/file-system";
import { isInstalledPath } from "../project/find-package";
import { installedPackage, type Package, packagesAround, withAlias } from "../project/manifest";
import { type Described, EFFECTS, ModuleGraph, type Need } from "../project/module-graph";
import { resolveImport } from "../project/resolver";
import { LIMITS } from "../snippet/limits";
import { isPackageName, type Target, zodPath } from "../source/resolve";

/** Installed packages, and where each of the snippet's files lies among them. */
export type Installation = {
  files: Files;
  pathOf(fileName: string): string;
  /** If set, only these packages are loaded. */
  wanted?: Set<string>;
  /** The installed Zod that the snippet's own stands for. A package that finds another one runs that. */
  zod?: { version?: string };
};

/** Compiled once for each set of files. */
const compiledFiles = new WeakMap<Files, Map<string, CompiledLibrary>>();

function needsOf(
  { imports, loads, exports }: Pick<Module, "imports" | "loads" | "exports">,
  specifiers: string[],
): Need[] {
  const isPassedOn = (specifier: string): boolean =>
    exports.some((item) => item.kind !== "local" && item.specifier === specifier);
  const isImported = (specifier: string): boolean => imports.some((item) => item.specifier === specifier);
  return [
    ...imports.map(({ specifier, imported }) => ({ specifier, name: imported })),
    ...specifiers.flatMap((specifier) =>
      isPassedOn(specifier) || isImported(specifier)
        ? []
        : { specifier, name: loads.includes(specifier) ? EFFECTS : "*" },
    ),
  ];
}

/** A workspace's packages are often installed as TypeScript. */
async function readAsJavaScript(files: Files, path: string, compiler: Compiler): Promise<string | undefined> {
  const text = await files.read(path);
  if (text === undefined || !/\.[cm]?tsx?$/.test(path)) return text;
  const dialect = { jsx: path.endsWith("x"), decorators: "legacy" } as const;
  // An empty export keeps a file of nothing but types a module.
  const marker = /^export\b/m.test(text) ? "\nexport {};" : "";
  return files.once(`compiled ${path}`, async () => (await compiler(text, dialect)).code + marker);
}

/** Adds the package files that the program needs. Also gives the version of each package that they belong to. */
export async function linkPackages(
  program: Program,
  { files, pathOf, wanted, zod: main }: Installation,
  compiler: Compiler,
): Promise<{ program: Program; versions: Record<string, string> }> {
  const compiled = compiledFiles.get(files) ?? new Map<string, CompiledLibrary>();
  compiledFiles.set(files, compiled);
  const ownerOf = async (path: string): Promise<Package | undefined> =>
    (await packagesAround(files, folderOf(path))).find(({ manifest }) => manifest.name && manifest.version);
  const hasOwnZod = async (importer: string): Promise<boolean> => {
    const own = isInstalledPath(importer) ? await installedPackage(files, "zod", folderOf(importer)) : undefined;
    return own !== undefined && own.manifest.version !== main?.version;
  };
  const entry = pathOf(program.modules[0]?.name ?? "");
  const resolve = (specifier: string, importer: string): Promise<string | undefined> =>
    files.once(`import ${importer} ${specifier}`, async () => {
      if (zodPath(specifier) && !(await hasOwnZod(importer))) return undefined;
      const isRequire = compiled.get(importer)?.format === "commonjs";
      const { path } = await resolveImport(files, specifier, importer, { isRequire, entry });
      // Prisma's entry for Node starts its engine; the one for browsers has the same enums.
      const forBrowsers = path?.replace(/(\.prisma\/client\/)(default|index)\.js$/, "$1index-browser.js");
      return forBrowsers && isInstalledPath(forBrowsers)
        ? (await files.isFile(forBrowsers))
          ? forBrowsers
          : path
        : undefined;
    });
  const describe = (path: string, text: string): Described => {
    const module = compiled.get(path) ?? compileLibrary(path, text);
    compiled.set(path, module);
    return {
      exports: module.exports,
      loads: module.loads,
      isOpaque: module.format !== "module",
      needs: () => needsOf(module, module.specifiers),
    };
  };
  const graph = new ModuleGraph(
    {
      resolve,
      describe,
      read: (path) => readAsJavaScript(files, path, compiler),
      hasEffects: async (path) => (await ownerOf(path))?.manifest.sideEffects !== false,
    },
    LIMITS.projectModules,
  );
  const isOpen = (specifier: string, target: Target): boolean =>
    target.kind === "missing" &&
    (isPackageName(specifier) || specifier.startsWith("#")) &&
    (!wanted || [...wanted].some((name) => `${specifier}/`.startsWith(`${name}/`)));
  for (const module of program.modules) {
    const open = module.targets.flatMap(([specifier, target]) => (isOpen(specifier, target) ? specifier : []));
    const isLoaded = (specifier: string): boolean =>
      module.loads.includes(specifier) || !module.imports.some((item) => item.specifier === specifier);
    const passedOn = module.exports.flatMap((item) =>
      item.kind === "local" ? [] : { specifier: item.specifier, name: item.kind === "all" ? "*" : item.imported },
    );
    for (const need of [...needsOf(module, open), ...passedOn])
      if (open.includes(need.specifier) && isLoaded(need.specifier)) await graph.follow(pathOf(module.name), need);
  }

  const targetOf = async (specifier: string, importer: string): Promise<Target> => {
    const [zod, path] = [zodPath(specifier), await resolve(specifier, importer)];
    return zod && !path
      ? { kind: "zod", path: zod }
      : path && graph.nodes.has(path)
        ? { kind: "file", name: path }
        : { kind: "missing" };
  };
  const modules: Module[] = [];
  const versions: Record<string, string> = {};
  for (const module of program.modules) {
    const targets = module.targets.map(
      async ([specifier, target]): Promise<[string, Target]> => [
        specifier,
        isOpen(specifier, target) ? await targetOf(specifier, pathOf(module.name)) : target,
      ],
    );
    modules.push({ ...module, targets: await Promise.all(targets) });
  }
  for (const path of graph.nodes.keys()) {
    const { specifiers, ...module } = compiled.get(path) as CompiledLibrary;
    const targets = specifiers.map(
      async (specifier): Promise<[string, Target]> => [specifier, await targetOf(specifier, path)],
    );
    modules.push({ ...module, targets: await Promise.all(targets) });
    const { folder = "", manifest = {} } = (await ownerOf(path)) ?? {};
    const name = folder.replace(/^.*node_modules\//, "");
    if (manifest.version && name !== "zod") versions[name] ??= withAlias(name, manifest.name, manifest.version);
  }
  return { program: { ...program, modules }, versions };
}
