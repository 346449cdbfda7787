import { DEFAULT_VERSION } from "../../playground/zod/versions";
import { playgroundAssets } from "../../scripts/build/service-worker";
import { expect } from "./test";

export const keptFiles = (page) =>
  page.evaluate(async () =>
    (await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys())))
      .flat()
      .map(({ url }) => url),
  );

/** esbuild is kept only once the schema has been edited. */
export async function waitUntilPlaygroundIsKept(page, directory, { withEsbuild = false } = {}) {
  const needed = playgroundAssets(directory)
    .filter((name) => !/^(zod-|types-\d)/.test(name) || name.includes(DEFAULT_VERSION))
    .filter((name) => withEsbuild || !name.startsWith("esbuild"));
  const missing = async () => {
    const kept = await keptFiles(page);
    return needed.filter((name) => !kept.some((url) => url.endsWith(name)));
  };
  await expect.poll(missing, { timeout: 90_000 }).toEqual([]);
}
