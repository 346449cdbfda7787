import type { TypeProblem } from "../../playground/types/pack";
import type { Code } from "../../playground/types/workspace";
import { nodeTypes } from "../node/types";

// A new type checker needs a tenth of a second to work out Zod's own types, and then little for each file.
// So examples that are waiting at the same time are checked as the files of one program.

/** Larger batches would save little more, and would hold back the count of finished examples. */
const BATCH_SIZE = 100;

/** `problems` is set once the check has begun, after which no file may join. */
type Batch = { files: Code["files"]; problems?: Promise<TypeProblem[]> };

const latestBatches = new Map<string, Batch>();

/** Whether the code can neither change how another file is checked, nor import one. */
function keepsToItself({ files: [file, ...others] }: Code): boolean {
  return others.length === 0 && !/\bdeclare\s+(module|global)\b|^\s*@|["']\.\.?\//m.test(file?.text ?? "");
}

function openBatch(version: string): Batch {
  const latest = latestBatches.get(version);
  const batch = latest && !latest.problems && latest.files.length < BATCH_SIZE ? latest : { files: [] };
  latestBatches.set(version, batch);
  return batch;
}

/** Puts the code in a batch. Returns a function that gives its type errors, and that checks the batch if no other has. */
export function queueTypeCheck(code: Code): () => Promise<TypeProblem[]> {
  const checkAlone = (): Promise<TypeProblem[]> => nodeTypes.problems(code);
  if (!keepsToItself(code)) return checkAlone;
  const batch = openBatch(code.version);
  const name = `example-${batch.files.length}.ts`;
  batch.files.push({ name, text: code.files[0]?.text ?? "" });
  return async () => {
    batch.problems ??= nodeTypes.problems({ version: code.version, files: batch.files });
    // The errors that an author sees are those that the playground would show.
    return (await batch.problems).some(({ file }) => file === name) ? checkAlone() : [];
  };
}
