import { type JsonSchema, type JsonSchemaObject, type Options, parseSchema } from "json-schema-to-zod";
import { lostConstraints } from "./json-schema-losses";

function constantName(reference: string, taken: Iterable<string>): string {
  const words = (reference.split("/").at(-1) ?? "").split(/[^A-Za-z\d]+/);
  const base = words
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("")
    .replace(/^(?=\d|$)/, "Part");
  const count = [...taken].filter((name) => name.replace(/_\d+$/, "") === base).length;
  return count > 0 ? `${base}_${count + 1}` : base;
}

function resolve(root: unknown, reference: string): JsonSchema {
  const keys = reference
    .split("/")
    .slice(1)
    .map((key) => decodeURIComponent(key).replaceAll("~1", "/").replaceAll("~0", "~"));
  const target = keys.reduce((node, key) => (node as Record<string, unknown> | undefined)?.[key], root);
  if (!reference.startsWith("#/") || target === undefined)
    throw new Error(`The reference ${reference} does not point into this document.`);
  return target as JsonSchema;
}

/** Zod code for a JSON Schema, and what it leaves out. The library ignores `$ref`, so each target becomes a constant of its own. */
export function codeFromJsonSchema(text: string, major: 3 | 4): { code: string; lost: string[] } {
  let root: JsonSchemaObject;
  try {
    root = JSON.parse(text);
  } catch {
    throw new Error("The input is not JSON, so it cannot be a JSON Schema.");
  }
  if (
    !["type", "properties", "$ref", "anyOf", "oneOf", "allOf", "enum", "const"].some(
      (keyword) => root?.[keyword] !== undefined,
    )
  ) {
    throw new Error('The input does not look like a JSON Schema: it has no "type", "properties" or "$ref".');
  }
  const names = new Map([["#", "Schema"]]);
  const parserOverride = ({ $ref }: JsonSchemaObject): string | undefined => {
    if (typeof $ref !== "string") return undefined;
    if (!names.has($ref)) names.set($ref, constantName($ref, names.values()));
    return `z.lazy(() => ${names.get($ref)})`;
  };
  const convert = (schema: JsonSchema, override: Options["parserOverride"] = parserOverride): string =>
    parseSchema(schema, { path: [], seen: new Map(), parserOverride: override, zodVersion: major });
  const constants: string[] = [];
  const lost = new Map<string, string[]>();
  for (const [reference, name] of names) {
    const code = convert(reference === "#" ? root : resolve(root, reference), (schema, { path }) => {
      // A list of types is visited again for each type, where the others' keywords are rightly unused.
      const place = [reference, ...path].join("/");
      if (!lost.has(place)) lost.set(place, lostConstraints(schema, convert));
      return parserOverride(schema);
    });
    constants.unshift(`const ${name} = ${code};`);
  }
  return {
    code: constants.join("\n\n"),
    lost: [...lost].flatMap(([place, keywords]) => keywords.map((keyword) => `${keyword} at ${place}`)),
  };
}
