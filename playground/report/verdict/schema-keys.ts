import type { Schema } from "../../zod/adapter";
import type { Subject } from "../../zod/recognise";

const MAX_DEPTH = 12;

/** The keys that a schema knows at its top level. Those of a list's elements start with `[]`. Undefined if it takes no object. */
export function schemaKeys({ schema: root, adapter }: Subject): string[] | undefined {
  let takesObject = false;
  const keysOf = (schema: Schema, depth: number, isElement: boolean): string[] => {
    if (depth > MAX_DEPTH) return [];
    const { kind, shape, inner, pipe, options = [], sides = [], element } = adapter.view(schema);
    takesObject ||= shape !== undefined || kind === "record";
    if (shape) return Object.keys(shape);
    if (kind === "array" && element && !isElement) return keysOf(element, depth + 1, true).map((key) => `[]${key}`);
    const piped = pipe && (adapter.view(pipe.in).kind === "transform" ? pipe.out : pipe.in);
    return [inner, piped, ...options, ...sides].flatMap((part) => (part ? keysOf(part, depth + 1, isElement) : []));
  };
  const keys = [...new Set(keysOf(root, 0, false))];
  return takesObject ? keys : undefined;
}
