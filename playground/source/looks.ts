import type { Node } from "@babel/types";
import { chainOf, keyName, rootName, unwrap } from "./ast";
import { isPackageName } from "./resolve";

/** Judges from the text alone whether an expression is a schema. Running it has the last word. */
export type Looks = {
  /** Local names for Zod, with the export each stands for: "" for the whole library. */
  zodNames: Map<string, string>;
  /** Top-level names that look like schemas. */
  schemaNames: Set<string>;
  /** Names imported from other modules, whose values are unknown here, with the module of each. */
  importedNames: Map<string, string>;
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

const FIELD_METHODS =
  /^(optional|nullable|nullish|describe|default|prefault|array|meta|transform|pipe|or|shape|min|max)$/;

/**
 * An object that may be a shape, though only running it can tell, as with `{ city: City.nullable() }`. `isExpected`: it
 * stands where nothing but a shape would.
 */
export function mayBeShape(expression: Node, looks: Looks, isExpected = false): boolean {
  const node = unwrap(expression);
  if (node.type !== "ObjectExpression" || node.properties.length === 0) return false;
  const values = node.properties.map((item) =>
    item.type === "SpreadElement" ? item.argument : item.type === "ObjectProperty" ? item.value : item,
  );
  const isField = (value: Node): boolean =>
    looksLikeSchema(value, looks) ||
    (looks.importedNames.has(rootName(value) ?? "") && chainOf(value).members.some((name) => FIELD_METHODS.test(name)));
  const isPossible = (value: Node): boolean =>
    rootName(value) !== undefined || unwrap(value).type === "ConditionalExpression";
  const isList = node.properties.every((item) => item.type === "ObjectProperty" && item.shorthand);
  return values.every(isPossible) && (isExpected || (!isList && values.some(isField)));
}

/** Whether the code around a value takes it as the schema of an input, as `.input(…)` and `inputSchema:` do. */
export function isInputPosition(node: Node, ancestors: readonly Node[]): boolean {
  const parent = ancestors.at(-1);
  if (parent?.type === "ObjectProperty")
    return parent.value === node && /^(input|args|params)Schema$/.test(keyName(parent.key) ?? "");
  if (parent?.type !== "CallExpression" || parent.callee === node) return false;
  const isLast = parent.arguments.at(-1) === node;
  return unwrap(node).type === "ObjectExpression"
    ? /^(tool|prompt)$/.test(calleeName(parent)) && parent.callee.type === "MemberExpression" && !isLast
    : isLast && /^(input|inputSchema|zodResolver|zValidator|toTypedSchema)$/.test(calleeName(parent));
}

/** Whether the schema has parts, unlike a lone `z.string()`. */
export function looksCompound(expression: Node): boolean {
  return (
    unwrap(expression).type === "ObjectExpression" ||
    chainOf(expression).members.some((member) => CONTAINERS.has(member))
  );
}

const OPTION_KEY =
  /^[A-Z][a-z]|[sS]chemas?$|^(input|output|body|params|query|querystring|headers|request|responses?|parameters|extend|validateSearch|\d{3})$/;

/** `{ schema: … }` and `{ User: … }` hold schemas, where `{ town: … }` may describe an object. */
export function hasOptionKeys(expression: Node): boolean {
  const node = unwrap(expression);
  const isOption = (property: Node): boolean =>
    property.type === "ObjectProperty" && OPTION_KEY.test(keyName(property.key) ?? "");
  return node.type === "ObjectExpression" && node.properties.every(isOption);
}

/** Whether the code around an object of schemas takes it as the fields of one object, as MCP's `server.tool` does. */
export function isUsedAsShape(node: Node, ancestors: readonly Node[]): boolean {
  const parent = ancestors.findLast(({ type }) => !type.startsWith("TS"));
  if (parent?.type === "CallExpression") return /^(tool|prompt|object|extend|safeExtend)$/.test(calleeName(parent));
  if (parent?.type !== "ObjectProperty") return parent?.type === "ExpressionStatement" && !hasOptionKeys(node);
  const key = keyName(parent.key) ?? "";
  const isEnvironment = /^(server|client|shared)$/.test(key);
  return isEnvironment || (/^((input|output|args|params)Schema|schema|args)$/.test(key) && !hasOptionKeys(node));
}

/** The last name before a call's brackets: `b` for `a.b()`. */
export function calleeName(call: Node): string {
  const { root, members } = chainOf(call);
  return members.at(-1) ?? keyName(root) ?? "";
}

/** Functions that take a schema to use it, and give back something else. */
const CONSUMER =
  /resolver|valid|pars|json|route|openapi|hono|mock|fixture|generate|dto|format$|regist|adapter|error|middleware|plugin|compil|action|tool|query|mutation|input|output|^use|^define|env|form$/i;

/** Whether a call takes schemas or their fields as arguments, and so may give back a schema built from them. */
export function wrapsSchemas(expression: Node, looks: Looks): boolean {
  const call = unwrap(expression);
  if (call.type !== "CallExpression" || CONSUMER.test(calleeName(call))) return false;
  const isFields = (node: Node): boolean =>
    node.type === "ObjectExpression" &&
    !node.properties.some((item) => item.type === "ObjectProperty" && OPTION_KEY.test(keyName(item.key) ?? "")) &&
    node.properties.some(
      (item) =>
        item.type === "ObjectProperty" && (looksLikeSchema(item.value, looks) || wrapsSchemas(item.value, looks)),
    );
  const { callee } = call;
  return (
    call.arguments.some((item) => looksLikeSchema(item, looks) || isFields(item)) ||
    (callee.type === "MemberExpression" && wrapsSchemas(callee.object, looks))
  );
}

/** Whether a call goes to a package that builds schemas, such as `zfd.formData(…)` or `createSelectSchema(…)`. */
export function callsSchemaPackage(expression: Node, looks: Looks): boolean {
  const { root, members, called } = chainOf(expression);
  const name = keyName(root) ?? "";
  const specifier = looks.importedNames.get(name) ?? "";
  const isFromAddOn = isPackageName(specifier) && /^(@[^/]+\/)?[^/]*zod|^drizzle-orm\/zod/.test(specifier);
  return called && isFromAddOn && ![name, ...members].some((word) => CONSUMER.test(word) || NOT_SCHEMAS.has(word));
}
