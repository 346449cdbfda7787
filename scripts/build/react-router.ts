import { spawnSync } from "node:child_process";

/** Runs React Router's command, and exits if it fails. */
export function reactRouter(...args: string[]): void {
  const { status } = spawnSync(process.execPath, ["node_modules/@react-router/dev/bin.js", ...args], {
    stdio: "inherit",
    env: {
      ...process.env,
      // Examples print dates.
      TZ: "UTC",
      // Vite warns of each import without an extension in a config's files. Node 20 cannot load them natively anyway.
      VITE_CONFIG_NATIVE_IGNORE_WARNING: "true",
    },
  });
  if (status !== 0) process.exit(1);
}
