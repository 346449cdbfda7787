// Installs the dependencies if they are missing or out of date. Plain JavaScript, as nothing is installed yet.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const packagesIn = (lockfile) => (existsSync(lockfile) ? JSON.parse(readFileSync(lockfile, "utf8")).packages : {});

// npm lists what it has installed in a lockfile of its own, which it writes last.
const installed = packagesIn("node_modules/.package-lock.json");
const isCurrent = Object.entries(packagesIn("package-lock.json")).every(
  ([path, { version, optional }]) =>
    path === "" || installed[path]?.version === version || (optional && !installed[path]),
);

if (!isCurrent) execSync("npm ci --include=dev --ignore-scripts", { stdio: "inherit" });
