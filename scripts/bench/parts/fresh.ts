import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { stripVTControlCharacters } from "node:util";
import { print } from "../figures";

// What a new contributor waits for, in a clone of the last commit.

/** Building the baseline has set `NODE_ENV` to production, with which npm would leave out the development packages. */
const env = { ...process.env, NODE_ENV: undefined };

function secondsSince(start: number): number {
  return Math.round((performance.now() - start) / 1000);
}

function timeNpm(cwd: string, ...args: string[]): number {
  const start = performance.now();
  execFileSync("npm", args, { cwd, env, stdio: "ignore" });
  return secondsSince(start);
}

/** From `npm run dev` until the server has sent a lesson's HTML. */
async function timeFirstPage(cwd: string): Promise<number> {
  const start = performance.now();
  // In a process group of its own, so that the server can be stopped together with npm.
  const server = spawn("npm", ["run", "dev"], { cwd, env, detached: true, stdio: ["ignore", "pipe", "ignore"] });
  try {
    for await (const line of createInterface(server.stdout)) {
      const [address] = /http:\S+/.exec(stripVTControlCharacters(line)) ?? [];
      if (!address) continue;
      const response = await fetch(`${address}docs/basics/`);
      if (!response.ok) break;
      await response.text();
      return secondsSince(start);
    }
    throw new Error("The dev server did not serve the page.");
  } finally {
    if (server.pid && server.exitCode === null) await Promise.all([once(server, "exit"), process.kill(-server.pid)]);
  }
}

export async function fresh(): Promise<void> {
  const clone = mkdtempSync(join(tmpdir(), "zodlab-fresh-"));
  try {
    execFileSync("git", ["clone", "--quiet", ".", clone]);
    const [install, build] = [timeNpm(clone, "ci"), timeNpm(clone, "run", "build")];
    print("A fresh npm ci and build", `${install + build} s, of which ${install} s is npm ci`);
    print("First docs page under npm run dev, after that build", `${await timeFirstPage(clone)} s`);
    for (const folder of [".cache", ".generated", "node_modules/.vite"])
      rmSync(join(clone, folder), { recursive: true, force: true });
    print("  and with nothing built before", `${await timeFirstPage(clone)} s`);
  } finally {
    rmSync(clone, { recursive: true, force: true, maxRetries: 5 });
  }
}
