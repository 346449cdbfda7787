import { compare, median, print } from "../figures";
import { KEYSTROKE_KINDS, type Rig, type Subject, workload } from "../subjects";
import { type Probe, typeDigits, typeSteadily, typingTab } from "../visitor";

const KEYSTROKES = 80;

export async function keys({ browser, ours, theirs }: Rig): Promise<void> {
  for (const { name, editor, load } of KEYSTROKE_KINDS) {
    const measure = async ({ address }: Subject): Promise<Probe["latencies"]> => {
      const tab = await typingTab(browser, address(load), editor);
      const { latencies } = await typeDigits(tab, editor, KEYSTROKES, 150);
      await tab.close();
      return latencies;
    };
    const [own, base] = [await measure(ours), await measure(theirs)];
    for (const moment of ["drawn", "written"] as const) {
      const times = (latencies: Probe["latencies"]): number[] => latencies.map((latency) => latency[moment]);
      compare(`${name} to result ${moment}`, times(own), times(base));
    }
  }
}

export async function large({ browser, ours }: Rig): Promise<void> {
  for (const [name, editor, load] of [
    ["a 3,000-line schema", "schema", workload(200, 2)],
    ["a 1 MB input", "input", workload(1, 23_500)],
  ] as const) {
    const tab = await typingTab(browser, ours.address(load), editor);
    const { longestTask } = await typeSteadily(tab, editor);
    const { latencies } = await typeDigits(tab, editor, 10, 1000);
    print(
      `Typing with ${name}`,
      `longest task ${longestTask > 0 ? longestTask.toFixed(0) : "under 50"} ms, result in ${median(latencies.map(({ drawn }) => drawn)).toFixed(0)} ms`,
    );
    await tab.close();
  }
}
