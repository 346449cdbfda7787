import { spawnSync } from "node:child_process";

/** Runs React Router's command, and exits if it fails. */
export function reactRouter(...args: string[]): void {
  const command = [
    // TypeScript and the MDX compiler make many short-lived objects, which a larger nursery collects far more cheaply.
    "--max-semi-space-size=64",
    // In a run this short, inlining costs V8's compiler more time than it saves: a fifth of the whole.
    "--no-turbo-inlining",
    "--import",
    "./scripts/build/quiet.js",
    "node_modules/@react-router/dev/bin.js",
    ...args,
  ];
  const { status } = spawnSync(process.execPath, command, {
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
