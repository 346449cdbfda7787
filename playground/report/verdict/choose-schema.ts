import type { ListedSchema } from "./replies";

// Picks the schema to run when the user has not. It looks at names, structure and the input's keys, never at a verdict.

export type Choice = {
  chosen?: ListedSchema;
  /** The others that were about as likely, best first. */
  rivals: ListedSchema[];
  /** The input's keys overruled the outermost schema. */
  byKeys: boolean;
  /** A schema that the chosen one adds keys to, when the input has just its keys. It is among the rivals. */
  base?: ListedSchema;
};

const MAX_RIVALS = 3;
const RESPONSE = /response|output|result|reply|returns|Res(Schema)?$|\b20\d\b/i;

function compare(a: number[], b: number[]): number {
  return a.map((part, index) => part - (b[index] ?? 0)).find(Boolean) ?? 0;
}

/** How much a schema looks like the file's main one, most telling trait first. */
function standings(schemas: ListedSchema[], entry: string | undefined): (schema: ListedSchema) => number[] {
  const partsOf = (owners: ListedSchema[]): Set<string> =>
    new Set(owners.flatMap(({ uses, holder, inFunction }) => (holder === "options" || inFunction ? [] : uses)));
  const used = partsOf(schemas);
  return ({ id, file, rank, holder, inFunction }) => [
    Number(file === entry),
    Number(rank === 2),
    Number(holder !== "options" && !inFunction),
    Number(rank > 0),
    Number(!used.has(id)),
  ];
}

/** The returned schema, or else the last that no other uses. The entry file comes first. */
export function outermostSchema(schemas: ListedSchema[], entry: string | undefined): ListedSchema | undefined {
  const standing = standings(schemas, entry);
  return schemas.toReversed().toSorted((a, b) => compare(standing(b), standing(a)))[0];
}

/** The ids of all that a schema is built from, at any depth. */
function partsWithin(schema: ListedSchema, schemas: ListedSchema[]): Set<string> {
  const parts = new Set(schema.uses);
  for (const part of parts) for (const inner of schemas.find(({ id }) => id === part)?.uses ?? []) parts.add(inner);
  return parts;
}

/** `inputKeys` is undefined when no input is an object or a list of objects. */
export function chooseSchema(
  schemas: ListedSchema[],
  entry: string | undefined,
  inputKeys: string[] | undefined,
): Choice {
  const outermost = outermostSchema(schemas, entry);
  if (!outermost || outermost.rank === 2) return { chosen: outermost, rivals: [], byKeys: false };
  const standing = standings(schemas, entry);
  const given = new Set(inputKeys);
  const known = ({ keys = [] }: ListedSchema): number => new Set(keys.filter((key) => given.has(key))).size;
  const own = schemas.filter(({ file }) => file === outermost.file);
  const partsOfRequests = new Set(
    own.flatMap(({ label, uses, holder }) => (RESPONSE.test(label) || holder ? [] : uses)),
  );
  const unseen = ({ keys = [] }: ListedSchema): number => keys.filter((key) => !given.has(key)).length;
  // A schema that cannot be built may have any keys, so its parts do not displace it.
  const most = Math.max(...own.map(known));
  const overlap = (schema: ListedSchema): number =>
    schema === outermost &&
    !schema.runs &&
    !schema.holder &&
    own.some((part) => schema.uses.includes(part.id) && known(part) === most)
      ? most
      : known(schema);
  const score = (schema: ListedSchema): number[] => {
    const [, , whole = 0, compound = 0, unused = 0] = standing(schema);
    if (most === 0) {
      const suitsInput = inputKeys
        ? inputKeys.length === 0 || schema.keys !== undefined || !schema.runs
        : !schema.holder;
      return [whole, Number(suitsInput), compound, unused];
    }
    const isOutermost = unused === 1 || !partsOfRequests.has(schema.id);
    const isResponse = RESPONSE.test(schema.label);
    return [
      overlap(schema),
      whole,
      Number(!schema.holder),
      Number(isOutermost),
      Number(!isResponse),
      schema.runs ? -unseen(schema) : 0,
    ];
  };
  const [chosen = outermost, ...rest] = own.toReversed().toSorted((a, b) => compare(score(b), score(a)));
  const isClose = (other: ListedSchema): boolean =>
    most === 0 ? compare(score(other), score(chosen)) === 0 : overlap(other) === overlap(chosen) && !other.holder;
  const byKeys = chosen !== outermost && most > 0;
  const overruled = byKeys && !outermost.holder ? [outermost] : [];
  // Testing the chosen schema tests its parts too, so they are no alternative to it.
  const parts = partsWithin(chosen, own);
  const close = rest.filter(isClose);
  const isExtended = most > 0 && !chosen.isUnion && unseen(chosen) > 0;
  const base = isExtended ? close.find((other) => parts.has(other.id) && unseen(other) === 0) : undefined;
  const rivals = close.filter((other) => other === base || !parts.has(other.id)).slice(0, MAX_RIVALS);
  return { chosen, rivals: [...new Set([...rivals, ...overruled])], byKeys, base };
}
