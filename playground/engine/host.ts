import type { Compiler } from "../compile/program";
import type { PackageSupply } from "../packages/package-supply";
import type { SandboxHost } from "../sandbox/start-thread";

/** What the engine needs from the browser or from Node. */
export type EngineHost = SandboxHost & {
  compiler: Compiler;
  /** The text of a file that the build generated. */
  readGenerated(name: string): Promise<string>;
  /** Called only for a snippet that has packages, or a Zod that is not bundled. */
  packages?(): Promise<PackageSupply>;
  /** The snippet was collected from a project on disk, whose packages need no pins and whose limit on files is higher. */
  isProject?: boolean;
};
