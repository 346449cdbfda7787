import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build, type Plugin } from "rolldown";
import { diskAround } from "../../playground/node/disk";
import { type Fingerprint, fingerprintOf } from "../../playground/packages/patched-zod";
import { Files } from "../../playground/project/file-system";
import { type Package, packageAt } from "../../playground/project/manifest";
import type { TypePack } from "../../playground/types/pack";
import { type Library, RARE_FUNCTIONS, ZOD_VERSIONS } from "../../playground/zod/versions";

type Manifest = { exports: Record<string, string | { import: string; types: string }> };
type Subpath = { path: string; code: string; types: string };

/** Keeps each locale's name, for the picker, but only the English messages. */
const WITHOUT_LOCALES: Plugin = {
  name: "without-locales",
  load: (path) =>
    /v4[\\/]locales[\\/](?!(en|index)\.js)[\w-]+\.js$/.test(path)
      ? `export default function () { throw new Error("Write z.locales in full to load a locale."); }`
      : undefined,
};

/** Nothing else in Zod calls into these two modules. Their constants and classes stay, and their functions keep their names. */
const WITHOUT_RARE_FUNCTIONS: Plugin = {
  name: "without-rare-functions",
  transform(code, path) {
    if (!/v4[\\/](core[\\/]compile|classic[\\/]from-json-schema)\.js$/.test(path)) return undefined;
    const stubs = Array.from(code.matchAll(/^export function (\w+)/gm), ([head, name = ""]) => {
      if (!RARE_FUNCTIONS.includes(name))
        throw new Error(`Add ${name} to RARE_FUNCTIONS in playground/zod/versions.ts.`);
      return `${head}() { throw new Error("Write z.${name} in full to load it."); }`;
    });
    return [...(code.match(/^export (const .*;|class [\s\S]*?^\})$/gm) ?? []), ...stubs].join("\n");
  },
};

function directoryOf(version: string): string {
  return join(process.cwd(), "node_modules", `zod-${version}`);
}

/** Every import path that the package offers, with its files relative to the package. */
function subpathsOf(version: string): Subpath[] {
  const directory = directoryOf(version);
  const manifest: Manifest = JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
  return Object.entries(manifest.exports).flatMap(([key, target]): Subpath[] => {
    const code = (typeof target === "string" ? target : target.import).slice(2);
    if (key === "./package.json") return [];
    if (!key.endsWith("*")) {
      return [
        {
          path: `zod${key.slice(1)}`,
          code,
          types: (target as { types: string }).types.slice(2).replace(".d.cts", ".d.ts"),
        },
      ];
    }
    const folder = code.slice(0, code.indexOf("*"));
    const names = readdirSync(join(directory, folder)).flatMap(
      (file) => /^(?!index)([\w-]+)\.js$/.exec(file)?.[1] ?? [],
    );
    return names.map((name) => ({
      path: `zod${key.slice(1, -1)}${name}`,
      code: `${folder}${name}.js`,
      types: `${folder}${name}.d.ts`,
    }));
  });
}

/**
 * One script whose `module.exports` maps each import path to a loader. Nothing runs until it is
 * required, because loading `zod` changes the messages that `zod/mini` gives.
 */
export async function bundleZod({ version, whole }: Library): Promise<string> {
  const directory = directoryOf(version);
  const isLean = !whole && version.startsWith("4.");
  const subpaths = subpathsOf(version).filter(({ path }) => !(isLean && /\b(mini|v3)\b/.test(path)));
  const zod3 = subpaths.find(({ path }) => path === "zod/v3") ?? subpaths.find(({ path }) => path === "zod");
  const files = subpaths.map(({ path, code }) => [path, join(directory, code)]);
  if (!isLean) files.push(["zod-to-json-schema", resolve("node_modules/zod-to-json-schema/dist/esm/index.js")]);
  const loaders = files.map(([path, file]) => `${JSON.stringify(path)}: () => require(${JSON.stringify(file)})`);
  const entry: Plugin = {
    name: "entry",
    resolveId: (id) => ({ entry: id, "zod/v3": join(directory, zod3?.code ?? "") })[id],
    load: (id) => (id === "entry" ? `module.exports = { ${loaders.join(",")} };` : undefined),
  };
  // Zod 3 reads class names, and printed values show those of functions.
  const keepNames = { class: true, function: true };
  const { output } = await build({
    input: "entry",
    plugins: whole ? [entry] : [entry, WITHOUT_LOCALES, WITHOUT_RARE_FUNCTIONS],
    // `sideEffects: false` would drop the call that installs the English messages.
    treeshake: false,
    transform: { target: "es2022" },
    output: {
      format: "cjs",
      comments: { annotation: false },
      keepNames: true,
      minify: { mangle: { keepNames }, compress: { keepNames } },
    },
    write: false,
    logLevel: "silent",
  });
  return output[0].code;
}

export function packZodTypes(version: string): TypePack {
  const directory = directoryOf(version);
  const names = readdirSync(directory, { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => name.endsWith(".d.ts") && !/__tests__|benchmarks|^src\//.test(name))
    .sort();
  const subpaths = subpathsOf(version).filter(({ types }) => existsSync(join(directory, types)));
  return {
    // Two patches can have the same declarations, and Vite would merge their files under one version's name.
    version,
    entries: Object.fromEntries(subpaths.map(({ path, types }) => [path, types])),
    files: Object.fromEntries(names.map((name) => [name, readFileSync(join(directory, name), "utf8")])),
  };
}

/** What each bundled version's files hash to as published, by which a patched copy is known. */
export async function zodFingerprints(): Promise<Record<string, Fingerprint>> {
  const disk = diskAround(".");
  const files = new Files(disk);
  const fingerprints: Record<string, Fingerprint> = {};
  for (const version of ZOD_VERSIONS) {
    const zod = (await packageAt(files, disk.pathOf(directoryOf(version)))) as Package;
    fingerprints[version] = {
      module: await fingerprintOf(files, zod, "module"),
      commonjs: await fingerprintOf(files, zod, "commonjs"),
    };
  }
  return fingerprints;
}
