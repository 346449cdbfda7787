import { isIdentifier } from "../../text/path";
import { isObject } from "../values/containers";

/** A pattern, and the schema for it in Zod 3 and in Zod 4. */
const STRING_FORMATS: [RegExp, string, string][] = [
  [
    /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])T([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?Z$/,
    "z.string().datetime()",
    "z.iso.datetime()",
  ],
  [/^[\da-f]{8}-[\da-f]{4}-[1-5][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/i, "z.string().uuid()", "z.uuid()"],
  [/^\w+([.+-]\w+)*@([a-z\d]+([-][a-z\d]+)*\.)+[a-z]{2,}$/i, "z.string().email()", "z.email()"],
  [/^https?:\/\/[a-z][a-z\d.-]*\.[a-z]{2,}(\/\S*)?$/i, "z.string().url()", "z.url()"],
];

function kindOf(value: unknown): string {
  if (value === null) return "null";
  if (Number.isNaN(value)) return "nan";
  if (value === Infinity || value === -Infinity) return String(value);
  if (Array.isArray(value)) return "array";
  const known = [Date, Map, Set, File].find((type) => value instanceof type);
  return known?.name ?? typeof value;
}

function sketchObjects(objects: Record<string, unknown>[], major: number, indent: string): string {
  const fields = [...new Set(objects.flatMap(Object.keys))].map((key) => {
    const values = objects.map((item) => (Object.hasOwn(item, key) ? item[key] : undefined));
    const name = key === "__proto__" ? '["__proto__"]' : isIdentifier(key) ? key : JSON.stringify(key);
    return `${indent}  ${name}: ${sketch(values, major, `${indent}  `)},\n`;
  });
  return fields.length > 0 ? `z.object({\n${fields.join("")}${indent}})` : "z.object({})";
}

function sketchKind(kind: string, values: unknown[], major: number, indent: string): string {
  const of = (list: (value: Map<unknown, unknown>) => Iterable<unknown>): string =>
    sketch(
      values.flatMap((value) => [...list(value as Map<unknown, unknown>)]),
      major,
      indent,
    );
  switch (kind) {
    case "string":
      return (
        STRING_FORMATS.find(([pattern]) => values.every((text) => pattern.test(text as string)))?.[
          major === 3 ? 1 : 2
        ] ?? "z.string()"
      );
    case "array":
    case "Set":
      return `z.${kind.toLowerCase()}(${of((list) => list.values())})`;
    case "Map":
      return `z.map(${of((map) => map.keys())}, ${of((map) => map.values())})`;
    case "Infinity":
    case "-Infinity":
      return `z.literal(${kind})`;
    case "Date":
      return values.some((date) => Number.isNaN(Number(date))) ? "z.instanceof(Date)" : "z.date()";
    case "File":
      return "z.instanceof(File)";
    case "object":
      return sketchObjects(values.filter(isObject), major, indent);
    default:
      return `z.${kind.toLowerCase()}()`;
  }
}

/** Zod code that accepts all of the values. */
export function sketch(values: unknown[], major: number, indent = ""): string {
  const kinds = new Set(values.map(kindOf));
  const suffix = `${kinds.delete("null") ? ".nullable()" : ""}${kinds.delete("undefined") ? ".optional()" : ""}`;
  const options = [...kinds].map((kind) =>
    sketchKind(
      kind,
      values.filter((value) => kindOf(value) === kind),
      major,
      indent,
    ),
  );
  // A null or an empty list says nothing of what else may come.
  if (options.length === 0) return `z.unknown()${suffix.includes("optional") ? ".optional()" : ""}`;
  return `${options.length === 1 ? options[0] : `z.union([${options.join(", ")}])`}${suffix}`;
}
