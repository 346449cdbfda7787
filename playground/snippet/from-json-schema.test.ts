import { expect, test } from "vitest";
import { codeFromJsonSchema } from "./from-json-schema";

const lostFrom = (schema) => codeFromJsonSchema(JSON.stringify(schema), 4).lost;

test.each([
  [{ type: "object", properties: { a: { type: "string" } }, required: ["a", "k"] }, 'required "k" at #'],
  [{ type: "object", properties: { m: { minimum: 3 } } }, "minimum at #/properties/m"],
  [
    { type: "object", properties: { a: { type: "string" } }, dependentRequired: { a: ["b"] } },
    "dependentRequired at #",
  ],
  [{ $ref: "#/$defs/a", $defs: { a: { type: "array", contains: { const: 1 } } } }, "contains at #/$defs/a"],
])("names what it cannot convert in %j", (schema, lost) => expect(lostFrom(schema)).toEqual([lost]));

test("reports nothing when every constraint is kept or allows everything", () => {
  const properties = {
    name: { type: "string", minLength: 0, maxLength: 9, pattern: "^a", description: "A name" },
    mail: { type: ["string", "null"], format: "email" },
    size: { type: "integer", enum: [1, 2] },
    tags: { type: "array", items: { $ref: "#" }, minItems: 1, uniqueItems: false },
    either: { anyOf: [{ type: "number", minimum: 1 }, { const: "none" }] },
  };
  expect(lostFrom({ type: "object", properties, required: ["name"], additionalProperties: false })).toEqual([]);
});
