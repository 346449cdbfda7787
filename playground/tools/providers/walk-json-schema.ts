import { isIdentifier, type Path } from "../../text/path";

export type JsonSchema = Record<string, unknown>;

/** A part of a JSON Schema, with the place in the user's data that it describes. */
export type Part = {
  node: JsonSchema;
  /** A list's elements and a record's values are at position 0. */
  path: Path;
  /** The same in the form that `schemaParts` uses, such as `lines[].sku`. */
  key: string;
  isRoot: boolean;
  /** The schema itself, or where it is only a `$ref`, the one that it refers to. */
  resolved: JsonSchema;
  /** How many objects it is inside. */
  depth: number;
  /** It is a property of an object, rather than a branch or an element. */
  isProperty: boolean;
  /** It describes the values, or a part of the values, of the keys that its object does not list. */
  isRest: boolean;
  /** It is a property that its object does not require. */
  isOptional: boolean;
  /** It refers back to a schema that contains it. */
  isRecursive: boolean;
};

function asSchemas(value: unknown): JsonSchema[] {
  return [value].flat().filter((item): item is JsonSchema => typeof item === "object" && item !== null);
}

export function branchesOf(node: JsonSchema): JsonSchema[] {
  return asSchemas([node.anyOf, node.oneOf, node.allOf].flat());
}

export function isNullable(node: JsonSchema): boolean {
  return (
    [node.type].flat().includes("null") ||
    [node.enum, node.const].flat().includes(null) ||
    branchesOf(node).some(isNullable)
  );
}

export function partsOf(root: JsonSchema): Part[] {
  const parts: Part[] = [];
  const visit = (node: JsonSchema, path: Path, key: string, open: JsonSchema[], isOptional?: boolean): void => {
    const pointer = typeof node.$ref === "string" ? node.$ref.split("/").slice(1) : undefined;
    const target = pointer?.reduce<unknown>((owner, step) => (owner as JsonSchema | undefined)?.[step], root) as
      | JsonSchema
      | undefined;
    const isRecursive = target !== undefined && open.includes(target);
    const about = {
      isOptional: isOptional === true,
      isProperty: isOptional !== undefined,
      isRoot: open.length === 0,
      isRest: open.some((outer, index) => outer.additionalProperties === (open[index + 1] ?? node)),
    };
    const depth = open.filter((outer) => "properties" in outer).length;
    if (parts.push({ node, resolved: target ?? node, path, key, depth, isRecursive, ...about }) > 20_000) return;
    const inside = [...open, node];
    for (const branch of [...(target && !isRecursive ? [target] : []), ...branchesOf(node)])
      visit(branch, path, key, inside);
    for (const [name, field] of Object.entries(node.properties ?? {})) {
      const fieldKey = isIdentifier(name) ? `${key}${key && "."}${name}` : `${key}[${JSON.stringify(name)}]`;
      visit(field, [...path, name], fieldKey, inside, !(node.required as string[] | undefined)?.includes(name));
    }
    const items = asSchemas(node.prefixItems ?? (Array.isArray(node.items) ? node.items : []));
    for (const [index, item] of items.entries()) visit(item, [...path, index], `${key}[${index}]`, inside);
    for (const item of Array.isArray(node.items) ? [] : asSchemas(node.items))
      visit(item, [...path, 0], `${key}[]`, inside);
    for (const value of asSchemas(node.additionalProperties)) visit(value, [...path, 0], `${key}[]`, inside);
  };
  visit(root, [], "", []);
  return parts;
}
