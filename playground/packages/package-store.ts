import rcompare from "semver/functions/rcompare";
import { Files, fileSystemOf, joinPath } from "../project/file-system";
import { type Package, packageAt } from "../project/manifest";
import { LIMITS } from "../snippet/limits";
import { chooseRelease } from "./choose-release";
import type { Packument, Registry } from "./registry";
import { type Budget, unpack } from "./tarball";

/** Versions by name. A second copy is named by its place, as in `a/node_modules/b`, and an alias has `npm:` and its real name. */
export type Pins = Record<string, string>;

/** One version of one package, unpacked from a tarball or lying in an opened folder. */
export type Copy = Package & { files: Files; size: number; isInFolder?: boolean };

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

  /** `zod` is given for a package that the user asked for, which should suit that version. */
  async choose(name: string, wanted: string, zod?: string): Promise<string> {
    return chooseRelease(name, await this.packument(name), wanted, zod);
  }

  async isForOneSystem(name: string, version: string): Promise<boolean> {
    const { os, cpu } = (await this.packument(name)).versions[version] ?? {};
    return os !== undefined || cpu !== undefined;
  }
}
