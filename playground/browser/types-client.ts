import { type Remote, wrap } from "comlink";
import { remember } from "../engine/remember";
import type { TypeWorkspace } from "../types/workspace";
import { track } from "./downloads";
import { whenStarted } from "./when-started";

const startWorker = remember<void, Remote<TypeWorkspace>>(async () =>
  wrap<TypeWorkspace>(await whenStarted(new Worker(new URL("./types.worker.ts", import.meta.url), { type: "module" }))),
);

/** The page's one type checker, with the declarations of this Zod version loaded. */
export const typeChecker: (version: string) => Promise<Remote<TypeWorkspace>> = remember((version: string) =>
  track("TypeScript", async () => {
    const workspace = await startWorker();
    await workspace.load(version);
    return workspace;
  }),
);
