import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { ZOD_VERSIONS, type ZodVersion } from "../../playground/zod/versions";
import { fingerprint } from "../build/fingerprint";
import { firstVersion, isInMini } from "./zod-probes";
import { type Declared, declaredNames } from "./zod-signatures";

/** The parts of a reference entry that are read from Zod instead of written by an author. */
export type Facts = Omit<Declared, "owners"> & { since: string; inMini: boolean };

const CACHE = ".cache/reference";
const SOURCES = [
  "package-lock.json",
  "playground/zod/versions.ts",
  ...["reference-facts", "zod-probes", "zod-signatures"].map((name) => `scripts/docs/${name}.ts`),
];

/** A member can reach one class later than another: "3.22.4 or earlier; 4.0.17 on ZodFile". */
function sinceText({ name, owners }: Declared): string {
  const arrivals = (owners.length > 0 ? owners : [undefined]).map((owner) => ({
    owner,
    version: firstVersion(name, owner),
  }));
  const ownersAt = (version: ZodVersion): (string | undefined)[] =>
    arrivals.filter((arrival) => arrival.version === version).map(({ owner }) => owner);
  const [first, ...later] = ZOD_VERSIONS.filter((version) => ownersAt(version).length > 0);
  if (!first) return "Only in the types, so there is no value to test for";
  return [
    first === ZOD_VERSIONS[0] ? `${first} or earlier` : first,
    ...later.map((version) => `${version} on ${ownersAt(version).join(", ")}`),
  ].join("; ");
}

function factsOf(declared: Declared): Facts {
  const { name, signature, deprecated, owners } = declared;
  const inMini = owners.length > 0 ? owners.every((owner) => isInMini(name, owner)) : isInMini(name);
  return { name, signature, deprecated, inMini, since: sinceText(declared) };
}

async function readOrCompute(): Promise<Facts[]> {
  const path = `${CACHE}/${fingerprint(SOURCES)}.json`;
  if (existsSync(path)) return JSON.parse(readFileSync(path, "utf8"));
  const facts = (await declaredNames()).map(factsOf);
  mkdirSync(CACHE, { recursive: true });
  // Renamed into place, so that a test running alongside never reads half a file.
  writeFileSync(`${path}.${process.pid}`, JSON.stringify(facts));
  renameSync(`${path}.${process.pid}`, path);
  return facts;
}

let loading: Promise<Map<string, Facts>> | undefined;

/** The facts for each of Zod's names. They take seconds to gather, so they are kept until the packages change. */
export function referenceFacts(): Promise<Map<string, Facts>> {
  loading ??= readOrCompute().then((all) => new Map(all.map((facts) => [facts.name, facts])));
  return loading;
}
