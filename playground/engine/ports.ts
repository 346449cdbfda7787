import type { Program } from "../compile/program";
import { builtInName, PORTED_MODULES } from "../source/node-built-ins";
import type { EngineHost } from "./host";

export function mentionsBuffer(text: string): boolean {
  return /\bBuffer\b/.test(text);
}

/** The ports of Node's modules that a program may use. Each is a download of its own. */
export async function portsFor(
  host: EngineHost,
  program: Program,
  inputUsesBuffer: boolean,
): Promise<Program["ports"]> {
  const { modules, provided = {} } = program;
  const named = new Set(
    modules.flatMap(({ targets }) =>
      targets.map(([specifier]) => builtInName(specifier).replace(/^path\/posix$/, "path")),
    ),
  );
  const usesBuffer = [...modules, ...Object.values(provided)].some(({ code }) => mentionsBuffer(code));
  if (inputUsesBuffer || usesBuffer || named.has("crypto")) named.add("buffer");
  const ports = PORTED_MODULES.filter((name) => named.has(name)).map(async (name) => [
    name,
    await host.readGenerated(`node-${name}.txt`),
  ]);
  return ports.length > 0 ? Object.fromEntries(await Promise.all(ports)) : undefined;
}
