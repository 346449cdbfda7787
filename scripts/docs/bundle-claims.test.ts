import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build, version as esbuildVersion } from "esbuild";
import { expect, test } from "vitest";

const page = readFileSync("content/docs/(learn)/mini.mdx", "utf8");
const prose = page.replace(/\s+/g, " ");

const ZOD_SCHEMA = "export const User = z.object({ email: z.email(), name: z.string().min(2) });";
const MINI_SCHEMA = "export const User = z.object({ email: z.email(), name: z.string().check(z.minLength(2)) });";
const ZOD = `import * as z from "zod"; ${ZOD_SCHEMA}`;
const MINI = `import * as z from "zod/mini"; ${MINI_SCHEMA}`;

/** The module that each row of the page's size tables describes, by the row's first cell. */
const MODULES: Record<string, string> = {
  '`import * as z from "zod/mini"`': MINI,
  '`import * as z from "zod"`': ZOD,
  '`import { z } from "zod/mini"`': `import { z } from "zod/mini"; ${MINI_SCHEMA}`,
  '`import { z } from "zod"`': `import { z } from "zod"; ${ZOD_SCHEMA}`,
  "`en` from `zod/locales`": `${MINI} import { en } from "zod/locales"; z.config(en());`,
  "`z.locales.en`": `${MINI} z.config(z.locales.en());`,
  "`$ZodError` from `zod/v4/core`": `${MINI} import { $ZodError } from "zod/v4/core";
    export const isZodError = (error) => error instanceof $ZodError;`,
  "`z.core.$ZodError`": `${MINI} export const isZodError = (error) => error instanceof z.core.$ZodError;`,
};

const statedSizes = new Map(
  Array.from(page.matchAll(/^\| (.+?) +\| (\d+) kB +\|$/gm), ([, row, kilobytes]) => [row, Number(kilobytes)]),
);

/** Bundles a module with the options of the page's command. */
async function gzippedKilobytes(contents: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(outputFiles.map(({ text }) => text).join("")).length / 1000;
}

test("every row of the Mini page's size tables is measured", () => {
  expect([...statedSizes.keys()]).toEqual(Object.keys(MODULES));
});

test.each(Object.entries(MODULES))("the Mini page gives the size of %s", async (row, contents) => {
  const measured = await gzippedKilobytes(contents);
  // The page rounds to whole kilobytes, and builds of zlib differ by up to a percent.
  const tolerance = 0.5 + measured / 100;
  expect(Math.abs(measured - Number(statedSizes.get(row))), `measured ${measured} kB`).toBeLessThanOrEqual(tolerance);
});

test("the Mini page's prose repeats the sizes in its table", () => {
  const zod = statedSizes.get('`import * as z from "zod"`');
  const mini = statedSizes.get('`import * as z from "zod/mini"`');
  expect(prose).toContain(`Zod adds about ${zod} kB`);
  expect(prose).toContain(`small schema in about ${mini} kB`);
  expect(prose).toContain(`the ${mini} kB Mini bundle`);
});

test("the Mini page names the versions that were measured", () => {
  const zodVersion = JSON.parse(readFileSync("node_modules/zod/package.json", "utf8")).version;
  expect(prose).toContain(`on Zod ${zodVersion} and [esbuild](https://esbuild.github.io/) ${esbuildVersion}.`);
});
