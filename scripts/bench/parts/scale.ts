import { print } from "../figures";
import { rendererMegabytes } from "../footprint";
import { type Rig, SMALL, type Workload, workload } from "../subjects";
import { element, typingTab, waitFor } from "../visitor";

const LOADS: Record<string, (times: number) => Workload> = {
  input: (times) => workload(1, 20_000 * times),
  schemas: (times) => workload(100 * times, 2),
  issues: (times) => workload(1, 5000 * times, "0"),
};

/** The time in ms and the memory in MB that opening a link takes, in a tab whose workers are running. */
async function cost({ browser, ours }: Rig, load: Workload): Promise<[number, number]> {
  const tab = await typingTab(browser, ours.address(SMALL), "input");
  const before = await rendererMegabytes(browser);
  const start = performance.now();
  await tab.evaluate(
    `document.querySelector("[data-testid=playground]").dataset.state = "old"; location.href = ${JSON.stringify(ours.address(load))}`,
  );
  await waitFor(tab, element("[data-state=settled]"));
  const result: [number, number] = [performance.now() - start, (await rendererMegabytes(browser)) - before];
  await tab.close();
  return result;
}

export async function scale(rig: Rig): Promise<void> {
  for (const [name, load] of Object.entries(LOADS)) {
    const [[time, memory], [timeTen, memoryTen]] = [await cost(rig, load(1)), await cost(rig, load(10))];
    print(
      `Ten times the ${name}`,
      `${time.toFixed(0)} to ${timeTen.toFixed(0)} ms (${(timeTen / time).toFixed(1)} times), ${memory.toFixed(0)} to ${memoryTen.toFixed(0)} MB (${(memoryTen / memory).toFixed(1)} times)`,
    );
  }
}
