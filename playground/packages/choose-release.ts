import pickManifest from "npm-pick-manifest";
import satisfies from "semver/functions/satisfies";
import type { Packument, Release } from "./registry";
import { PackageError } from "./tarball";

function pick(name: string, packument: Packument, wanted: string): Release | undefined {
  try {
    // No Node runs the package, so `engines` rules nothing out.
    const { version } = pickManifest({ ...packument, name }, wanted, { nodeVersion: null });
    return packument.versions[version];
  } catch {
    return undefined;
  }
}

/** The version that npm would install. With `zod`, an older one is taken if that one has another Zod as its peer. */
export function chooseRelease(name: string, packument: Packument, wanted: string, zod?: string): string {
  if (/[:/]/.test(wanted))
    throw new PackageError(`it is asked for as ${wanted}, and only a registry's packages can be loaded`);
  // Commands play no part, and reading them needs Node's own modules.
  const releases = Object.entries(packument.versions).map(([version, release]): [string, Release] => [
    version,
    Object.assign({}, release, { version, bin: undefined }),
  ]);
  const among = (kept: typeof releases): Release | undefined =>
    pick(name, { ...packument, versions: Object.fromEntries(kept) }, wanted);
  const picked = among(releases);
  if (!picked) throw new PackageError(`no published version matches ${wanted}`);
  const peerOf = ({ peerDependencies }: Release): string | undefined => peerDependencies?.zod;
  if (!zod || satisfies(zod, peerOf(picked) ?? "*")) return picked.version;
  return (among(releases.filter(([, release]) => satisfies(zod, peerOf(release) ?? "<0"))) ?? picked).version;
}
