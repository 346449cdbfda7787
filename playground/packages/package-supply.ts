import type { Program } from "../compile/program";
import type { Files } from "../project/file-system";
import type { Package } from "../project/manifest";
import { type Installation, linkPackages } from "./link-packages";
import type { Assembled, PackageStore, Pins } from "./package-store";
import { zodBundleFrom } from "./zod-bundle";

export type Linked = { program: Program; pins: Pins; problems: string[]; failed: boolean };

/** Where the engine gets packages, and versions of Zod that are not bundled. */
export type PackageSupply = {
  link(program: Program, pins: Pins): Promise<Linked>;
  /** A script like the bundled ones. Throws an error whose message is a clause that says why not. */
  zodSource(version: string, converter: string): Promise<string>;
  zodVersions(): Promise<string[]>;
  forgetFailures(): void;
};

/** The same assembly for as long as the pins stay, so that compiled files are reused. */
export function assembled(store: PackageStore, pins: Pins): Promise<Assembled> {
  const assemble = async (): Promise<Assembled> => {
    const result = await store.assemble(pins);
    // Rejected, so that it is forgotten along with the failure that spoilt it.
    return result.failed ? Promise.reject(result) : result;
  };
  return store.once(`assembled ${JSON.stringify(pins)}`, assemble).catch((result: Assembled) => result);
}

export function registrySupply(store: PackageStore): PackageSupply {
  return {
    async link(program, wanted) {
      const { files, pins, problems, failed } = await assembled(store, wanted);
      return {
        program: (await linkPackages(program, { files, pathOf: () => "schema.ts" })).program,
        pins: { ...pins, ...wanted },
        problems,
        failed,
      };
    },
    zodSource: (version, converter) =>
      store.once(`zod ${version}`, async () => {
        const copy = await store.copy("zod", version);
        return zodBundleFrom(copy.files, copy, converter);
      }),
    zodVersions: async () => (await store.versions("zod")).filter((version) => Number.parseInt(version, 10) >= 3),
    forgetFailures: () => store.forgetFailures(),
  };
}

/** What a project has on disk. Nothing is downloaded. */
export function installedSupply(
  installation: Installation,
  zod: (Package & { files: Files }) | undefined,
): PackageSupply {
  return {
    async link(program, wanted) {
      const linked = await linkPackages(program, installation);
      const problems = Object.entries(linked.versions).flatMap(([name, version]) =>
        (wanted[name] ?? version) === version
          ? []
          : `${name} ${wanted[name]} is asked for, but ${version} is installed and ran.`,
      );
      return { program: linked.program, pins: linked.versions, problems, failed: false };
    },
    async zodSource(version, converter) {
      if (zod?.manifest.version !== version) throw new Error("it is not installed");
      return zod.files.once("zod bundle", () => zodBundleFrom(zod.files, zod, converter));
    },
    zodVersions: async () => [],
    forgetFailures: () => undefined,
  };
}
