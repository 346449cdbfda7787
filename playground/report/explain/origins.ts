import type { Schema } from "../../zod/adapter";
import type { Place } from "../verdict/replies";

/** The call that built a schema, and the schema it was called on. */
export type Origin = Place & { receiver?: Schema };

/** The call that built a schema, then the call that built what it was called on, and so on. */
export function callsBehind(schema: Schema, origins: WeakMap<Schema, Origin>): (Place & { schema: Schema })[] {
  const origin = origins.get(schema);
  if (!origin) return [];
  return [
    { file: origin.file, range: origin.range, schema },
    ...(origin.receiver ? callsBehind(origin.receiver, origins) : []),
  ];
}

export function placesBehind(schema: Schema, origins: WeakMap<Schema, Origin>): Place[] {
  return callsBehind(schema, origins).map(({ file, range }) => ({ file, range }));
}
