import { type Remote, wrap } from "comlink";
import { remember } from "../text/remember";
import type { Code } from "../types/workspace";
import { isBundled } from "../zod/versions";
import { generatedUrl } from "./assets";
import { fetchOk, track } from "./downloads";
import { askEngine } from "./engine-client";
import { IdleWatch } from "./idle";
import type { TypesService } from "./types.worker";
import { whenStarted } from "./when-started";

export type Checker = Remote<TypesService>;

type Libraries = Omit<Code, "files">;

/** Kept as blobs, which the browser holds outside the page's memory, for when the worker starts again. */
const fetchGenerated = remember(async (name: string) => (await fetchOk(generatedUrl(name))).blob());

/** One life of the types worker, which remembers the declarations that it has been given. */
function createChecker(): { load(libraries: Libraries): Promise<Checker>; stop(): void } {
  let worker: Worker | undefined;
  const start = remember<void, Checker>(async () => {
    worker = new Worker(new URL("./types.worker.ts", import.meta.url), { type: "module" });
    return wrap<TypesService>(await whenStarted(worker));
  });
  const load = remember((key: string) =>
    track("TypeScript", async () => {
      const [version, packages]: [string, Code["packages"]] = JSON.parse(key);
      const names = ["libraries.json", ...(isBundled(version) ? [`types-${version}.json`] : [])];
      const [workspace, ...blobs] = await Promise.all([start(), ...names.map(fetchGenerated)]);
      await Promise.all(names.map((name, index) => workspace.addGenerated(name, blobs[index] as Blob)));
      // The engine has these already, since it has run the code.
      if (!isBundled(version)) await workspace.addZod(await askEngine((engine) => engine.zodTypes(version)));
      if (packages) await workspace.addPackages(packages, await askEngine((engine) => engine.packageTypes(packages)));
      await workspace.load(version);
      return workspace;
    }),
  );
  return {
    load: ({ version, packages }) => load(JSON.stringify([version, packages])),
    stop: () => worker?.terminate(),
  };
}

let checker = createChecker();
let lastUsed: Libraries | undefined;

const idle = new IdleWatch({
  stop() {
    checker.stop();
    checker = createChecker();
  },
  wake: async () => lastUsed && checker.load(lastUsed),
});

/** Asks the page's one type checker, once it has the declarations of this Zod and these packages. */
export function askTypes<Answer>(
  { version, packages }: Libraries,
  question: (checker: Checker) => Promise<Answer>,
): Promise<Answer> {
  lastUsed = { version, packages };
  return idle.during(async () => question(await checker.load({ version, packages })));
}
