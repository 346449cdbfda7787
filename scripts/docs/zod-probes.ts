import { createRequire } from "node:module";
import { resolve } from "node:path";
import type * as zod from "zod";
import { ZOD_VERSIONS, type ZodVersion } from "../../playground/engine";

type Zod = typeof zod;

const load: (name: string) => Zod = createRequire(resolve("package.json"));

/** Falls back to the method, because Zod 3 has only that and Zod Mini has only the function. */
function wrappedString(name: string): (z: Zod) => object {
  return (z) => {
    const inner = z.string();
    return name in inner
      ? Reflect.get(inner, name).call(inner, "")
      : Reflect.get(z, name.replace("default", "_default"))(inner, "");
  };
}

/** A schema of each class that declares members. Zod 4 attaches members when it makes a schema, so a class alone tells nothing. */
const SAMPLES: Record<string, (z: Zod) => object> = {
  ZodType: (z) => z.unknown(),
  ZodString: (z) => z.string(),
  ZodNumber: (z) => z.number(),
  ZodBigInt: (z) => z.bigint(),
  ZodDate: (z) => z.date(),
  ZodArray: (z) => z.array(z.string()),
  ZodObject: (z) => z.object({}),
  ZodUnion: (z) => z.union([z.string(), z.number()]),
  ZodXor: (z) => z.xor([z.string(), z.number()]),
  ZodTuple: (z) => z.tuple([z.string()]),
  ZodRecord: (z) => z.record(z.string(), z.string()),
  ZodMap: (z) => z.map(z.string(), z.string()),
  ZodSet: (z) => z.set(z.string()),
  ZodEnum: (z) => z.enum(["a"]),
  ZodLiteral: (z) => z.literal("a"),
  ZodFile: (z) => z.file(),
  ZodOptional: (z) => z.optional(z.string()),
  ZodExactOptional: (z) => z.exactOptional(z.string()),
  ZodNullable: (z) => z.nullable(z.string()),
  ZodDefault: wrappedString("default"),
  ZodPrefault: wrappedString("prefault"),
  ZodNonOptional: wrappedString("nonoptional"),
  ZodCatch: wrappedString("catch"),
  ZodReadonly: wrappedString("readonly"),
  ZodSuccess: (z) => z.success(z.string()),
  ZodPipe: (z) => ("pipe" in z.string() ? z.string().pipe(z.string()) : z.pipe(z.string(), z.string())),
  ZodLazy: (z) => z.lazy(() => z.string()),
  ZodPromise: (z) => z.promise(z.string()),
  ZodFunction: (z) => z.function(),
  ZodInstanceOf: (z) => z.instanceof(Date),
};

function hasFunction(z: Zod, name: string): boolean {
  const [, ...path] = name.split(".");
  return typeof path.reduce<unknown>((parent, key) => Reflect.get(Object(parent), key), z) === "function";
}

function hasMember(z: Zod, name: string, owner: string): boolean {
  const sample = SAMPLES[owner];
  if (!sample) throw new Error(`${owner} declares ${name}. Add a sample of it to scripts/docs/zod-probes.ts.`);
  try {
    return name.slice(1) in sample(z);
  } catch {
    // This version cannot make such a schema at all.
    return false;
  }
}

function has(z: Zod, name: string, owner?: string): boolean {
  return owner ? hasMember(z, name, owner) : hasFunction(z, name);
}

/** The bundled version from which every later one has the name. There is none for a name that exists only in the types. */
export function firstVersion(name: string, owner?: string): ZodVersion | undefined {
  return ZOD_VERSIONS[ZOD_VERSIONS.findLastIndex((version) => !has(load(`zod-${version}`), name, owner)) + 1];
}

/** Whether `zod/mini` has this function, or has this member on a schema of the class `owner`. */
export function isInMini(name: string, owner?: string): boolean {
  return has(load("zod/mini"), name, owner);
}
