import { setTimeout } from "node:timers/promises";

export async function until(what, attempt) {
  for (const end = Date.now() + 30_000; Date.now() < end; await setTimeout(100)) {
    const result = await attempt();
    if (result) return result;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}
