import type { Adapter, Schema, ZodLoader } from "./adapter";
import { isZod3, zod3Adapter } from "./zod3";
import { isZod4, zod4Adapter } from "./zod4";

export type Subject = {
  schema: Schema;
  adapter: Adapter;
  /** What the user's program does to an input before Zod sees it. */
  prepare?(input: unknown): unknown;
};

export function isSchema(value: unknown): value is Schema {
  try {
    return typeof value === "object" && value !== null && (isZod4(value) || isZod3(value));
  } catch {
    // The user's own proxy may throw at any key.
    return false;
  }
}

/** A plain object of schemas, as `z.object` takes. */
export function isShape(value: unknown): value is Record<string, Schema> {
  if (typeof value !== "object" || value === null || Object.getPrototypeOf(value) !== Object.prototype) return false;
  const members = Object.values(Object.getOwnPropertyDescriptors(value));
  return members.length > 0 && members.every((member) => isSchema(member.value));
}

/** One bundle can hold both majors (`zod/v3` and `zod/v4`), so the schema decides the adapter. */
export function subjectOf(value: unknown, load: ZodLoader, version: string): Subject | undefined {
  const adapterFor = (schema: Schema): Adapter => (isZod4(schema) ? zod4Adapter(load, version) : zod3Adapter(load));
  if (isSchema(value)) return { schema: value, adapter: adapterFor(value) };
  if (!isShape(value)) return undefined;
  const adapter = adapterFor(Object.values(value)[0] as Schema);
  return { schema: adapter.object(value), adapter };
}
