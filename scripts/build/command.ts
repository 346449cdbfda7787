import { rmSync } from "node:fs";
import { build } from "esbuild";

/** Bundles the `zodlab` command. What only some runs need is split off, so that the rest starts sooner. */
export async function bundleCommand(): Promise<void> {
  rmSync("lib", { recursive: true, force: true });
  await build({
    entryPoints: { zodlab: "playground/cli/main.ts" },
    outdir: "lib",
    bundle: true,
    splitting: true,
    platform: "node",
    format: "esm",
    mainFields: ["module", "main"],
    external: ["esbuild-wasm"],
    // Some bundled packages are CommonJS and require Node's own modules.
    banner: {
      js: '#!/usr/bin/env node\nimport { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);',
    },
  });
}
