import { unlessItFails } from "../../report/explain/unless-it-fails";
import { isSchema } from "../../zod/recognise";

// Looks through the user's objects without calling any of their getters.

const BUDGET = 50_000;

export function isReference(value: unknown): value is object {
  return Object(value) === value;
}

function ownValue(owner: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(owner, key)?.value;
}

/** The value at a path, or the last object on the way to it. */
export function valueAt(root: unknown, path: string[]): unknown {
  let value = root;
  for (const key of path) {
    if (!isReference(value) || isSchema(value) || !("value" in (Object.getOwnPropertyDescriptor(value, key) ?? {})))
      break;
    value = ownValue(value, key);
  }
  return value;
}

/** The objects that can be reached from a value, itself first. Schemas never change, so they are left out. */
export function objectsIn(root: unknown): Set<object> {
  const found = new Set<object>();
  const add = (value: unknown): void => {
    if (isReference(value) && found.size < BUDGET && !isModule(value) && !isSchema(value)) found.add(value);
  };
  add(root);
  for (const owner of found) {
    if (owner === globalThis) continue;
    if (owner instanceof Map || owner instanceof Set) for (const entry of owner.entries()) entry.forEach(add);
    for (const key of Object.keys(owner)) add(ownValue(owner, key));
  }
  return found;
}

function isModule(value: object): boolean {
  return unlessItFails(() => Reflect.get(value, Symbol.toStringTag)) === "Module";
}
