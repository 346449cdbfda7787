import rcompare from "semver/functions/rcompare";
import satisfies from "semver/functions/satisfies";
import { Files, fileSystemOf, joinPath, relativePath } from "../project/file-system";
import { type Manifest, type Package, packageAt } from "../project/manifest";
import { LIMITS } from "../snippet/limits";
import { messageOf } from "../text/words";
import type { Packument, Registry } from "./registry";
import { type Budget, PackageError, unpack } from "./tarball";

export type Pins = Record<string, string>;

/** One version of one package, unpacked from a tarball or lying in an opened folder. */
export type Copy = Package & { files: Files; size: number; isInFolder?: boolean };

/** Packages side by side in one `node_modules`. `problems` are whole sentences. */
export type Assembled = { files: Files; pins: Pins; copies: Map<string, Copy>; problems: string[]; failed: boolean };

/** The packages that one needs at run time. Zod is the snippet's own, and Node's types are of no use here. */
function dependenciesOf({
  dependencies,
  peerDependencies = {},
  peerDependenciesMeta = {},
}: Manifest): [string, string][] {
  const peers = Object.entries(peerDependencies).filter(([name]) => !peerDependenciesMeta[name]?.optional);
  return [...Object.entries(dependencies ?? {}), ...peers].filter(
    ([name]) => !/^(zod|typescript|@types\/node)$/.test(name),
  );
}

/** Finds, downloads and unpacks packages, each once. */
export class PackageStore {
  private readonly answers = new Map<string, Promise<unknown>>();
  private readonly failures = new Set<string>();

  constructor(private readonly registry: Registry) {}

  /** A failure is remembered too, or each keystroke would ask the registry again. */
  once<Answer>(question: string, ask: () => Promise<Answer>): Promise<Answer> {
    const answer = this.answers.get(question) ?? ask();
    this.answers.set(question, answer);
    answer.catch(() => this.failures.add(question));
    return answer as Promise<Answer>;
  }

  forgetFailures(): void {
    for (const question of this.failures) this.answers.delete(question);
    this.failures.clear();
  }

  /** Takes a package from an opened folder, so that it need not be downloaded. */
  provide(files: Files, found: Package): void {
    this.answers.set(
      `copy ${found.manifest.name}@${found.manifest.version}`,
      Promise.resolve({ ...found, files, size: 0, isInFolder: true }),
    );
  }

  private packument(name: string): Promise<Packument> {
    return this.once(`versions ${name}`, () => this.registry.packument(name));
  }

  /** The published releases, newest first. */
  async versions(name: string): Promise<string[]> {
    return Object.keys((await this.packument(name)).versions)
      .filter((version) => /^\d+\.\d+\.\d+$/.test(version))
      .sort(rcompare);
  }

  copy(name: string, version: string, budget: Budget = { bytes: LIMITS.packageBytes }): Promise<Copy> {
    return this.once(`copy ${name}@${version}`, async () => {
      const left = { ...budget };
      const unpacked = await unpack(await this.registry.tarball(name, version, () => this.packument(name)), left);
      const folder = `node_modules/${name}`;
      const readers = [...unpacked].map(
        ([path, bytes]) => [joinPath(folder, path), () => new TextDecoder().decode(bytes)] as const,
      );
      const files = new Files(fileSystemOf(new Map(readers)));
      return {
        files,
        folder,
        manifest: (await packageAt(files, folder))?.manifest ?? {},
        size: budget.bytes - left.bytes,
      };
    });
  }

