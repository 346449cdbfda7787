import type { Browser } from "../browser";
import { median, print } from "../figures";
import { baseline, KEYSTROKE_KINDS, type Rig } from "../subjects";
import { typeDigits, typingTab } from "../visitor";

// Where a keystroke's time goes, from the browser's own trace. Beside the baseline it measures the baseline with its
// code moved to a worker, which shows what a watchdog costs at the least.

const KEYSTROKES = 60;

/** Times are in microseconds. `tdur` is processor time. */
type TraceEvent = {
  name: string;
  pid: number;
  tid: number;
  ts: number;
  dur?: number;
  tdur?: number;
  args: { name?: string; data?: { type?: string } };
};

async function traced<Result>({ devtools }: Browser, work: () => Promise<Result>): Promise<[Result, TraceEvent[]]> {
  const chunks: object[][] = [];
  const stopListening = devtools.Tracing.dataCollected(({ value }) => void chunks.push(value));
  await devtools.Tracing.start({
    traceConfig: { includedCategories: ["toplevel", "devtools.timeline", "__metadata"] },
  });
  const result = await work();
  await Promise.all([devtools.Tracing.tracingComplete(), devtools.Tracing.end()]);
  stopListening();
  return [result, chunks.flat() as TraceEvent[]];
}

const endOf = ({ ts, dur = 0 }: TraceEvent): number => ts + dur;

/** For each key: when the frame that shows it ends, and the processor time that is spent before its result is written. */
function stagesOf(events: TraceEvent[], written: number[]): Record<"frame" | "page" | "workers", number>[] {
  const inOrder = events.toSorted((a, b) => a.ts - b.ts);
  const keys = inOrder.filter(({ name, args }) => name === "EventDispatch" && args.data?.type === "keydown");
  const tasks = inOrder.filter(({ name }) => name === "ThreadControllerImpl::RunTask");
  const workers = new Set(events.flatMap(({ args, tid }) => (args.name?.startsWith("DedicatedWorker") ? tid : [])));
  return keys.slice(-written.length).map((key, index) => {
    const before = tasks.filter((task) => endOf(task) > key.ts && task.ts < key.ts + (written[index] ?? 0) * 1000);
    const spent = (isOn: (tid: number) => boolean): number =>
      before.reduce((sum, { tid, tdur = 0 }) => sum + (isOn(tid) ? tdur / 1000 : 0), 0);
    const commit = inOrder.find(({ name, tid, ts }) => name === "Commit" && tid === key.tid && ts > key.ts) ?? key;
    return {
      frame: (endOf(commit) - key.ts) / 1000,
      page: spent((tid) => tid === key.tid),
      workers: spent((tid) => workers.has(tid)),
    };
  });
}

export async function profile({ browser, ours, theirs }: Rig): Promise<void> {
  const subjects = { Baseline: theirs, "Baseline on a worker": baseline(theirs.line, "?worker"), Zodlab: ours };
  for (const { name, editor, load } of KEYSTROKE_KINDS) {
    console.log(`${name} in ms`);
    for (const [label, { address }] of Object.entries(subjects)) {
      const tab = await typingTab(browser, address(load), editor);
      const [{ latencies }, events] = await traced(browser, () => typeDigits(tab, editor, KEYSTROKES, 150));
      await tab.close();
      const stages = stagesOf(
        events,
        latencies.map(({ written }) => written),
      );
      const rows = latencies.map((latency, index) => ({ ...latency, ...stages[index] }));
      const typical = (column: keyof (typeof rows)[number]): string =>
        median(rows.map((row) => row[column] ?? 0)).toFixed(1);
      print(
        `  ${label}`,
        `first frame ${typical("frame")}, written ${typical("written")}, drawn ${typical("drawn")}; ` +
          `processor until written: page ${typical("page")}, workers ${typical("workers")}`,
      );
    }
  }
}
