import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import type { TypePack } from "../../playground/types/pack";

type Manifest = { exports: Record<string, string | { import: string; types: string }> };
type Subpath = { path: string; code: string; types: string };

/** Keeps each locale's name, for the picker, but only the English messages. */
const WITHOUT_LOCALES: Plugin = {
  name: "without-locales",
  setup(bundler) {
    const contents = `export default function () { throw new Error("Write z.locales in full to load a locale."); }`;
    bundler.onLoad({ filter: /v4[\\/]locales[\\/][\w-]+\.js$/ }, ({ path }) =>
      /[\\/](en|index)\.js$/.test(path) ? undefined : { contents },
    );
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
export async function bundleZod(version: string, withLocales: boolean): Promise<string> {
  const directory = directoryOf(version);
  const subpaths = subpathsOf(version);
  const loaders = subpaths.map(
    ({ path, code }) => `${JSON.stringify(path)}: () => require(${JSON.stringify(join(directory, code))})`,
  );
  const zod3 = subpaths.find(({ path }) => path === "zod/v3") ?? subpaths.find(({ path }) => path === "zod");
  const result = await build({
    stdin: {
      contents: `module.exports = { ${loaders.join(",")}, "zod-to-json-schema": () => require("./node_modules/zod-to-json-schema/dist/esm/index.js") };`,
      resolveDir: process.cwd(),
    },
    alias: { "zod/v3": join(directory, zod3?.code ?? "") },
    plugins: withLocales ? [] : [WITHOUT_LOCALES],
    bundle: true,
    format: "cjs",
    target: "es2022",
    charset: "utf8",
    minify: true,
    // Zod 3 and user code both read class names.
    keepNames: true,
    // `sideEffects: false` would drop the call that installs the English messages.
    ignoreAnnotations: true,
    write: false,
    logLevel: "error",
  });
  return result.outputFiles[0]?.text ?? "";
}

export function packZodTypes(version: string): TypePack {
  const directory = directoryOf(version);
  const names = readdirSync(directory, { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => name.endsWith(".d.ts") && !/__tests__|benchmarks|^src\//.test(name))
    .sort();
  const subpaths = subpathsOf(version).filter(({ types }) => existsSync(join(directory, types)));
  return {
    entries: Object.fromEntries(subpaths.map(({ path, types }) => [path, types])),
    files: Object.fromEntries(names.map((name) => [name, readFileSync(join(directory, name), "utf8")])),
  };
}
