import { CompileError, type Compiler } from "../compile/program";
import { gatherReadings, loadOtherReaders } from "../input/read";
import { InputError, once, type Reading, type Readings } from "../input/reading";
import type { Input } from "../snippet/snippet";
import type { EngineHost } from "./host";

/** An input with all the ways in which it can be read. Which is used depends on the schema. */
export type ReadInput = Readings & { input: Input };

async function compiled(reading: Reading, compiler: Compiler): Promise<Reading | InputError> {
  const { program } = reading;
  if (program.kind !== "code" || !program.isTypeScript) return reading;
  try {
    // esbuild refuses `return` and `await` together outside a function.
    const { code } = await compiler(`return (async () => {\n${program.code}\n})();`, {
      jsx: false,
      decorators: "legacy",
    });
    return { ...reading, program: { kind: "code", code, names: program.names } };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return new InputError(`${error.message}.`);
  }
}

/** An input written in TypeScript goes through the same compiler as the schema. */
export async function readOne({ compiler }: EngineHost, input: Input): Promise<ReadInput> {
  if (input.large) return { input, readings: [], error: new InputError(input.large.refusal) };
  const { readings, error, forKeys } = await gatherReadings(input.text, input.format);
  const all = await Promise.all(readings.map((reading) => compiled(reading, compiler)));
  return {
    input,
    forKeys,
    readings: all.filter((reading): reading is Reading => !(reading instanceof InputError)),
    error: all.find((reading) => reading instanceof InputError) ?? error,
  };
}

/** Downloads the readers for text that is not JSON. A failure is reported when an input needs them. */
export const preloadReaders: () => void = once(() => void loadOtherReaders().catch(() => undefined));
