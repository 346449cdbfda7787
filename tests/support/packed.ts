import { execSync } from "node:child_process";
import { mkdirSync, renameSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { writeProject } from "./project";

/** A project outside the checkout that has these files, the packed Zodlab and its one dependency, and nothing else. */
export function projectWithZodlab(files) {
  const folder = writeProject(files);
  const packed = execSync(`npm pack --silent --pack-destination "${folder}"`, { encoding: "utf8" });
  execSync(`tar -xzf ${packed.trim().split("\n").at(-1)}`, { cwd: folder });
  mkdirSync(join(folder, "node_modules"));
  renameSync(join(folder, "package"), join(folder, "node_modules/zodlab"));
  symlinkSync(resolve("node_modules/esbuild-wasm"), join(folder, "node_modules/esbuild-wasm"), "junction");
  return folder;
}
