// Installs the dependencies if they are missing or out of date. Plain JavaScript, as nothing is installed yet.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const STAMP = "node_modules/.installed-from";
const lockfile = createHash("sha1").update(readFileSync("package-lock.json")).digest("hex");

if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== lockfile) {
  execSync("npm ci --include=dev --ignore-scripts", { stdio: "inherit" });
  writeFileSync(STAMP, lockfile);
}
