import type { Browser } from "../browser";
import { median, print } from "../figures";
import { baseline, KEYSTROKE_KINDS, type Rig } from "../subjects";
import { typeDigits, typingTab } from "../visitor";

// Where a keystroke's time goes, from the browser's own trace. Two variants of the baseline show what a watchdog and
// the sandbox cost at the least.

/** Tracing slows the page, so waiting times come from keystrokes without it. */
const KEYSTROKES = { timed: 80, traced: 30 };

/** Times are in microseconds. `tdur` is processor time. */
type TraceEvent = {
  name: string;
  tid: number;
  ts: number;
  tdur?: number;
  args: { name?: string; data?: { type?: string; message?: string } };
};

async function trace({ devtools }: Browser, work: () => Promise<unknown>): Promise<TraceEvent[]> {
  const chunks: object[][] = [];
  const stopListening = devtools.Tracing.dataCollected(({ value }) => void chunks.push(value));
  await devtools.Tracing.start({
    traceConfig: { includedCategories: ["toplevel", "devtools.timeline", "__metadata"] },
  });
  await work();
  await Promise.all([devtools.Tracing.tracingComplete(), devtools.Tracing.end()]);
  stopListening();
  return (chunks.flat() as TraceEvent[]).sort((a, b) => a.ts - b.ts);
}

/** The median processor time, in ms, of the workers' tasks that start between a key and the writing of its result. */
function workersTime(events: TraceEvent[]): number {
  const workers = new Set(events.flatMap(({ args, tid }) => (args.name?.startsWith("DedicatedWorker") ? tid : [])));
  const times: number[] = [];
  let spent = 0;
  for (const { name, tid, tdur = 0, args } of events) {
    if (name === "EventDispatch" && args.data?.type === "keydown") spent = 0;
    if (name === "ThreadControllerImpl::RunTask" && workers.has(tid)) spent += tdur / 1000;
    if (name === "TimeStamp" && args.data?.message === "written") times.push(spent);
  }
  return median(times);
}

export async function profile({ browser, ours, theirs }: Rig): Promise<void> {
  const subjects = {
    Baseline: theirs,
    "Baseline on a worker": baseline(theirs.line, "?worker"),
    "Baseline with a sandbox that does no work": baseline(theirs.line, "?sandbox"),
    Zodlab: ours,
  };
  for (const { name, editor, load } of KEYSTROKE_KINDS) {
    console.log(`${name} in ms`);
    for (const [label, { address }] of Object.entries(subjects)) {
      const tab = await typingTab(browser, address(load), editor);
      await tab.evaluate("probe.keysDrawn = []");
      const { latencies, keysDrawn = [] } = await typeDigits(tab, editor, KEYSTROKES.timed, 150);
      const events = await trace(browser, () => typeDigits(tab, editor, KEYSTROKES.traced, 150));
      await tab.close();
      const columns = {
        "key drawn": median(keysDrawn),
        "result written": median(latencies.map(({ written }) => written)),
        "result drawn": median(latencies.map(({ drawn }) => drawn)),
        "processor time in workers": workersTime(events),
      };
      const cells = Object.entries(columns).map(([column, time]) => `${column} ${time.toFixed(1)}`);
      print(`  ${label}`, cells.join(", "));
    }
  }
}
