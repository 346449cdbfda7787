import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

function isDebian(): boolean {
  // Not its derivatives: Ubuntu's package of this name only points to a snap.
  return existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));
}

function installCommand(): string {
  if (process.getuid?.() !== 0) return "npx playwright install chromium";
  // Root usually means a bare container, which lacks the browser's libraries too.
  return isDebian()
    ? "apt-get update && apt-get install --yes --no-install-recommends chromium chromium-headless-shell fonts-liberation"
    : "npx playwright install --with-deps chromium";
}

export function installBrowser(): void {
  const command = installCommand();
  console.error(`No Chrome or Chromium was found. Running: ${command}`);
  try {
    execSync(command, { stdio: ["ignore", 2, 2], env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
  } catch {
    throw new Error("Chromium could not be installed. Put Chrome or Chromium on PATH, or set ZODLAB_BROWSER.");
  }
}
