import { expect, test } from "vitest";
import { Files, fileSystemOf } from "./file-system";
import { skippedNote } from "./skipped-note";
import { sourceFiles } from "./source-files";

const projectOf = (...paths) => new Files(fileSystemOf(new Map(paths.map((path) => [path, async () => ""]))));

test.each([
  ["src/build/plan.js"],
  ["src/routes/out/link.ts"],
  ["build/release.ts"],
  ["out/schemas/order.tsx"],
  ["src/dist/normal.mjs"],
])("%s is source", async (path) => {
  expect(await sourceFiles(projectOf(path), "")).toEqual({ paths: [path], skipped: [] });
});

test("what a build wrote is skipped and named, and dependencies and hidden folders are only skipped", async () => {
  const files = projectOf(
    ...["dist/a.js", "dist/a.d.ts", "web/package.json", "web/out/a.js", "node_modules/b/a.ts", ".next/a.ts"],
  );
  const { paths, skipped } = await sourceFiles(files, "");
  expect(paths).toEqual(["web/package.json"]);
  expect(skippedNote(skipped)).toBe("Skipped as build output: dist/ and web/out/.");
});
