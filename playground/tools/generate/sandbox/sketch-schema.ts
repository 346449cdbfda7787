import { isObject } from "../../../report/values/containers";
import { isIdentifier } from "../../../text/path";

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

type Sketcher = {
  major: number;
  /** Runs the code on the Zod under test. */
  accepts(code: string, value: unknown): boolean;
  /** The objects being described, so that a cycle ends. */
  open: unknown[];
};

function kindOf(value: unknown): string {
  if (value === null) return "null";
  if (Number.isNaN(value)) return "nan";
  if (value === Infinity || value === -Infinity) return String(value);
  if (Array.isArray(value)) return "array";
  const known = [Date, Map, Set, File, Blob, Promise, RegExp, URL, Uint8Array, ArrayBuffer, Function].find(
    (type) => value instanceof type,
  );
  return known?.name ?? typeof value;
}

function sketchObjects(objects: Record<string, unknown>[], outer: Sketcher, indent: string): string {
  const sketcher = { ...outer, open: [...outer.open, objects[0]] };
  const fields = [...new Set(objects.flatMap(Object.keys))].map((key) => {
    // Zod reads inherited properties too, so an object without its own `constructor` still has one.
    const values = objects.map((item) => item[key]);
    const name = key === "__proto__" ? '["__proto__"]' : isIdentifier(key) ? key : JSON.stringify(key);
    return `${indent}  ${name}: ${sketch(values, sketcher, `${indent}  `)},\n`;
  });
  return fields.length > 0 ? `z.object({\n${fields.join("")}${indent}})` : "z.object({})";
}

function sketchString(texts: unknown[], { major, accepts }: Sketcher): string {
  const format = STRING_FORMATS.find(([pattern]) => texts.every((text) => pattern.test(text as string)));
  const code = format?.[major === 3 ? 1 : 2];
  return code && texts.every((text) => accepts(code, text)) ? code : "z.string()";
}

function sketchKind(kind: string, values: unknown[], sketcher: Sketcher, indent: string): string {
  if (values.some((value) => sketcher.open.includes(value))) return "z.unknown()";
  const of = (list: (value: Map<unknown, unknown>) => Iterable<unknown>): string =>
    sketch(
      values.flatMap((value) => [...list(value as Map<unknown, unknown>)]),
      { ...sketcher, open: [...sketcher.open, values[0]] },
      indent,
    );
  switch (kind) {
    case "string":
      return sketchString(values, sketcher);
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

    case "object":
      return sketchObjects(values.filter(isObject), sketcher, indent);
    default:
      return /^[A-Z]/.test(kind) ? `z.instanceof(${kind})` : `z.${kind}()`;
  }
}

function sketch(values: unknown[], sketcher: Sketcher, indent: string): string {
  const kinds = new Set(values.map(kindOf));
  const suffix = `${kinds.delete("null") ? ".nullable()" : ""}${kinds.delete("undefined") ? ".optional()" : ""}`;
  const options = [...kinds].map((kind) =>
    sketchKind(
      kind,
      values.filter((value) => kindOf(value) === kind),
      sketcher,
      indent,
    ),
  );
  // A null or an empty list says nothing of what else may come.
  if (options.length === 0) return `z.unknown()${suffix.includes("optional") ? ".optional()" : ""}`;
  const code = `${options.length === 1 ? options[0] : `z.union([${options.join(", ")}])`}${suffix}`;
  return values.every((value) => sketcher.accepts(code, value)) ? code : "z.unknown()";
}

/** Zod code that accepts the value. Each part is run on its part of the value, and left open if it rejects that. */
export function sketchSchema(value: unknown, z: Record<string, unknown>, major: number): string {
  const built = new Map<string, { safeParse(value: unknown): { success: boolean } }>();
  const accepts = (code: string, item: unknown): boolean => {
    try {
      const schema = built.get(code) ?? new Function("z", `return ${code}`)(z);
      built.set(code, schema);
      return schema.safeParse(item).success;
    } catch {
      return false;
    }
  };
  return sketch([value], { major, accepts, open: [] }, "");
}
