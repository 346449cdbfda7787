import { type SchemaDraft, type ValidationResult, Validator } from "@cfworker/json-schema";
import type { JsonSchemaTarget } from "../../snippet/snippet";
import { messageOf } from "../../text/words";
import type { Parsed } from "../../zod/adapter";
import { isJson } from "../values/containers";
import type { JsonSchemaReport } from "../verdict/replies";

/** OpenAPI 3.0 is a dialect of its own, which a JSON Schema validator would misjudge. */
const DRAFTS: Partial<Record<JsonSchemaTarget, SchemaDraft>> = {
  "draft-2020-12": "2020-12",
  "draft-2019-09": "2019-09",
  "draft-07": "7",
  "draft-04": "4",
};

let last: { key: string; validator: Validator } | undefined;

/** Building one costs more than the parse, and most edits leave the export as it was. */
function validatorFor(text: string, draft: SchemaDraft): Validator {
  if (last?.key !== draft + text) last = { key: draft + text, validator: new Validator(JSON.parse(text), draft) };
  return last.validator;
}

/** Says how a real validator's verdict on the exported schema differs from Zod's, if it does. */
export function crossCheck(
  exported: JsonSchemaReport,
  io: "input" | "output",
  input: unknown,
  parsed: Parsed,
): string | undefined {
  const draft = DRAFTS[exported.target];
  const value = io === "input" ? input : parsed.ok ? parsed.value : undefined;
  if (!draft || !exported.text || !isJson(value)) return undefined;
  let result: ValidationResult;
  try {
    result = validatorFor(exported.text, draft).validate(value);
  } catch (error) {
    return `A validator cannot use this JSON Schema: ${messageOf(error)}`;
  }
  const { valid, errors } = result;
  if (valid === parsed.ok) return undefined;
  if (valid) return "Zod rejects this input, but a validator using this JSON Schema accepts it.";
  // Below a union each branch has its own complaint, and most are beside the point.
  const cause =
    errors.find(({ keyword }) => keyword === "anyOf" || keyword === "oneOf") ??
    errors.findLast(({ keyword }) => keyword !== "false") ??
    errors[0];
  const verb = io === "input" ? "accepts this input" : "returns this output";
  return `Zod ${verb}, but a validator using this JSON Schema rejects it at ${cause?.instanceLocation}: ${cause?.error}`;
}
