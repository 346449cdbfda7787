import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import type { ExampleData } from "../../site/example/example-data";
import { fingerprint } from "../build/fingerprint";
import type { ExampleSpec } from "./example-syntax";
import { runExample } from "./run-example";

const CACHE = ".cache/examples";
const ENGINE_FOLDERS = [
  "compile",
  "engine",
  "input",
  "report",
  "sandbox",
  "packages",
  "project",
  "snippet",
  "source",
  "text",
  "types",
  "zod",
];
const engine = fingerprint([
  ...ENGINE_FOLDERS.map((folder) => `playground/${folder}`),
  ...["run-example", "grade-exercise", "hidden-inputs"].map((name) => `scripts/docs/${name}.ts`),
  "scripts/node",
  "package-lock.json",
]);

/** Two at a time, because pages compile all at once and each run starts a thread. */
const lanes: Promise<unknown>[] = [Promise.resolve(), Promise.resolve()];

/** Runs an example, unless this engine has already run this very text. */
export function cachedExample(example: ExampleSpec): Promise<ExampleData> {
  const withoutLines = JSON.stringify(example, (key, value: unknown) =>
    key === "line" || key === "fileLines" ? undefined : value,
  );
  const path = `${CACHE}/${createHash("sha1")
    .update(engine + withoutLines)
    .digest("hex")}.json`;
  if (existsSync(path)) return Promise.resolve(JSON.parse(readFileSync(path, "utf8")));
  const running = (lanes.shift() as Promise<unknown>).then(async () => {
    const data = await runExample(example);
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(path, JSON.stringify(data));
    return data;
  });
  lanes.push(running.catch(() => undefined));
  return running;
}
