const { prototype, setPrototypeOf } = Object;
const { ownKeys, getOwnPropertyDescriptor, defineProperty, deleteProperty } = Reflect;
const original = new Set(ownKeys(prototype));

/**
 * Loads a script of ours as if no code had added to `Object.prototype`. A bundler's helpers copy exports with `for…in`
 * and would throw, whereas the user's own program has loaded all of Zod before its first line runs.
 */
export function withoutAdditions<Result>(load: () => Result): Result {
  const added = ownKeys(prototype).filter((key) => !original.has(key));
  // Without a prototype, a descriptor cannot inherit an added `get` or `value`.
  const descriptors = added.map((key) => setPrototypeOf(getOwnPropertyDescriptor(prototype, key), null));
  for (const key of added) deleteProperty(prototype, key);
  try {
    return load();
  } finally {
    for (const [index, key] of added.entries()) defineProperty(prototype, key, descriptors[index]);
  }
}
