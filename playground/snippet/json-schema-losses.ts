import type { JsonSchemaObject } from "json-schema-to-zod";

/** Keywords that restrict a value. The converter needs `type` for others, and has no use for it beside an enum. */
const CONSTRAINTS =
  /^(enum|const|format|pattern|multipleOf|(exclusiveM|m)(in|ax)(imum|Length|Items|Contains|Properties)|uniqueItems|contains|(prefix|additional|unevaluated)Items|items|properties|(pattern|additional|unevaluated)Properties|propertyNames|required|dependen(cies|tRequired|tSchemas)|(all|any|one)Of|not|if)$/;

function allowsEverything(keyword: string, value: unknown): boolean {
  if (keyword === "uniqueItems") return value === false;
  if (/^min(Length|Items|Properties)$/.test(keyword)) return value === 0;
  return !/^(not|const|enum|contains)$/.test(keyword) && ["true", "{}", "[]"].includes(JSON.stringify(value));
}

/** The constraints of one subschema that `convert` drops: those whose removal leaves its code the same. */
export function lostConstraints(schema: JsonSchemaObject, convert: (schema: JsonSchemaObject) => string): string[] {
  const code = convert(schema);
  const lost = Object.keys(schema).filter(
    (keyword) =>
      CONSTRAINTS.test(keyword) &&
      !allowsEverything(keyword, schema[keyword]) &&
      convert(Object.fromEntries(Object.entries(schema).filter(([other]) => other !== keyword))) === code,
  );
  const required = Array.isArray(schema.required) && !lost.includes("required") ? schema.required : [];
  const undeclared = required.filter((key) => !Object.hasOwn(schema.properties ?? {}, key));
  return [...lost, ...undeclared.map((key) => `required ${JSON.stringify(key)}`)];
}
