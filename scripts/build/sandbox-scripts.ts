import { existsSync, readdirSync } from "node:fs";

const toolSides = readdirSync("playground/tools")
  .map((folder) => [`tool-${folder}`, `playground/tools/${folder}/sandbox/index.ts`] as const)
  .filter(([, entry]) => existsSync(entry));

/** The entry file of each script that runs in the sandbox, by the name of its bundle. */
export const SANDBOX_SCRIPTS: Record<string, string> = {
  runner: "playground/sandbox/runner/main.ts",
  explainer: "playground/sandbox/runner/explainer.ts",
  ...Object.fromEntries(toolSides),
};
