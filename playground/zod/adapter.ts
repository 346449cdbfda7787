import type { JsonSchemaTarget } from "../snippet/snippet";
import type { Path } from "../text/path";

/** A schema of any Zod version. Only its adapter looks inside. */
export type Schema = object;

/** Loads a subpath of the Zod under test, such as `zod/v4/core`. Undefined if this version lacks it. */
export type ZodLoader = (path: string) => Record<string, unknown> | undefined;

export type Check =
  | { kind: "min" | "max"; limit: number | bigint | Date; inclusive: boolean }
  | { kind: "size"; min?: number; max?: number }
  | {
      kind: "format";
      format: string;
      pattern?: RegExp;
      text?: string;
      offset?: boolean;
      local?: boolean;
      limitsUrl?: boolean;
    }
  | { kind: "multiple"; of: number | bigint }
  | { kind: "mime"; types: string[] }
  | { kind: "overwrite"; trims(): boolean }
  | { kind: "int" | "refine" | "other" };

/** One schema in terms common to Zod 3 and 4. Kinds are Zod 4's names, plus `wrapper` for what only adds checks. */
export type View = {
  kind: string;
  checks: Check[];
  coerce?: boolean;
  /** What `optional`, `default`, `lazy` and their like wrap. */
  inner?: Schema;
  defaultValue?: () => unknown;
  shape?: Record<string, Schema>;
  unknownKeys?: "strip" | "reject" | "keep";
  /** Array and set elements, record and map values, an object's catchall, a tuple's rest. */
  element?: Schema;
  key?: Schema;
  items?: Schema[];
  options?: Schema[];
  discriminator?: string;
  /** An intersection's two sides. */
  sides?: Schema[];
  pipe?: { in: Schema; out: Schema; codec: boolean };
  /** Allowed values of an enum or a literal. */
  values?: unknown[];
  /** An enum's members by name. */
  members?: Record<string, unknown>;
  /** A record that needs every key of its enum. */
  exhaustive?: boolean;
  /** Zod 3 options that this schema was given and ignores. */
  ignoredOptions?: string[];
};

export type Issue = {
  code: string;
  path: Path;
  message: string;
  /** A union's issues for each branch, with paths from the root. */
  branches?: Issue[][];
  /** The keys that a strict object did not expect. */
  keys?: string[];
  format?: string;
};

export type Parsed = { ok: true; value: unknown } | { ok: false; issues: Issue[]; error: object };

export type ParseOptions = { async: boolean; encode?: boolean };

export type Adapter = {
  major: 3 | 4;
  view(schema: Schema): View;
  /** Throws what user code throws. Returns a promise only when asked to. */
  parse(schema: Schema, value: unknown, options: ParseOptions): Parsed | Promise<Parsed>;
  /** Whether a synchronous parse failed, without throwing, because a step was asynchronous. */
  metPromise(parsed: Parsed): boolean;
  object(shape: Record<string, Schema>): Schema;
  errorForms: Record<"flattened" | "tree" | "raw", (error: object) => unknown> & { pretty(error: object): string };
  /** Whether each of the schema's own refinements is called during `run`. */
  refinementsRun(schema: Schema, run: () => void): boolean;
  /** The object that holds a lazy schema's function, which its copies share. */
  lazyHolder(schema: Schema): { getter: () => Schema };
  targets: JsonSchemaTarget[];
  toJsonSchema(schema: Schema, target: JsonSchemaTarget, io: "input" | "output"): unknown;
  /** The path segments that lead to a map's value or a set's element, if issues have any. */
  entryPath(kind: "map" | "set", key: unknown, index: number): Path;
  locales(): string[];
  setLocale(name: string): void;
  hasMessages(): boolean;
};

export function toPath(path: readonly unknown[] | undefined): Path {
  return (path ?? []).map((key) => (typeof key === "number" ? key : String(key)));
}

const lazyTargets = new WeakMap<() => Schema, Schema>();

/** A getter may build a new schema at each call, which would make a recursive schema endless to walk. */
export function resolveLazy(getter: () => Schema): Schema {
  const target = lazyTargets.get(getter) ?? getter();
  lazyTargets.set(getter, target);
  return target;
}

/** Runs `run` while counting calls to the functions held at `owner[key]`; true if each was called. */
export function allCalled<Key extends string>(
  owners: Record<Key, (...args: never[]) => unknown>[],
  key: Key,
  run: () => void,
): boolean {
  const called = new Set<object>();
  const originals = owners.map((owner) => [owner, owner[key]] as const);
  for (const [owner, original] of originals) {
    owner[key] = (...args) => {
      called.add(owner);
      return original(...args);
    };
  }
  try {
    run();
  } finally {
    for (const [owner, original] of originals) owner[key] = original;
  }
  return owners.every((owner) => called.has(owner));
}

/** A TypeScript numeric enum also maps each number back to its name; those entries are not members. */
export function enumMembers(entries: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(entries).filter(([, value]) => typeof value !== "string" || typeof entries[value] !== "number"),
  );
}
