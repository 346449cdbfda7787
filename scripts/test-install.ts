import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

// Installs the last commit in the two documented ways, and runs the command and the library. Arguments are major versions of npm.

const majors = process.argv.length > 2 ? process.argv.slice(2) : ["10", "11"];
const root = mkdtempSync(join(tmpdir(), "zodlab-install-"));
// What `npm run` sets describes this checkout, and would mislead the npm under test.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD$)/.test(name)));

function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function installAndCheck(major: string, way: string, source: string): void {
  const started = Date.now();
  const folder = join(root, `${way}-${major}`);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  writeFileSync(join(folder, "schema.ts"), "namespace Limits { export const max = 2; }\nz.number().max(Limits.max)");
  writeFileSync(join(folder, "input.json"), "1");
  run(folder, "npx", "--yes", `npm@${major}`, "install", source);
  const output = run(folder, "npx", "--no", "zodlab", "check", "schema.ts", "input.json");
  if (!output.includes("input.json: valid")) throw new Error(`The installed command printed: ${output}`);
  writeFileSync(
    join(folder, "use.mjs"),
    'import { check } from "zodlab";\nconsole.log((await check({ file: "schema.ts", inputs: [{ text: "3" }] })).results[0].status);',
  );
  const status = run(folder, process.execPath, "use.mjs").trim();
  if (status !== "invalid") throw new Error(`The installed library answered: ${status}`);
  console.log(`npm ${major} installs from ${way} in ${Math.round((Date.now() - started) / 1000)} s.`);
}

try {
  const clone = join(root, "clone");
  run(".", "git", "clone", "--quiet", ".", clone);
  for (const major of majors) installAndCheck(major, "git", `git+${pathToFileURL(clone)}`);
  run(clone, "npm", "pack", "--pack-destination", root);
  const tarball = join(root, readdirSync(root).find((name) => name.endsWith(".tgz")) as string);
  for (const major of majors) installAndCheck(major, "a tarball", tarball);
} finally {
  rmSync(root, { recursive: true, force: true });
}
