import { unpackTar } from "modern-tar";
import { LIMITS, megabytes } from "../snippet/limits";

/** Something is wrong with a package. The message is a clause, such as "its tarball is cut off". */
export class PackageError extends Error {}

export type Checksums = { integrity?: string; shasum?: string };

/** How many more bytes may be unpacked. All the packages of a snippet share one. */
export type Budget = { bytes: number };

const USEFUL = /\.([cm]?[jt]s|tsx|json)$/;

export function tooLarge(): PackageError {
  return new PackageError(`the packages unpack to more than the limit of ${megabytes(LIMITS.packageBytes)}`);
}

export async function checkIntegrity(
  bytes: Uint8Array<ArrayBuffer>,
  { integrity = "", shasum }: Checksums,
): Promise<void> {
  const [, bits, expected] = /sha(512|384|256)-(\S+)/.exec(integrity) ?? /sha(1)-(\S+)/.exec(integrity) ?? [];
  if (!expected && !shasum) throw new PackageError("the registry gives no integrity hash to check it against");
  if (!crypto.subtle) throw new PackageError("its integrity hash can be checked only on a site served over HTTPS");
  const digest = [...new Uint8Array(await crypto.subtle.digest(`SHA-${bits ?? 1}`, bytes))];
  const matches = expected
    ? btoa(String.fromCharCode(...digest)) === expected
    : digest.map((byte) => byte.toString(16).padStart(2, "0")).join("") === shasum;
  if (!matches)
    throw new PackageError(
      "its tarball does not match the registry's integrity hash, so it is damaged, cut off or was altered",
    );
}

/** The path inside the package, without the one folder that npm wraps it in. */
function innerPath(name: string): string {
  const parts = name.split(/[\\/]/);
  if (parts[0] === "" || /^[a-z]:/i.test(name) || parts.includes(".."))
    throw new PackageError(`its tarball holds the path ${JSON.stringify(name)}, which leaves the archive`);
  return parts
    .filter((part) => part !== "" && part !== ".")
    .slice(1)
    .join("/");
}

/** Stops at the budget, so that a small tarball cannot fill the memory. */
async function gunzip(bytes: Uint8Array<ArrayBuffer>, budget: Budget): Promise<ArrayBuffer> {
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    budget.bytes -= chunk.value.length;
    if (budget.bytes < 0) {
      reader.cancel().catch(() => undefined);
      throw tooLarge();
    }
    chunks.push(chunk.value);
  }
  return new Blob(chunks).arrayBuffer();
}

/** The code, manifests and declarations in a tarball. Nothing in it is run, and links are not followed. */
export async function unpack(bytes: Uint8Array<ArrayBuffer>, budget: Budget): Promise<Map<string, Uint8Array>> {
  const files = new Map<string, Uint8Array>();
  try {
    for (const { header, data } of await unpackTar(await gunzip(bytes, budget), { strict: true })) {
      const path = innerPath(header.name);
      if ((header.type ?? "file") === "file" && USEFUL.test(path)) files.set(path, data ?? new Uint8Array());
    }
  } catch (error) {
    throw error instanceof PackageError ? error : new PackageError("its tarball is cut off or damaged");
  }
  if (!files.has("package.json")) throw new PackageError("its tarball has no package.json");
  return files;
}
