import { type Code, DEFAULT_VERSION, type InferredTypes, type TypeProblem } from "../../playground/engine";
import { createNodeTypes, nodeTypes } from "../../playground/node/types";

// A new type checker needs a fifth of a second to work out Zod's own types, and then little for each file.
// So the examples that are waiting at the same time are checked in one program for each version of Zod.

type Files = Code["files"];

/** `problems` is set once the check has begun, after which no example may join. */
type Batch = { members: Files[]; problems?: Promise<TypeProblem[][]> };

export type ExampleTypes = {
  problems(): Promise<TypeProblem[]>;
  infer(schema: string): Promise<InferredTypes | undefined>;
};

/** A workspace keeps only its last program. This one is for the largest, which is asked for types long after its check. */
const defaultTypes = createNodeTypes();
const latestBatches = new Map<string, Batch>();

/** Global declarations reach every file of a program, and a program has only one kind of decorator. */
function affectsOthers(files: Files): boolean {
  return files.some(({ text }) => /\bdeclare\s+(module|global)\b|^\s*@/m.test(text));
}

function openBatch(version: string): Batch {
  const latest = latestBatches.get(version);
  const batch = latest && !latest.problems ? latest : { members: [] };
  latestBatches.set(version, batch);
  return batch;
}

/** Puts the code in a batch. The first question about any of its examples checks them all. */
export function queueTypeCheck({ files, version }: Code): ExampleTypes {
  const isAlone = affectsOthers(files);
  const batch: Batch = isAlone ? { members: [] } : openBatch(version);
  const types = version === DEFAULT_VERSION && !isAlone ? defaultTypes : nodeTypes;
  const index = batch.members.push(files) - 1;
  const codeOf = (member: Files): Code => ({ files: member, version, batch: batch.members });
  const problems = async (): Promise<TypeProblem[]> => {
    batch.problems ??= Promise.all(batch.members.map((member) => types.problems(codeOf(member))));
    return (await batch.problems)[index] ?? [];
  };
  return { problems, infer: (schema) => problems().then(() => types.infer(codeOf(files), schema)) };
}
