import { execFile, execFileSync } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "vitest";
import { PROJECT_VARIANTS } from "./cases/project-variants";
import { PROJECTS } from "./cases/projects";
import { writeProject } from "./support/project";

function installIn(folder, install = {}) {
  if (install === "npm install")
    return execFileSync("npm", ["install", "--ignore-scripts", "--prefer-offline", "--no-audit", "--silent"], {
      cwd: folder,
    });
  for (const [path, release] of Object.entries(install))
    cpSync(`node_modules/${release.replace("@", "-")}`, join(folder, path), { recursive: true });
}

test.concurrent.for([...PROJECTS, ...PROJECT_VARIANTS])("$id", async (project, { expect, onTestFinished }) => {
  const { files, entry, input, status, install, flags = [], says = "" } = project;
  const cwd = writeProject(files);
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  installIn(cwd, install);
  writeFileSync(join(cwd, "input"), input);
  const args = [resolve("lib/zodlab.js"), "check", entry, "input", ...flags];
  const output = await new Promise((done) =>
    execFile(process.execPath, args, { cwd }, (_, out, err) => done(out + err)),
  );
  expect(/^input: (\w+)/m.exec(output)?.[1], output).toBe(status);
  expect(output).toContain(says);
});
