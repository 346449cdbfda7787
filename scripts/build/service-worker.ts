import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

/** The files under assets/ that the playground's page names, those that they name, and so on. */
export function playgroundAssets(site: string): string[] {
  const assets = new Set(readdirSync(join(site, "assets")));
  const namedIn = (file: string): string[] =>
    (readFileSync(join(site, file), "utf8").match(/(?<=[/"`])[\w.-]+-[\w-]{8}\.\w+/g) ?? []).filter((name) =>
      assets.has(name),
    );
  const reached = new Set(namedIn("playground/index.html"));
  for (const name of reached)
    if (/\.(js|css)$/.test(name)) for (const other of namedIn(`assets/${name}`)) reached.add(other);
  return [...reached];
}

export async function bundleServiceWorker(site: string): Promise<void> {
  await build({
    entryPoints: ["site/offline/service-worker.ts"],
    outfile: join(site, "service-worker.js"),
    define: {
      ASSETS: JSON.stringify(readdirSync(join(site, "assets"))),
      PLAYGROUND_ASSETS: JSON.stringify(playgroundAssets(site)),
    },
    bundle: true,
    minify: true,
  });
}
