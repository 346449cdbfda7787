import type { JsonSchemaTarget } from "../../snippet/snippet";
import { isStackOverflow } from "../../text/overflow";
import { messageOf } from "../../text/words";
import { resolveLazy, type Schema } from "../../zod/adapter";
import type { Subject } from "../../zod/recognise";
import { schemaParts } from "../../zod/schema-parts";
import { toJsonText } from "../values/containers";
import type { JsonSchemaReport } from "../verdict/replies";
import { exportNotes, type Side } from "./export-notes";

export type JsonSchemaOptions = { target?: JsonSchemaTarget; io?: Side };

const MAX_LAZY_CALLS = 200;

const ENDLESS_NOTE =
  "In your own code this export never ends or overflows the stack, because z.lazy builds a new copy at each level. " +
  "Here each lazy function is called once. Keep its result in a constant to get the same.";

class EndlessExpansion extends Error {}

/** Runs `work` with the function of each lazy part of the schema wrapped. */
function withLazies<Result>(
  { schema, adapter }: Subject,
  wrap: (getter: () => Schema) => () => Schema,
  work: () => Result,
): Result {
  const lazies = schemaParts(schema, adapter).filter(({ view }) => view.kind === "lazy");
  const originals = new Map(
    lazies.map((part) => adapter.lazyHolder(part.schema)).map((holder) => [holder, holder.getter]),
  );
  for (const [holder, getter] of originals) holder.getter = wrap(getter);
  try {
    return work();
  } finally {
    for (const [holder, getter] of originals) holder.getter = getter;
  }
}

/** Left alone, an endless expansion can run for many seconds before the stack overflows. */
function limited(getter: () => Schema): () => Schema {
  let calls = 0;
  return () => {
    if (++calls > MAX_LAZY_CALLS) throw new EndlessExpansion();
    return getter();
  };
}

/** `defineAgain` gives an untouched copy of the schema, since a failed export leaves its lazy parts expanded. */
export async function exportJsonSchema(
  subject: Subject,
  { target: wanted, io = "input" }: JsonSchemaOptions,
  defineAgain: () => Promise<Subject>,
): Promise<JsonSchemaReport> {
  const { targets } = subject.adapter;
  const target = targets.find((known) => known === wanted) ?? (targets[0] as JsonSchemaTarget);
  const write = (from: Subject, ...notes: string[]): JsonSchemaReport => {
    const { json, call } = from.adapter.toJsonSchema(from.schema, target, io);
    return {
      ...{ text: toJsonText(json), call, target, targets },
      notes: [...notes.map((text) => ({ path: "(root)", text })), ...exportNotes(from, io)],
    };
  };
  try {
    try {
      return withLazies(subject, limited, () => write(subject));
    } catch (error) {
      if (!(error instanceof EndlessExpansion || isStackOverflow(error))) throw error;
    }
    const fresh = await defineAgain();
    return withLazies(
      fresh,
      (getter) => () => resolveLazy(getter),
      () => write(fresh, ENDLESS_NOTE),
    );
  } catch (error) {
    return { text: "", notes: [{ path: "(root)", text: `The export failed: ${messageOf(error)}` }], target, targets };
  }
}
