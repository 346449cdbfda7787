import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { expect, test } from "vitest";
import { filesUnder } from "../scripts/build/fingerprint";

// The one statement of the layer order: each folder of playground/, lowest first, with the folders it may import.
// Biome's noImportCycles finds cycles between the files inside a folder.
const LAYERS = {
  text: "",
  snippet: "text",
  zod: "text snippet",
  source: "text snippet",
  project: "text snippet zod source",
  compile: "text source",
  packages: "text snippet zod source project compile",
  input: "text snippet source compile",
  report: "text snippet zod",
  advice: "text snippet zod source input report",
  types: "text snippet source",
  sandbox: "text snippet zod source compile input report",
  engine: "text snippet zod source project compile packages input report advice sandbox",
  browser: "text snippet zod project compile packages types sandbox engine",
  node: "text snippet zod project compile packages types sandbox engine",
  cli: "text snippet zod project report advice engine node",
  editor: "text snippet types browser",
  ui: "text snippet zod source project packages report advice types engine browser editor",
};

function importsUnder(folder) {
  return filesUnder(folder)
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
    .flatMap((file) =>
      ts
        .preProcessFile(readFileSync(file, "utf8"))
        .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
        .map(({ fileName }) => ({ file, target: join(dirname(file), fileName) })),
    );
}

test("a layer may import only layers below it", () => {
  const order = Object.keys(LAYERS);
  for (const [index, allowed] of Object.values(LAYERS).entries())
    expect(order.slice(0, index)).toEqual(expect.arrayContaining(allowed.split(" ").filter(Boolean)));
});

test("each folder of playground/ imports only what its layer allows", () => {
  const strays = importsUnder("playground").filter(({ file, target }) => {
    const [, own] = file.split(/[\\/]/);
    const [top, other] = target.split(/[\\/]/);
    return top !== "playground" || !(own === other || LAYERS[own].split(" ").includes(other));
  });
  expect(strays).toEqual([]);
});

test("in site/, only .server files import the build's scripts", () => {
  expect(
    importsUnder("site").filter(({ file, target }) => target.startsWith("scripts") && !file.endsWith(".server.ts")),
  ).toEqual([]);
});

test("the explainer's script holds no second copy of the runner's code", async () => {
  const entry = "playground/sandbox/runner/explainer.ts";
  const { metafile } = await build({ entryPoints: [entry], bundle: true, write: false, metafile: true });
  expect(Object.keys(metafile.inputs).filter((file) => file.startsWith("playground/sandbox/"))).toEqual([entry]);
});
