import { encloses } from "../../text/position";
import type { ListedSchema } from "./replies";

// Picks the schema to run when the user has not. It looks at names, structure and the input's keys, never at a verdict.

export type Choice = {
  chosen?: ListedSchema;
  /** The others that were about as likely, best first. */
  rivals: ListedSchema[];
  /** The input's keys overruled the outermost schema. */
  byKeys: boolean;
};

const MAX_RIVALS = 3;
const RESPONSE = /response|output|result|reply|returns|Res(Schema)?$|\b20\d\b/i;

function compare(a: number[], b: number[]): number {
  return a.map((part, index) => part - (b[index] ?? 0)).find(Boolean) ?? 0;
}

/** How much a schema looks like the file's main one, most telling trait first. */
function standings(schemas: ListedSchema[], entry: string | undefined): (schema: ListedSchema) => number[] {
  const partsOf = (owners: ListedSchema[]): Set<string> =>
    new Set(owners.flatMap(({ uses, holder, isGuess }) => (holder === "options" || isGuess ? [] : uses)));
  const used = partsOf(schemas);
  return ({ id, file, rank, holder, isGuess }) => [
    Number(file === entry),
    Number(rank === 2),
    Number(holder !== "options" && !isGuess),
    Number(rank > 0),
    Number(!used.has(id)),
  ];
}

/** What a function returns stands for the schemas written in it. If it cannot run, those that are whole stand for it. */
function withoutSteps(schemas: ListedSchema[]): ListedSchema[] {
  const wholes = schemas.filter(({ factory, runs }) => factory === "changes" || (factory && runs));
  const isStep = (schema: ListedSchema): boolean =>
    wholes.some((whole) => whole !== schema && whole.file === schema.file && encloses(whole.range, schema.range));
  return schemas.filter((schema) => !isStep(schema) && (!schema.factory || wholes.includes(schema)));
}

/** The returned schema, or else the last that no other uses. The entry file comes first. */
export function outermostSchema(schemas: ListedSchema[], entry: string | undefined): ListedSchema | undefined {
  const standing = standings(schemas, entry);
  return withoutSteps(schemas)
    .toReversed()
    .toSorted((a, b) => compare(standing(b), standing(a)))[0];
}

/** The ids of all that a schema is built from, at any depth. */
function partsWithin(schema: ListedSchema, schemas: ListedSchema[]): Set<string> {
  const parts = new Set(schema.uses);
  for (const part of parts) for (const inner of schemas.find(({ id }) => id === part)?.uses ?? []) parts.add(inner);
  return parts;
}

type Fit = { most: number } & Record<"unseen" | "overlap" | "missing", (schema: ListedSchema) => number>;

/** How well each schema's keys suit the input's. `most` is the most that any one knows, and `unseen` counts its other keys. */
function fitting(schemas: ListedSchema[], outermost: ListedSchema, given: Set<string>): Fit {
  const known = ({ keys = [] }: ListedSchema): number => new Set(keys.filter((key) => given.has(key))).size;
  const unseen = ({ keys = [], runs }: ListedSchema): number =>
    runs ? keys.filter((key) => !given.has(key)).length : 0;
  const lacking = ({ required = [] }: ListedSchema): number => required.filter((key) => !given.has(key)).length;
  const most = Math.max(...schemas.map(known));
  const best = schemas.filter((schema) => known(schema) === most);
  const isPoorFit =
    given.size > 0 && most <= given.size / 2 && !best.some((one) => most > 1 && one.runs && unseen(one) === 0);
  // A schema that cannot be built may have any keys, so its parts do not displace it.
  const wrapsBest = (schema: ListedSchema): boolean =>
    schema === outermost && !schema.runs && !schema.holder && best.some(({ id }) => schema.uses.includes(id));
  const mayFit = (schema: ListedSchema): boolean =>
    schema.isOpen === true && schema.rank > 0 && !schema.holder && lacking(schema) === 0;
  return {
    most,
    unseen,
    /** How many of the input's keys it knows, or may know. */
    overlap(schema: ListedSchema): number {
      if (mayFit(schema) && isPoorFit) return most + 0.5;
      return wrapsBest(schema) || (mayFit(schema) && known(schema) > 0) ? most : known(schema);
    },
    /** How many keys it needs that the input lacks. One whose keys are unknown is between none and one. */
    missing: (schema: ListedSchema): number => lacking(schema) + (schema.isOpen && !wrapsBest(schema) ? 0.5 : 0),
  };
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
  const own = withoutSteps(schemas).filter(({ file }) => file === outermost.file);
  const { most, unseen, overlap, missing } = fitting(own, outermost, new Set(inputKeys));
  /** A schema gives way to one that is built from it, unless that adds keys and the input has exactly its own. */
  const givesWay = (part: ListedSchema): boolean =>
    own.some(
      (whole) =>
        whole.uses.includes(part.id) &&
        !(RESPONSE.test(whole.label) || whole.holder || whole.isGuess) &&
        overlap(whole) >= overlap(part) &&
        (whole.isUnion || unseen(whole) === 0 || unseen(part) > 0),
    );
  const score = (schema: ListedSchema): number[] => {
    const [, , whole = 0, compound = 0, unused = 0] = standing(schema);
    if (most === 0) {
      const suitsInput = inputKeys
        ? inputKeys.length === 0 || schema.keys !== undefined || !schema.runs
        : !schema.holder;
      return [overlap(schema), whole, Number(suitsInput), compound, unused];
    }
    return [
      overlap(schema),
      Number(schema.holder !== "options"),
      -missing(schema),
      whole,
      Number(!schema.holder),
      Number(!givesWay(schema)),
      Number(!RESPONSE.test(schema.label)),
      -unseen(schema),
    ];
  };
  const scores = new Map(own.map((schema) => [schema, score(schema)]));
  const order = (a: ListedSchema, b: ListedSchema): number => compare(scores.get(b) ?? [], scores.get(a) ?? []);
  const [chosen = outermost, ...rest] = own.toReversed().toSorted(order);
  const isClose = (other: ListedSchema): boolean =>
    most === 0 ? order(other, chosen) === 0 : overlap(other) >= Math.floor(overlap(chosen)) && !other.holder;
  const byKeys = chosen !== outermost && overlap(chosen) > 0;
  const overruled = byKeys && !outermost.holder ? [outermost] : [];
  // Testing the chosen schema tests its parts too, so they are no alternative to it.
  const parts = partsWithin(chosen, own);
  const rivals = rest.filter((other) => isClose(other) && !parts.has(other.id)).slice(0, MAX_RIVALS);
  return { chosen, rivals: [...new Set([...rivals, ...overruled])], byKeys };
}
