import type { JsonSchemaTarget } from "../../snippet/snippet";
import { isStackOverflow } from "../../text/overflow";
import { messageOf } from "../../text/words";
import { type Adapter, resolveLazy, type Schema, type View } from "../../zod/adapter";
import type { Subject } from "../../zod/recognise";
import { schemaParts } from "../../zod/schema-parts";
import { isJson, toJsonText } from "../values/containers";
import type { JsonSchemaReport } from "../verdict/replies";

type Side = "input" | "output";
export type JsonSchemaOptions = { target?: JsonSchemaTarget; io?: Side };

const MAX_NOTES = 200;
const MAX_LAZY_CALLS = 200;

const ENDLESS_NOTE =
  "In your own code this export never ends or overflows the stack, because z.lazy builds a new copy at each level. " +
  "Here each lazy function is called once. Keep its result in a constant to get the same.";

const NOT_IN_JSON: Record<string, string> = {
  date: "a Date",
  bigint: "a bigint",
  map: "a Map",
  set: "a Set",
  symbol: "a symbol",
  undefined: "undefined",
  void: "undefined",
  nan: "NaN",
  function: "a function",
  promise: "a promise",
  file: "a File",
};

function pipeLoss(pipe: NonNullable<View["pipe"]>, io: Side, adapter: Adapter): string | undefined {
  if (pipe.codec) return `A codec converts this value. Only its ${io} side is described.`;
  const [first, second] = [pipe.in, pipe.out].map((schema) => adapter.view(schema).kind);
  if (first === "transform")
    return io === "input" ? "A preprocess step runs first, so Zod may accept more than is described." : undefined;
  if (second === "transform") {
    return io === "input"
      ? "A transform is left out, with any issue it adds."
      : "A transform can return anything, so the output is left open.";
  }
  return `Only the ${io === "input" ? "first" : "last"} schema of this pipe is described.`;
}

function lossesOf(view: View, io: Side, adapter: Adapter): (string | false | undefined)[] {
  const foreign = NOT_IN_JSON[view.kind];
  const standIn = adapter.major === 3 || view.kind === "file" || view.kind === "promise";
  return [
    foreign &&
      `JSON cannot hold ${foreign}, so the export ${standIn ? "describes a stand-in" : "accepts anything"} here.`,
    view.kind === "custom" && "A custom or instanceof check cannot be expressed, so the export accepts anything here.",
    view.values?.some((value) => !isJson(value)) && "JSON cannot hold this literal.",
    view.checks.some((check) => check.kind === "format" && check.limitsUrl) &&
      "The limits on this URL's protocol and host are left out.",
    view.pipe && pipeLoss(view.pipe, io, adapter),
    ...view.checks.map((check) => check.kind === "refine" && "A refinement is left out: JSON Schema cannot run code."),
    ...view.checks.map(
      (check) =>
        check.kind === "format" &&
        /[ims]/.test(check.pattern?.flags ?? "") &&
        check.format === "regex" &&
        "The flags of this regular expression are left out.",
    ),
    io === "input" &&
      view.checks.some((check) => check.kind === "overwrite") &&
      "A check that rewrites the value, such as trim, is left out.",
    io === "input" && view.coerce && "Coercion is left out, so Zod accepts more than is described.",
    io === "input" && view.kind === "catch" && "catch is left out: Zod accepts anything here and falls back.",
  ];
}

function notesFor({ schema, adapter }: Subject, io: Side): JsonSchemaReport["notes"] {
  const described = (pipe: NonNullable<View["pipe"]>): Schema[] => [
    io === "input" && adapter.view(pipe.in).kind !== "transform" ? pipe.in : pipe.out,
  ];
  const notes = schemaParts(schema, adapter, described).flatMap(({ view, path }) =>
    lossesOf(view, io, adapter).flatMap((text) => (text ? [{ path: path || "(root)", text }] : [])),
  );
  const more =
    notes.length > MAX_NOTES ? [{ path: "…", text: `${notes.length - MAX_NOTES} more are not listed.` }] : [];
  return [...notes.slice(0, MAX_NOTES), ...more];
}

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
  const write = (from: Subject, ...notes: string[]): JsonSchemaReport => ({
    text: toJsonText(from.adapter.toJsonSchema(from.schema, target, io)),
    notes: [...notes.map((text) => ({ path: "(root)", text })), ...notesFor(from, io)],
    target,
    targets,
  });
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