  /** The newest release in the range, and among those one that supports this Zod. */
  private async choose(name: string, wanted: string, zod: string | undefined): Promise<string> {
    const { versions, "dist-tags": { latest } = {} } = await this.packument(name);
    const all = [...(latest ? [latest] : []), ...(await this.versions(name)), ...Object.keys(versions).reverse()];
    const fitting = all.filter((version) => wanted === "latest" || satisfies(version, wanted));
    const supportsZod = (version: string): boolean => {
      const { peerDependencies, dependencies } = versions[version] ?? {};
      return !zod || satisfies(zod, peerDependencies?.zod ?? dependencies?.zod ?? "*");
    };
    const version =
      fitting.find(
        (candidate) =>
          !candidate.includes("-") && supportsZod(candidate) && "zod" in { ...versions[candidate]?.peerDependencies },
      ) ?? fitting[0];
    if (!version) throw new PackageError(`no published version matches ${wanted}`);
    return version;
  }

  /**
   * Loads what is pinned, then what is `added`, then whatever those depend on. A package has one version. `preferred`
   * are the versions that a project asks for.
   */
  async assemble(pinned: Pins, added: string[] = [], zod?: string, preferred: Pins = {}): Promise<Assembled> {
    const pins: Pins = {};
    const copies = new Map<string, Copy>();
    const problems: string[] = [];
    const budget = { bytes: LIMITS.packageBytes };
    const failed = new Set<string>();
    const queue: [name: string, range: string, wantedBy?: string][] = [
      ...Object.entries(pinned).filter(([name]) => name !== "zod"),
      ...added.map((name): [string, string] => [name, "latest"]),
    ];
    for (const [name, range, wantedBy] of queue) {
      const have = copies.has(name) ? pins[name] : undefined;
      if (have && wantedBy && !satisfies(have, range, { includePrerelease: true }))
        problems.push(
          `${wantedBy} asks for ${name} ${range} and gets ${have}, because a snippet has one version of each package.`,
        );
      if (have || failed.has(name)) continue;
      if (copies.size + failed.size >= LIMITS.packages) {
        failed.add(name);
        problems.push(`${name} was not installed: the limit is ${LIMITS.packages} packages.`);
        break;
      }
      try {
        const wanted = Object.hasOwn(preferred, name) ? (preferred[name] as string) : range;
        const version = Object.hasOwn(pinned, name) ? range : await this.choose(name, wanted, zod);
        const copy = await this.copy(name, version, budget);
        budget.bytes -= copy.size;
        pins[name] = version;
        copies.set(name, copy);
        // What a folder's package needs and the folder lacks may be private, so it waits for a click on Install.
        for (const [dependency, asked] of dependenciesOf(copy.manifest))
          if (!copy.isInFolder || Object.hasOwn(pinned, dependency)) queue.push([dependency, asked, name]);
      } catch (error) {
        failed.add(name);
        problems.push(`${name} could not be installed: ${messageOf(error)}.`);
      }
    }
    return { files: await sideBySide(copies), pins, copies, problems, failed: failed.size > 0 };
  }

  /** The pins with these packages added, and with types for those that bring none. Throws if one cannot be had. */
  async install(pinned: Pins, names: string[], zod: string, preferred?: Pins): Promise<Pins> {
    this.forgetFailures();
    const { pins, copies, problems, failed } = await this.assemble(pinned, names, zod, preferred);
    if (failed) throw new Error(problems.filter((problem) => problem.includes(" installed: ")).join(" "));
    const untyped: string[] = [];
    for (const name of names) {
      const { files, folder } = copies.get(name) as Copy;
      if (!(await files.under(folder)).some((path) => /\.d\.[cm]?ts$/.test(path)))
        untyped.push(`@types/${name.replace(/^@(.*)\//, "$1__")}`);
    }
    // Types are an extra: a package without any still runs.
    return untyped.length > 0 ? (await this.assemble(pins, untyped)).pins : pins;
  }
}

async function sideBySide(copies: Map<string, Copy>): Promise<Files> {
  const readers = new Map<string, () => Promise<string>>();
  for (const [name, { files, folder }] of copies)
    for (const path of await files.under(folder))
      readers.set(
        joinPath("node_modules", name, relativePath(folder, path)),
        async () => (await files.read(path)) ?? "",
      );
  return new Files(fileSystemOf(readers));
}
