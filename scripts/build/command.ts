import { rmSync } from "node:fs";
import { build, type Plugin } from "esbuild";
import { writeDeclarations } from "./declarations";
import { leanTypeScriptSource } from "./lean-typescript";
import { recordBundled } from "./licences";

const LIBRARY = "playground/node/index.ts";

const leanTypeScript: Plugin = {
  name: "lean-typescript",
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]typescript[\\/]lib[\\/]typescript\.js$/ }, () => ({
      contents: leanTypeScriptSource(),
    }));
  },
};

/** Bundles the `zodlab` command and the library. What only some runs need is split off, so that the rest starts sooner. */
export async function bundleCommand(): Promise<void> {
  rmSync("lib", { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: { zodlab: "playground/cli/main.ts", index: LIBRARY },
    outdir: "lib",
    bundle: true,
    splitting: true,
    metafile: true,
    platform: "node",
    format: "esm",
    mainFields: ["module", "main"],
    external: ["esbuild-wasm"],
    plugins: [leanTypeScript],
    // Some bundled packages are CommonJS and require Node's own modules.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);',
    },
  });
  recordBundled("command", Object.keys(metafile.inputs));
  writeDeclarations(LIBRARY, "lib/types");
}
