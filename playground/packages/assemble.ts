import gt from "semver/functions/gt";
import satisfies from "semver/functions/satisfies";
import validRange from "semver/ranges/valid";
import { Files, fileSystemOf, joinPath, relativePath } from "../project/file-system";
import { type Manifest, withAlias, withoutAlias } from "../project/manifest";
import { LIMITS } from "../snippet/limits";
import { messageOf } from "../text/words";
import type { Copy, PackageStore, Pins } from "./package-store";

// Lays packages out in a node_modules as npm does: each at the top, unless another version of it is there already.

/** `problems` and `failures` are whole sentences. A failure is a package that could not be had. */
export type Assembled = { files: Files; pins: Pins; copies: Map<string, Copy>; problems: string[]; failures: string[] };

/** `added` are names to install, and `preferred` the versions that a project asks for. `zod` is the version that runs. */
export type Request = { pinned: Pins; zod: string; added?: string[]; preferred?: Pins };

/** `owner` is the place of the package that asks. */
type Wish = { name: string; wanted: string; owner?: string; kind?: "peer" | "optional" };

const NESTED = "/node_modules/";

/** The packages that one needs at run time, and does not bring along. Node's types are of no use here. */
function wishesOf(manifest: Manifest, owner: string): Wish[] {
  const { dependencies, optionalDependencies = {}, peerDependencies = {}, peerDependenciesMeta = {} } = manifest;
  const bundled = manifest.bundleDependencies ?? manifest.bundledDependencies ?? [];
  const own = Object.entries({ ...dependencies, ...optionalDependencies })
    .filter(([name]) => !(Array.isArray(bundled) ? bundled.includes(name) : bundled))
    .map(
      ([name, wanted]): Wish => ({ name, wanted, owner, kind: name in optionalDependencies ? "optional" : undefined }),
    );
  const peers = Object.entries(peerDependencies)
    .filter(([name]) => !peerDependenciesMeta[name]?.optional && !own.some((wish) => wish.name === name))
    .map(([name, wanted]): Wish => ({ name, wanted, owner, kind: "peer" }));
  return [...own, ...peers]
    .sort((a, b) => a.name.localeCompare(b.name, "en"))
    .filter(({ name }) => !/^(typescript|@types\/node)$/.test(name));
}

/** The places where a package looks for another, nearest first. */
function placesFor({ name, owner }: Wish): string[] {
  const parts = owner?.split(NESTED) ?? [];
  return [...parts.map((_, index) => [...parts.slice(0, parts.length - index), name].join(NESTED)), name];
}

function isMet(version: string, { name, wanted }: Wish): boolean {
  const { range } = withoutAlias(name, wanted);
  return !validRange(range) || satisfies(version, range, { includePrerelease: true });
}

/** Goes through the wishes in npm's order, which decides the version that gets the place at the top. It sees new copies. */
function* inNpmsOrder(first: Wish[], copies: Map<string, Copy>): Generator<Wish> {
  yield* first;
  const depth = (place: string): number => place.split(NESTED).length;
  const done = new Set<string>();
  while (done.size < copies.size) {
    const [place, copy] = [...copies]
      .filter(([other]) => !done.has(other))
      .sort(([a], [b]) => depth(a) - depth(b) || a.localeCompare(b, "en"))[0] as [string, Copy];
    done.add(place);
    yield* wishesOf(copy.manifest, place);
  }
}

async function filesOf(copies: Map<string, Copy>): Promise<Files> {
  const readers = new Map<string, () => Promise<string>>();
  // A tarball's own node_modules holds its bundled dependencies.
  for (const [place, { files, folder, isInFolder }] of copies)
    for (const path of await files.under(folder, isInFolder ? undefined : () => false))
      readers.set(
        joinPath("node_modules", place, relativePath(folder, path)),
        async () => (await files.read(path)) ?? "",
      );
  return new Files(fileSystemOf(readers));
}

/**
 * Loads what is pinned, then what is added, then whatever those depend on. As in npm, a newer version takes the place of
 * an older one if all who use that accept it. The layout then starts over, with that version in `raised`.
 */
