import type { Adapter, Schema, View } from "../../zod/adapter";
import type { Subject } from "../../zod/recognise";
import { type SchemaPart, schemaParts } from "../../zod/schema-parts";
import { isJson } from "../values/containers";
import type { JsonSchemaReport } from "../verdict/replies";

// Says what a JSON Schema export leaves out. A claim about the export is checked against the export.

export type Side = "input" | "output";

const MAX_NOTES = 200;
const CONSTRAINTS = ["type", "anyOf", "oneOf", "allOf", "not", "enum", "const", "$ref"];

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

function constrains(exported: unknown): boolean {
  return CONSTRAINTS.some((keyword) => Object.hasOwn(exported as object, keyword));
}

/** Whether `.meta()` on this part, or on a wrapper around it, writes its own type into the export. */
function isOverridden({ schema, path, parent }: SchemaPart, adapter: Adapter): boolean {
  return constrains(adapter.metadata(schema)) || (parent?.path === path && isOverridden(parent, adapter));
}

/** What the export puts where it cannot describe a part: nothing, what `.meta()` gave it, or a stand-in of its own. */
function substituteFor(part: SchemaPart, io: Side, adapter: Adapter): "nothing" | "metadata" | "stand-in" {
  if (isOverridden(part, adapter)) return "metadata";
  return constrains(adapter.toJsonSchema(part.schema, "draft-07", io).json) ? "stand-in" : "nothing";
}

const SUBSTITUTES = {
  nothing: "the export accepts anything here",
  metadata: "the export shows what .meta() says, which Zod does not check",
  "stand-in": "the export describes a stand-in here",
};

function pipeLoss(part: SchemaPart, pipe: NonNullable<View["pipe"]>, io: Side, adapter: Adapter): string | undefined {
  if (pipe.codec) return `A codec converts this value. Only its ${io} side is described.`;
  const [first, second] = [pipe.in, pipe.out].map((schema) => adapter.view(schema).kind);
  if (first === "transform")
    return io === "input" ? "A preprocess step runs first, so Zod may accept more than is described." : undefined;
  if (second !== "transform") return `Only the ${io === "input" ? "first" : "last"} schema of this pipe is described.`;
  if (io === "input") return "A transform is left out, with any issue it adds.";
  return `A transform can return anything, so ${isOverridden(part, adapter) ? SUBSTITUTES.metadata : "the output is left open"}.`;
}

function lossesOf(part: SchemaPart, io: Side, adapter: Adapter): (string | false | undefined)[] {
  const { view } = part;
  const foreign = NOT_IN_JSON[view.kind];
  const substitute = foreign || view.kind === "custom" ? substituteFor(part, io, adapter) : undefined;
  return [
    substitute &&
      `${foreign ? `JSON cannot hold ${foreign}` : "A custom or instanceof check cannot be expressed"}, so ${SUBSTITUTES[substitute]}.`,
    view.values?.some((value) => !isJson(value)) && "JSON cannot hold this literal.",
    view.checks.some((check) => check.kind === "format" && check.limitsUrl) &&
      "The limits on this URL's protocol and host are left out.",
    view.pipe && pipeLoss(part, view.pipe, io, adapter),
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
    io === "input" &&
      view.coerce &&
      (substitute === "nothing" || isOverridden(part, adapter)
        ? "Coercion is left out: Zod converts the value, and rejects one that does not convert."
        : "Coercion is left out, so Zod accepts more than is described."),
    io === "input" && view.kind === "catch" && "catch is left out: Zod accepts anything here and falls back.",
  ];
}

export function exportNotes({ schema, adapter }: Subject, io: Side): JsonSchemaReport["notes"] {
  const described = (pipe: NonNullable<View["pipe"]>): Schema[] => [
    io === "input" && adapter.view(pipe.in).kind !== "transform" ? pipe.in : pipe.out,
  ];
  const notes = schemaParts(schema, adapter, described).flatMap((part) =>
    lossesOf(part, io, adapter).flatMap((text) => (text ? [{ path: part.path || "(root)", text }] : [])),
  );
  const more =
    notes.length > MAX_NOTES ? [{ path: "…", text: `${notes.length - MAX_NOTES} more are not listed.` }] : [];
  return [...notes.slice(0, MAX_NOTES), ...more];
}
