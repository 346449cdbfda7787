import { execSync } from "node:child_process";

/** Where the site gets packages: `ZODLAB_REGISTRY`, or else npm's own setting. Empty turns that off. */
export function registryAddress(): string {
  const configured =
    process.env.ZODLAB_REGISTRY ??
    process.env.npm_config_registry ??
    execSync("npm config get registry", { encoding: "utf8" });
  const written = configured.trim();
  if (written === "") return "";
  if (!URL.canParse(written)) throw new Error(`ZODLAB_REGISTRY takes an address, not "${written}".`);
  // The site is public, so a name and password in the address are left out.
  const { origin, pathname } = new URL(written);
  return origin + pathname.replace(/\/?$/, "/");
}
