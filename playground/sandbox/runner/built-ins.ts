import { TIMELESS } from "./timeless";

/** Globals that can neither keep running after a reset nor reach others, short of being modified. */
const HARMLESS = new Set([
  ...TIMELESS,
  ..."Date WeakMap WeakSet Promise SyntaxError Uint8Array File Blob setTimeout clearTimeout process require module exports".split(
    " ",
  ),
]);

type Snapshot = {
  owner: object;
  prototype: unknown;
  keys: PropertyKey[];
  descriptors: (PropertyDescriptor | undefined)[];
};

const { ownKeys, getOwnPropertyDescriptor, getPrototypeOf, isExtensible } = Reflect;
const { is } = Object;

function snapshotOf(owner: object): Snapshot {
  const keys = ownKeys(owner);
  return {
    owner,
    prototype: getPrototypeOf(owner),
    keys,
    descriptors: keys.map((key) => getOwnPropertyDescriptor(owner, key)),
  };
}

/** Written with plain loops, since the methods it would use are what it checks. */
function isUnchanged({ owner, prototype, keys, descriptors }: Snapshot): boolean {
  if (getPrototypeOf(owner) !== prototype || !isExtensible(owner) || ownKeys(owner).length !== keys.length)
    return false;
  for (let index = 0; index < keys.length; index++) {
    const now = getOwnPropertyDescriptor(owner, keys[index] as PropertyKey);
    const then = descriptors[index];
    if (!is(now?.value, then?.value) || now?.get !== then?.get || now?.writable !== then?.writable) return false;
  }
  return true;
}

/** Tells whether a thread is as good as new, so that the next program may use it. */
export class BuiltIns {
  private readonly snapshots: Snapshot[] = [];
  private tainted = false;

  constructor() {
    const provided = ["process", "require", "module", "exports"];
    const named = [...HARMLESS].filter((name) => !provided.includes(name)).map((name) => Reflect.get(globalThis, name));
    const hidden = [
      [].values(),
      ""[Symbol.iterator](),
      new Map().values(),
      new Set().values(),
      async () => undefined,
    ].map(getPrototypeOf);
    const owners = new Set<unknown>([...named, ...hidden]);
    for (const owner of owners) {
      if (Object(owner) !== owner) continue;
      const snapshot = snapshotOf(owner as object);
      if (isExtensible(snapshot.owner)) this.snapshots.push(snapshot);
      owners.add(snapshot.prototype);
      for (const descriptor of snapshot.descriptors) owners.add(descriptor?.value);
    }
  }

  /** Notes some code and the outside names it uses. A function's `.constructor` can build code that sees them all. */
  note(names: string[], code: string): void {
    this.tainted ||= names.some((name) => name in globalThis && !HARMLESS.has(name)) || code.includes(".constructor");
  }

  areAsNew(): boolean {
    for (let index = 0; index < this.snapshots.length && !this.tainted; index++)
      this.tainted = !isUnchanged(this.snapshots[index] as Snapshot);
    return !this.tainted;
  }
}
