import type { Thread, ToRunner } from "../sandbox/protocol";
import { remember } from "../text/remember";
import type { Library } from "../zod/versions";
import type { OpenThread } from "./threads";

/** The page's part in running a sandbox thread. */
export type ThreadServices = {
  openThread(library: Library): Promise<OpenThread>;
  closeThread(id: number, unresponsive: boolean): void;
  explainerScript(): Promise<string>;
};

/** The engine worker's end of the threads that the page opens. */
export function threadSpawner(page: () => ThreadServices): (library: Library) => Promise<Thread> {
  let script: string | undefined;
  return async (library) => {
    const { id, port } = await page().openThread(library);
    const post = (message: ToRunner): void => port.postMessage(message);
    const addExplainer = remember<void, void>(async () => {
      script ??= await page().explainerScript();
      post({ kind: "addExplainer", script });
    });
    // Only the first verdict goes ahead of the explainer. Later threads load it while they wait for code.
    if (script !== undefined) void addExplainer();
    return {
      post,
      addExplainer,
      listen(listener) {
        port.onmessage = ({ data }) => listener(data);
      },
      stop(unresponsive) {
        port.close();
        page().closeThread(id, unresponsive);
      },
    };
  };
}
