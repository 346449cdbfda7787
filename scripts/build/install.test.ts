import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const LOCKED = {
  "": {},
  "node_modules/a": { version: "1.0.0" },
  "node_modules/for-another-system": { version: "1.0.0", optional: true },
};

test.each([
  ["nothing is installed", undefined, true],
  ["npm ci has just run", { "node_modules/a": { version: "1.0.0" } }, false],
  ["a package is out of date", { "node_modules/a": { version: "0.9.0" } }, true],
  ["a package is missing", {}, true],
])("when %s", (_, installed, installs) => {
  const cwd = mkdtempSync(join(tmpdir(), "zodlab-install-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, "node_modules"));
  writeFileSync(join(cwd, "package-lock.json"), JSON.stringify({ packages: LOCKED }));
  if (installed) writeFileSync(join(cwd, "node_modules/.package-lock.json"), JSON.stringify({ packages: installed }));
  writeFileSync(join(cwd, "npm"), "#!/bin/sh\ntouch npm-ran");
  chmodSync(join(cwd, "npm"), 0o755);
  const env = { ...process.env, PATH: cwd + delimiter + process.env.PATH };
  execFileSync(process.execPath, [resolve("scripts/install.js")], { cwd, env });
  expect(existsSync(join(cwd, "npm-ran"))).toBe(installs);
});
