import { afterAll } from "vitest";
import { install as installPackages } from "../../playground/packages/assemble";
import { PackageStore } from "../../playground/packages/package-store";
import { registrySupply } from "../../playground/packages/package-supply";
import { Registry } from "../../playground/packages/registry";
import { startRegistry } from "./registry";

const registry = await startRegistry();
afterAll(registry.close);

export const store = new PackageStore(new Registry({ address: async () => registry.url }));

/** A host that takes packages from the tests' own registry. */
export function withRegistry(host) {
  return { ...host, packages: async () => registrySupply(store) };
}

/** A case's snippet after a click on Install, if the case asks for one. */
export async function installed({ snippet, install }) {
  return install
    ? { ...snippet, packages: await installPackages(store, { pinned: {}, added: install, zod: snippet.zod }) }
    : snippet;
}
