import type { InputFormat } from "../snippet/snippet";
import type { Path } from "../text/path";
import type { Range } from "../text/position";

/** How the sandbox makes the value. Only `code` is evaluated; it returns the value inside an array. */
export type InputProgram =
  { kind: "json"; text: string } | { kind: "data"; value: unknown } | { kind: "code"; code: string; names: string[] };

/** Where a value stands in the text. Children are worked out only when an issue asks for them. */
export type Spot = {
  range: Range;
  key?: Range;
  children?: () => Map<string, Spot>;
  /** A Map's entries in order, since Zod 3 reports them by position. */
  entries?: () => Spot[];
};

export type Reading = {
  /** The format, as shown to the user. */
  label: string;
  /** The choice of format that reads the text this way. */
  format?: InputFormat;
  program: InputProgram;
  notices: string[];
  root(): Spot | undefined;
  /** Where a name is first used, for code. */
  findName?(name: string): number | undefined;
};

/** The text cannot be read; `offset` says where. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly offset = 0,
  ) {
    super(message);
  }
}

export function once<Value>(make: () => Value): () => Value {
  let made: [Value] | undefined;
  return () => {
    made ??= [make()];
    return made[0];
  };
}

const MAX_KEYS = 500;

/** The keys of an object, or those of a list's first object with `[]` in front. Undefined for any other value. */
export function topKeys(reading: Reading): string[] | undefined {
  const children = reading.root()?.children?.();
  const first = children?.get("0");
  const keys = first ? first.children?.().keys() : children?.keys();
  return keys && [...keys].slice(0, MAX_KEYS).map((key) => (first ? `[]${key}` : key));
}

function spotAt(root: Spot, path: Path): { spot: Spot; exact: boolean } {
  let spot = root;
  for (const [index, key] of path.entries()) {
    const byPosition = typeof key === "number" && ["key", "value"].includes(String(path[index + 1]));
    const next = (byPosition ? spot.entries?.()[key] : undefined) ?? spot.children?.().get(String(key));
    if (!next) return { spot, exact: false };
    spot = next;
  }
  return { spot, exact: true };
}

/** The text to underline for an issue: its value, the keys it names, or the parent of a key that is missing. */
export function locate(root: Spot, path: Path, keys: string[] = []): Range[] {
  const { spot, exact } = spotAt(root, path);
  const named = exact ? keys.flatMap((key) => spot.children?.().get(key)?.key ?? []) : [];
  return named.length > 0 ? named : [spot.range];
}
