import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { dump } from "js-yaml";
import { median } from "../figures";

// Measures `zodlab check` on 9 MB of data, beside a script that only calls JSON.parse and safeParse.

const FOLDER = resolve(".cache/bench-command");
const ROWS = 97_000;
const RUNS = 5;

const SCHEMA = `import * as z from "zod";
export const Orders = z.array(z.object({ id: z.number().int(), name: z.string().min(1), email: z.email(), tags: z.array(z.string()) }));`;
const BASELINE = `import { readFileSync } from "node:fs";
import { Orders } from "./schema.mjs";
console.log(Orders.safeParse(JSON.parse(readFileSync(process.argv[2], "utf8"))).success);`;
// On Linux `maxRSS` starts at the size of the parent process, which here is large.
const REPORT_MEMORY = `const fs = require("node:fs");
const peak = () => process.platform === "linux" ? /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync("/proc/self/status"))[1] : process.resourceUsage().maxRSS;
if (require("node:worker_threads").isMainThread) process.on("exit", () => fs.writeSync(2, "peak " + peak()));`;

function orders(isValid: boolean): object[] {
  return Array.from({ length: ROWS }, (_, id) => ({
    id: isValid ? id : String(id),
    name: `Customer ${id}`,
    email: `c${id}@example.com`,
    tags: ["new", "by-post"],
  }));
}

/** The median time in ms and peak memory in MB. */
function measure(...args: string[]): [number, number] {
  const runs = Array.from({ length: RUNS }, () => {
    const started = performance.now();
    const { stderr } = spawnSync(process.execPath, ["-r", "./memory.cjs", ...args], {
      cwd: FOLDER,
      encoding: "utf8",
      maxBuffer: 1e9,
    });
    return [performance.now() - started, Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024] as const;
  });
  return [median(runs.map(([time]) => time)), median(runs.map(([, memory]) => memory))];
}

export function command(): void {
  mkdirSync(FOLDER, { recursive: true });
  const files = {
    ...{ "schema.mjs": SCHEMA, "baseline.mjs": BASELINE, "memory.cjs": REPORT_MEMORY },
    "valid.json": JSON.stringify(orders(true)),
    "invalid.json": JSON.stringify(orders(false)),
    "valid.yaml": dump(orders(true)),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(`${FOLDER}/${name}`, text);
  for (const [title, input, data] of [
    ["Valid JSON", "valid.json", "valid.json"],
    ["JSON with 97,000 issues", "invalid.json", "invalid.json"],
    ["The same data as YAML", "valid.yaml", "valid.json"],
  ] as const) {
    const [time, memory] = measure(resolve("lib/zodlab.js"), "check", "schema.mjs", input);
    const [baseTime, baseMemory] = measure("baseline.mjs", data);
    const beside = (own: number, base: number, unit: string): string =>
      `${Math.round(own)} ${unit} against ${Math.round(base)}, ${(own / base).toFixed(1)} ×`;
    console.log(`${title}: ${beside(time, baseTime, "ms")}; ${beside(memory, baseMemory, "MB")}`);
  }
}
