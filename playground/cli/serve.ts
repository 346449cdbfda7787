import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DEFAULT_PORT, linkTo } from "../node/links";
import { PACKAGE_ROOT } from "../node/package-root";
import type { Flags } from "./flags";
import { loadForLink, whatItReveals } from "./link";

export async function serve(paths: string[], flags: Flags): Promise<number> {
  const loaded = paths.length > 0 ? await loadForLink(paths, flags) : undefined;
  const directory = join(PACKAGE_ROOT, "dist");
  const [, base] = /href="([^"]*)favicon\.svg"/.exec(readFileSync(join(directory, "index.html"), "utf8")) ?? [];
  const asked = flags.port ?? process.env.PORT;
  if (asked !== undefined && !/^\d{1,5}$/.test(asked)) throw new Error(`The port must be a number, not "${asked}".`);
  const { serveSite } = await import("../node/serve");
  const settings = { base, registry: process.env.ZODLAB_REGISTRY };
  const { url } = await serveSite(directory, { ...settings, port: Number(asked ?? DEFAULT_PORT) }).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code !== "EADDRINUSE") throw error;
      if (asked !== undefined) throw new Error(`Port ${asked} is in use. Choose another with --port.`);
      return serveSite(directory, { ...settings, port: 0 });
    },
  );
  const link = loaded && linkTo(loaded.snippet, url);
  console.log(
    `Zodlab is at ${url}${loaded ? `\nYour files: ${link}\n${whatItReveals(loaded)}` : ""}\nPress Ctrl+C to stop.`,
  );
  // Without a desktop there is nothing to open, and the address is already printed.
  if (!flags["no-open"] && process.stdout.isTTY)
    await (await import("open")).default(link ?? url).then(
      (child) => child.on("error", () => undefined),
      () => undefined,
    );
  return 0;
}
