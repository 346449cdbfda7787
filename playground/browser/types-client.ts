import { type Remote, wrap } from "comlink";
import { remember } from "../text/remember";
import type { Code, TypeWorkspace } from "../types/workspace";
import { isBundled } from "../zod/versions";
import { track } from "./downloads";
import { engine } from "./engine-client";
import { whenStarted } from "./when-started";

const startWorker = remember<void, Remote<TypeWorkspace>>(async () =>
  wrap<TypeWorkspace>(await whenStarted(new Worker(new URL("./types.worker.ts", import.meta.url), { type: "module" }))),
);

const checkerFor = remember((key: string) =>
  track("TypeScript", async () => {
    const [version, packages]: [string, Code["packages"]] = JSON.parse(key);
    const workspace = await startWorker();
    // The engine has these already, since it has run the code.
    if (!isBundled(version)) await workspace.addZod(await (await engine()).zodTypes(version));
    if (packages) await workspace.addPackages(packages, await (await engine()).packageTypes(packages));
    await workspace.load(version);
    return workspace;
  }),
);

/** The page's one type checker, with the declarations of this Zod and these packages loaded. */
export function typeChecker({ version, packages }: Omit<Code, "files">): Promise<Remote<TypeWorkspace>> {
  return checkerFor(JSON.stringify([version, packages]));
}
