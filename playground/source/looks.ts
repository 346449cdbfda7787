import type { Node } from "@babel/types";
import { chainOf, keyName, unwrap } from "./ast";

/** Judges from the text alone whether an expression is a schema. Running it has the last word. */
export type Looks = {
  /** Local names for Zod, with the export each stands for: "" for the whole library. */
  zodNames: Map<string, string>;
  /** Top-level names that look like schemas. */
  schemaNames: Set<string>;
  /** Names imported from other modules, whose values are unknown here. */
  importedNames: Set<string>;
};

const words = (list: string): Set<string> => new Set(list.split(" "));

const NOT_SCHEMAS = words(
  "parse safeParse parseAsync safeParseAsync spa decode encode decodeAsync encodeAsync safeDecode safeEncode " +
    "safeDecodeAsync safeEncodeAsync validate validateAsync toJSONSchema config setErrorMap getErrorMap registry " +
    "globalRegistry locales regexes util flattenError treeifyError prettifyError formatError implement implementAsync " +
    "isOptional isNullable options enum Enum values _def def _zod description ZodError ZodIssueCode NEVER ~standard",
);
const SCHEMA_METHODS = words(
  "extend safeExtend pick omit partial passthrough strict nullish superRefine refine deepPartial",
);
const CONTAINERS = words(
  "object strictObject looseObject array tuple record union discriminatedUnion intersection lazy map set extend merge pick omit partial",
);

export function looksLikeSchema(expression: Node, looks: Looks): boolean {
  const { root, members, called } = chainOf(expression);
  if (root.type !== "Identifier") return false;
  const zodName = looks.zodNames.get(root.name);
  if (zodName !== undefined) {
    const [builder = "", ...methods] = zodName === "" ? members : [zodName, ...members];
    const builds = builder === "enum" || !NOT_SCHEMAS.has(builder);
    return called && builder !== "" && builds && !methods.some((method) => NOT_SCHEMAS.has(method));
  }
  if (members.some((member) => NOT_SCHEMAS.has(member)) || members.at(-1) === "shape") return false;
  if (looks.schemaNames.has(root.name)) return true;
  if (!looks.importedNames.has(root.name)) return false;
  return /schema$/i.test(root.name) || (called && SCHEMA_METHODS.has(members[0] ?? ""));
}

/** An object whose values are all schemas, as `z.object` takes. */
export function looksLikeShape(expression: Node, looks: Looks): boolean {
  const node = unwrap(expression);
  if (node.type !== "ObjectExpression") return false;
  const values = node.properties.flatMap((property) => (property.type === "SpreadElement" ? [] : [property]));
  const isSchema = (property: Node): boolean =>
    property.type === "ObjectProperty" && looksLikeSchema(property.value, looks);
  const isImported = (property: Node): boolean =>
    property.type === "ObjectProperty" &&
    property.value.type === "Identifier" &&
    looks.importedNames.has(property.value.name);
  // `module.exports = { A, B }` lists schemas; it does not describe an object.
  const isList = values.every((property) => property.type === "ObjectProperty" && property.shorthand);
  return !isList && values.some(isSchema) && values.every((property) => isSchema(property) || isImported(property));
}

/** Whether the schema has parts, unlike a lone `z.string()`. */
export function looksCompound(expression: Node): boolean {
  return (
    unwrap(expression).type === "ObjectExpression" ||
    chainOf(expression).members.some((member) => CONTAINERS.has(member))
  );
}

/** `{ schema: z.object(…) }` and `{ User: z.object(…) }` hold schemas rather than describe an object. */
export function looksLikeList(expression: Node): boolean {
  const node = unwrap(expression);
  const holdsSchema = (property: Node): boolean =>
    property.type === "ObjectProperty" &&
    looksCompound(property.value) &&
    /^[A-Z]|[sS]chema$|^(input|output|body|params|query|response|parameters)$/.test(keyName(property.key) ?? "");
  return node.type === "ObjectExpression" && node.properties.every(holdsSchema);
}
