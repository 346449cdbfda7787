import type { Compiler } from "../compile/program";
import type { SandboxHost } from "../sandbox/start-thread";

/** What the engine needs from the browser or from Node. */
export type EngineHost = SandboxHost & {
  compiler: Compiler;
  /** The text of a file that the build generated. */
  readGenerated(name: string): Promise<string>;
};
