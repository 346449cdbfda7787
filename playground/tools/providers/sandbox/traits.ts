import type { Adapter, Schema, View } from "../../../zod/adapter";
import type { SchemaPart } from "../../../zod/schema-parts";

// What the vendors' converters look for in a Zod schema itself, before there is any JSON Schema.

export const TRAITS = [
  "notJson",
  "open",
  "tagged",
  "refined",
  "rewritesText",
  "twoPatterns",
  "overlapping",
  "unbounded",
  "optionalKey",
] as const;
export type Trait = (typeof TRAITS)[number];

const NOT_JSON = /^(date|bigint|symbol|undefined|void|map|set|nan|function|custom|transform)$/;
const PATTERNS = /^(regex|cuid2?|starts_with|ends_with|includes|emoji|ulid|nanoid)$/;
const MAX_DEPTH = 12;

type Viewer = (schema: Schema) => View;

/** A JSON type with the only values that it allows, if it is that narrow, and likewise for an object's keys. */
type Domain = { type: string; values?: unknown[]; tags?: Map<string, unknown[]> };

function domainsOf(schema: Schema, view: Viewer, depth = 0): Domain[] {
  const { kind, values, options, inner, shape } = view(schema);
  const next = (part: Schema): Domain[] => (depth < MAX_DEPTH ? domainsOf(part, view, depth + 1) : [{ type: "any" }]);
  if (values) return values.map((value) => ({ type: value === null ? "null" : typeof value, values: [value] }));
  if (options) return options.flatMap(next);
  if (inner) return [...next(inner), ...(kind === "nullable" ? [{ type: "null" }] : [])];
  const tags = Object.entries(shape ?? {}).flatMap(([key, field]): [string, unknown[]][] => {
    const own = view(field).values;
    return own ? [[key, own]] : [];
  });
  return [{ type: /^(string|number|boolean|null|array|object)$/.test(kind) ? kind : "any", tags: new Map(tags) }];
}

function overlap(a: Domain, b: Domain): boolean {
  const shareOne = (first?: unknown[], second?: unknown[]): boolean =>
    !first || !second || first.some((value) => second.includes(value));
  if (a.type === "any" || b.type === "any") return true;
  return (
    a.type === b.type &&
    shareOne(a.values, b.values) &&
    [...(a.tags ?? [])].every(([key, values]) => shareOne(values, b.tags?.get(key)))
  );
}

/** Whether one JSON value could fit two of the branches. */
function hasOverlap(options: Schema[], view: Viewer): boolean {
  const domains = options.map((option) => domainsOf(option, view));
  return domains.some((own, index) =>
    domains.slice(index + 1).some((other) => own.some((a) => other.some((b) => overlap(a, b)))),
  );
}

/** Whether all that the schema gives is sure to be JSON, which a number without bounds is not: it may be Infinity. */
function isSurelyJson(schema: Schema, view: Viewer, depth = 0): boolean {
  const { kind, checks, inner, element, options = [], shape = {}, unknownKeys } = view(schema);
  const has = (wanted: string): boolean => checks.some((check) => check.kind === wanted);
  if (kind === "number") return has("int") || has("other") || (has("min") && has("max"));
  if (/^(optional|any|unknown)$/.test(kind) || unknownKeys === "keep") return false;
  return (
    depth > MAX_DEPTH ||
    [inner, element, ...options, ...Object.values(shape)].every((part) => !part || isSurelyJson(part, view, depth + 1))
  );
}

export function traitsOf({ schema, view: own, parent, path }: SchemaPart, adapter: Adapter): Trait[] {
  const { kind, checks, values = [], options = [], inner, coerce } = own;
  const view: Viewer = (part) => adapter.view(part);
  const accepts = (value: unknown): boolean => {
    try {
      return (adapter.parse(schema, value, { async: false }) as { ok: boolean }).ok;
    } catch {
      return false;
    }
  };
  const isZod3 = adapter.major === 3;
  const isKey = parent?.view.shape !== undefined && parent.path !== path && parent.view.element !== schema;
  const found: Record<Trait, boolean | undefined> = {
    notJson: NOT_JSON.test(kind) || values.some((value) => value === undefined || typeof value === "bigint"),
    open: own.unknownKeys === "keep",
    tagged: own.discriminator !== undefined,
    refined: kind === "wrapper" && checks.length > 0,
    rewritesText: checks.some((check) => check.kind === "overwrite"),
    twoPatterns: checks.filter((check) => check.kind === "format" && PATTERNS.test(check.format)).length > 1,
    overlapping: isZod3 && path !== "" && own.discriminator === undefined && hasOverlap(options, view),
    unbounded:
      isZod3 &&
      (kind === "default"
        ? inner && !isSurelyJson(inner, view)
        : kind === "number" && coerce && !isSurelyJson(schema, view)),
    optionalKey: isZod3 && isKey && kind !== "default" && accepts(undefined) && !accepts(null),
  };
  return TRAITS.filter((trait) => found[trait]);
}
