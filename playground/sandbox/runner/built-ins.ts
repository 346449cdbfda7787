import { TIMELESS } from "./timeless";

/** The globals that are watched for changes. */
const WATCHED = [
  ...TIMELESS,
  ..."Date WeakMap WeakSet Promise SyntaxError Uint8Array File Blob setTimeout clearTimeout".split(" "),
];
/** These come from the runner, anew for each module. */
const PROVIDED = ["process", "require", "module", "exports"];
/** Globals that can neither keep running after a reset nor reach others, short of being modified. */
const HARMLESS = new Set([...WATCHED, ...PROVIDED]);

type Snapshot = {
  owner: object;
  prototype: unknown;
  keys: PropertyKey[];
  descriptors: (PropertyDescriptor | undefined)[];
};

const { ownKeys, getOwnPropertyDescriptor, defineProperty, deleteProperty } = Reflect;
const { getPrototypeOf, setPrototypeOf, isExtensible, set } = Reflect;
const { is } = Object;
const scope = globalThis as unknown as Record<string, unknown>;

function snapshotOf(owner: object): Snapshot {
  const keys = ownKeys(owner);
  return {
    owner,
    prototype: getPrototypeOf(owner),
    keys,
    descriptors: keys.map((key) => getOwnPropertyDescriptor(owner, key)),
  };
}

// The code below uses plain loops, since the methods it would use are what it checks.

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

/** Undoes all that can be undone. A frozen object stays frozen, and a property that is not configurable stays too. */
function restore({ owner, prototype, keys, descriptors }: Snapshot): void {
  setPrototypeOf(owner, prototype as object | null);
  const present = ownKeys(owner);
  for (let index = 0; index < present.length; index++) {
    let wasThere = false;
    for (let known = 0; known < keys.length; known++) wasThere ||= keys[known] === present[index];
    if (!wasThere) deleteProperty(owner, present[index] as PropertyKey);
  }
  for (let index = 0; index < keys.length; index++) {
    const descriptor = descriptors[index] as PropertyDescriptor;
    // It must not inherit a `get` or a `value` that code has added to `Object.prototype`.
    setPrototypeOf(descriptor, null);
    defineProperty(owner, keys[index] as PropertyKey, descriptor);
  }
}

/** The built-ins as they were at the start, to put them back for the next input and to check them for the next program. */
export class BuiltIns {
  private readonly snapshots: Snapshot[] = [];
  private readonly values = WATCHED.map((name) => scope[name]);
  private tainted = false;

  constructor() {
    const hidden = [
      [].values(),
      ""[Symbol.iterator](),
      new Map().values(),
      new Set().values(),
      async () => undefined,
    ].map(getPrototypeOf);
    const owners = new Set<unknown>([...this.values, ...hidden]);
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

  restore(): void {
    for (let index = 0; index < WATCHED.length; index++)
      if (this.isReplaced(index)) set(scope, WATCHED[index] as string, this.values[index]);
    for (let index = 0; index < this.snapshots.length; index++) {
      const snapshot = this.snapshots[index] as Snapshot;
      if (!isUnchanged(snapshot)) restore(snapshot);
    }
  }

  private isReplaced(index: number): boolean {
    return !is(scope[WATCHED[index] as string], this.values[index]);
  }

  areAsNew(): boolean {
    for (let index = 0; index < WATCHED.length; index++) this.tainted ||= this.isReplaced(index);
    for (let index = 0; index < this.snapshots.length && !this.tainted; index++)
      this.tainted = !isUnchanged(this.snapshots[index] as Snapshot);
    return !this.tainted;
  }
}
