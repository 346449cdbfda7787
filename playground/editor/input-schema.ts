import type { Level } from "./input-cursor";

// Reads from the exported JSON Schema what may stand at a place in an input.

type Node = {
  $ref?: string;
  type?: string | string[];
  format?: string;
  description?: string;
  const?: unknown;
  enum?: unknown[];
  required?: string[];
  properties?: Record<string, Node>;
  additionalProperties?: Node | boolean;
} & Partial<Record<"anyOf" | "oneOf" | "allOf" | "prefixItems", Node[]>> & { items?: Node | Node[] };

export type Field = { name: string; type: string; isRequired: boolean; description?: string; values: unknown[] };

export class InputSchema {
  private readonly root: Node;

  constructor(text: string) {
    this.root = JSON.parse(text);
  }

  /** The node with all that it refers to or offers as branches. */
  private branches(node: Node, depth = 0): Node[] {
    const target = node.$ref
      ?.split("/")
      .slice(1)
      .reduce<unknown>((owner, key) => (owner as Record<string, unknown> | undefined)?.[key], this.root);
    const inner = [target as Node | undefined, node.anyOf, node.oneOf, node.allOf]
      .flat()
      .filter((item) => item !== undefined);
    return [node, ...(depth < 8 ? inner.flatMap((item) => this.branches(item, depth + 1)) : [])];
  }

  private valuesOf(node: Node): unknown[] {
    return this.branches(node).flatMap((branch) =>
      "const" in branch ? [branch.const] : (branch.enum ?? (branch.type === "boolean" ? [true, false] : [])),
    );
  }

  /** Those of the objects that the values beside the cursor do not rule out, as a discriminator does. */
  private fitting(nodes: Node[], { siblings }: Level): Node[] {
    const objects = nodes.filter(({ properties, additionalProperties }) => properties ?? additionalProperties);
    const fits = ({ properties = {} }: Node): boolean =>
      [...siblings].every(([key, written]) => {
        const allowed = Object.hasOwn(properties, key) ? this.valuesOf(properties[key] ?? {}) : [];
        return allowed.length === 0 || allowed.some((value) => String(value) === written);
      });
    return objects.some(fits) ? objects.filter(fits) : objects;
  }

  private inside(nodes: Node[], level: Level): Node[] {
    const { key = "", isList } = level;
    const members = isList
      ? nodes.flatMap(({ items, prefixItems }) => [items ?? [], prefixItems ?? []].flat())
      : this.fitting(nodes, level).map(({ properties = {}, additionalProperties }) =>
          Object.hasOwn(properties, key) ? properties[key] : additionalProperties,
        );
    return members.flatMap((member) => (typeof member === "object" ? this.branches(member) : []));
  }

  private at(levels: Level[]): Node[] {
    return levels.reduce((nodes, level) => this.inside(nodes, level), this.branches(this.root));
  }

  private typeOf(node: Node, depth = 0): string {
    const names = this.branches(node).flatMap((branch) => {
      if ("const" in branch || branch.enum) return this.valuesOf(branch).map((value) => JSON.stringify(value));
      if (branch.type === "array" && branch.items && !Array.isArray(branch.items) && depth < 3)
        return `(${this.typeOf(branch.items, depth + 1)})[]`.replace(/^\((\w+)\)/, "$1");
      return [branch.type ?? []].flat().map((type) => (branch.format ? `${type} (${branch.format})` : type));
    });
    return [...new Set(names)].join(" | ") || "unknown";
  }

  /** The fields of the innermost object. */
  fields(levels: Level[]): Field[] {
    const last = levels.at(-1);
    const objects = last ? this.fitting(this.at(levels.slice(0, -1)), last) : [];
    const names = new Set(objects.flatMap(({ properties = {} }) => Object.keys(properties)));
    return [...names].map((name) => {
      const node = {
        anyOf: objects.flatMap(({ properties = {} }) => (Object.hasOwn(properties, name) && properties[name]) || []),
      };
      const description = this.branches(node).find((branch) => branch.description)?.description;
      return {
        name,
        description,
        type: this.typeOf(node),
        values: this.valuesOf(node),
        isRequired: objects.some(({ required }) => required?.includes(name)),
      };
    });
  }

  /** The fixed values that the innermost place allows. */
  values(levels: Level[]): unknown[] {
    return [...new Set(this.at(levels).flatMap((node) => this.valuesOf(node)))];
  }
}