export async function assemble(
  store: PackageStore,
  request: Request,
  raised: Map<string, string> = new Map(),
): Promise<Assembled> {
  const { pinned, zod, added = [], preferred = {} } = request;
  const result = {
    pins: {} as Pins,
    copies: new Map<string, Copy>(),
    problems: [] as string[],
    failures: [] as string[],
  };
  const { pins, copies, problems, failures } = result;
  const versions = new Map([["zod", zod]]);
  const tried = new Set<string>();
  const users = new Map<string, Wish[]>();
  const budget = { bytes: LIMITS.packageBytes };
  const first: Wish[] = [
    ...Object.entries(pinned).flatMap(([name, wanted]) => (name.includes(NESTED) ? [] : { name, wanted })),
    ...added.map((name) => ({ name, wanted: "*" })),
  ];
  for (const wish of inNpmsOrder(first, copies)) {
    const { name, owner, kind } = wish;
    const [nested = name, ...others] = placesFor(wish);
    const seen = [nested, ...others].find((place) => versions.has(place)) ?? name;
    const have = versions.get(seen);
    if (have && (owner === undefined || isMet(have, wish))) {
      users.get(seen)?.push(wish);
      continue;
    }
    const place = have ? nested : name;
    const isPinned = Object.hasOwn(pinned, place);
    // What a folder's package needs and the folder lacks may be private, so it waits for a click on Install.
    const mayBePrivate = owner !== undefined && copies.get(owner)?.isInFolder && !isPinned;
    if (have && (kind === "peer" || mayBePrivate))
      problems.push(`${owner} asks for ${name} ${wish.wanted} and gets ${have}.`);
    if ((have && kind === "peer") || mayBePrivate || tried.has(place)) continue;
    if (tried.add(place).size > LIMITS.packages) {
      failures.push(`${name} was not installed: the limit is ${LIMITS.packages} packages.`);
      break;
    }
    try {
      const fixed = isPinned ? pinned[place] : !have && Object.hasOwn(preferred, name) ? preferred[name] : undefined;
      const higher = raised.get(place);
      const wanted = higher && isMet(withoutAlias(name, higher).range, wish) ? higher : wish.wanted;
      const { realName, range } = withoutAlias(name, fixed ?? wanted);
      const version = isPinned ? range : await store.choose(realName, range, owner === undefined ? zod : undefined);
      // An optional package for one system holds native code, which cannot run here.
      if (kind === "optional" && !isPinned && (await store.isForOneSystem(realName, version))) continue;
      const pin = withAlias(name, realName, version);
      const suitsAll = !isPinned && users.get(seen)?.every((user) => isMet(version, user));
      // A version that was raised only ever rises further, so this ends.
      if (have && suitsAll && (raised.get(seen) ?? pins[seen]) === withAlias(name, realName, have) && gt(version, have))
        return await assemble(store, request, new Map(raised).set(seen, pin));
      const copy = await store.copy(realName, version, budget);
      budget.bytes -= copy.size;
      pins[place] = pin;
      versions.set(place, version);
      copies.set(place, copy);
      // What the user or the project chose is never replaced.
      if (owner !== undefined && fixed === undefined) users.set(place, [wish]);
    } catch (error) {
      if (kind !== "optional") failures.push(`${name} could not be installed: ${messageOf(error)}.`);
    }
  }
  return { ...result, files: await filesOf(copies) };
}

/** The pins with these packages added, and with types for those that bring none. Throws if one cannot be had. */
export async function install(store: PackageStore, request: Request): Promise<Pins> {
  store.forgetFailures();
  const { pins, copies, failures } = await assemble(store, request);
  if (failures.length > 0) throw new Error(failures.join(" "));
  const untyped: string[] = [];
  for (const name of request.added ?? []) {
    const { files, folder } = copies.get(name) as Copy;
    if (!(await files.under(folder)).some((path) => /\.[cm]?ts$/.test(path)))
      untyped.push(`@types/${name.replace(/^@(.*)\//, "$1__")}`);
  }
  // Types are an extra: a package without any still runs.
  return untyped.length > 0 ? (await assemble(store, { pinned: pins, zod: request.zod, added: untyped })).pins : pins;
}
