import { ZOD_VERSIONS, type ZodVersion } from "../../playground/engine";
import { firstVersion, isInMini } from "./zod-probes";
import { type Declared, declaredNames } from "./zod-signatures";

/** The parts of a reference entry that are read from Zod instead of written by an author. */
export type Facts = Omit<Declared, "owners"> & { since: string; inMini: boolean };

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

export async function gatherFacts(): Promise<Facts[]> {
  return (await declaredNames()).map(factsOf);
}
