import { transform } from "esbuild";
import { esbuildCompiler } from "../compile/esbuild";
import { quickestCompiler } from "../compile/quickest";
import type { EngineHost } from "../engine/host";
import type { FromRunner, Thread } from "../sandbox/protocol";
import { bundleName } from "../zod/versions";
import { loadZod, nodeHost, startRunner } from "./host";

/** No request has this id, so the reply cannot be mistaken for a late one. */
const REST_ID = -1;
/** Long, because a type check can keep this thread from reading the answer for seconds. */
const REST_MS = 10_000;

async function ifAsNew(thread: Thread): Promise<Thread | undefined> {
  const isAsNew = await new Promise<boolean>((resolve) => {
    const timer = setTimeout(resolve, REST_MS, false);
    thread.listen((message) => {
      const { id, reply } = message as FromRunner;
      if (id !== REST_ID) return;
      clearTimeout(timer);
      resolve(reply === true);
    });
    thread.post({ kind: "rest", id: REST_ID });
  });
  if (!isAsNew) thread.stop(false);
  return isAsNew ? thread : undefined;
}

/**
 * For many small snippets in a row, where starting a thread costs more than the run. It reuses threads as a browser does.
 * With `sharesZod`, the inputs of one program also use one copy of Zod, which takes many times as long to load as a parse.
 */
export function recyclingHost({ sharesZod = false } = {}): EngineHost {
  // By the name of the Zod bundle. Each promise gives its thread back only if the last run left it unchanged.
  const resting = new Map<string, Promise<Thread | undefined>[]>();
  return {
    ...nodeHost,
    // The native build of the same esbuild. Starting the wasm one would take as long as a hundred examples.
    compiler: quickestCompiler(esbuildCompiler({ transform }), () => false),
    async spawn(library) {
      const waiting = resting.get(bundleName(library)) ?? [];
      resting.set(bundleName(library), waiting);
      const used = await waiting.pop();
      const thread = used ?? (await startRunner());
      if (used) used.post({ kind: "resume" });
      else await loadZod(thread, library, { sharesZod });
      return {
        ...thread,
        stop: (unresponsive) => (unresponsive ? thread.stop(true) : void waiting.push(ifAsNew(thread))),
      };
    },
  };
}
