import { setTimeout as sleep } from "node:timers/promises";
import { compare, print } from "../figures";
import { type Rig, SMALL, type Subject, TYPED } from "../subjects";
import { coldTab, type Probe, readProbe, waitForTypes } from "../visitor";

const LINE = { megabits: 10, latencyMs: 20 };
const COLD_RUNS = 15;
/** Longer than the page waits before it has the service worker store it. */
const QUIET_MS = 4000;

/** All that the server sends to a reader who does not edit, the service worker's copies included. */
export async function download({ browser, ours: { line, address } }: Rig): Promise<void> {
  const before = line.sent;
  const tab = await coldTab(browser, address(TYPED));
  await waitForTypes(tab);
  const megabytes = (): string => `${((line.sent - before) / 1e6).toFixed(2)} MB`;
  print("Download until the types and Monaco show, gzip", megabytes());
  for (let known = 0; known !== line.sent; await sleep(QUIET_MS)) known = line.sent;
  print("  and until the playground works offline", megabytes());
  await tab.close();
}

export async function cold({ browser, ours, theirs }: Rig): Promise<void> {
  for (const [name, limit, load] of [
    ["loopback", undefined, SMALL],
    ["10 Mbit/s", LINE, SMALL],
    ["10 Mbit/s, with an annotation", LINE, TYPED],
  ] as const) {
    const visit = async (subject: Subject): Promise<Probe> => {
      subject.line.limit = limit;
      const tab = await coldTab(browser, subject.address(load));
      if (subject === ours) await waitForTypes(tab);
      const probe = await readProbe(tab);
      await tab.close();
      subject.line.limit = undefined;
      return probe;
    };
    const [own, base]: [Probe[], Probe[]] = [[], []];
    for (let run = 0; run < COLD_RUNS; run++) {
      own.push(await visit(ours));
      base.push(await visit(theirs));
    }
    const times = (probes: Probe[], moment: "firstResult" | "editable" | "monaco" | "types"): number[] =>
      probes.map((probe) => probe[moment]);
    compare(`Cold link to its verdict, ${name}`, times(own, "firstResult"), times(base, "firstResult"));
    compare("  and until it can be edited", times(own, "editable"), times(base, "editable"));
    // The baseline has Monaco by its first result, and never shows types.
    compare("  and until Monaco has taken over", times(own, "monaco"), times(base, "firstResult"));
    compare("  and until it shows the inferred types", times(own, "types"), times(base, "firstResult"));
  }
}
