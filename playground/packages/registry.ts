import type { Manifest } from "../project/manifest";
import { LIMITS } from "../snippet/limits";
import { type Checksums, checkIntegrity, PackageError, tooLarge } from "./tarball";

export type Release = Manifest & { version: string; deprecated?: string; dist: Checksums & { tarball: string } };
export type Packument = { versions: Record<string, Release>; "dist-tags"?: Record<string, string> };

export type RegistryOptions = {
  /** Empty when the site was built without one. */
  address(): Promise<string>;
  /** Keeps what was downloaded, for use offline. */
  cache?(): Promise<Cache | undefined>;
  /** Hears of a download's progress, and with no `detail`, of its end. */
  progress?(label: string, detail?: string): void;
};

/** How long the registry may stay silent. */
const PATIENCE_MS = 20_000;
/** A request that gets one of these statuses is made once more, after a moment. */
const BUSY = new Set([429, 500, 502, 503, 504]);
const RETRY_MS = 300;
const PACKAGE_NAME = /^(@[\w~-][\w.~-]*\/)?[\w~-][\w.~-]*$/;
/** Cache keys must be URLs. Nothing is ever requested from this one. */
const CACHE_ROOT = "https://packages.invalid/";

/** An npm registry. It is asked only for what the user has clicked on or a link has pinned. */
export class Registry {
  constructor(private readonly options: RegistryOptions) {}

  private async download(path: string, label: string, accept: string): Promise<Uint8Array<ArrayBuffer>> {
    const address = await this.options.address();
    if (!address) throw new PackageError("this site was built without a package registry");
    const stop = new AbortController();
    let timer = setTimeout(() => stop.abort(), PATIENCE_MS);
    this.options.progress?.(label, "");
    try {
      const ask = (): Promise<Response | undefined> =>
        fetch(new URL(path, address), { headers: { accept }, credentials: "omit", signal: stop.signal }).catch(
          () => undefined,
        );
      const first = await ask();
      // An error page has no CORS header, so to a browser a 404, a 503 and a lost connection may all look the same.
      const isPassing = !first || BUSY.has(first.status);
      if (isPassing) await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      const response = isPassing ? await ask() : first;
      if (!response) throw new PackageError("either there is no such package or the registry is out of reach");
      if (!response.ok || !response.body)
        throw new PackageError(
          response.status === 404
            ? "the registry has no such package"
            : `the registry answered with status ${response.status}`,
        );
      const reader = response.body.getReader();
      const chunks: Uint8Array<ArrayBuffer>[] = [];
      let size = 0;
      for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
        clearTimeout(timer);
        timer = setTimeout(() => stop.abort(), PATIENCE_MS);
        chunks.push(chunk.value);
        size += chunk.value.length;
        if (size > LIMITS.packageBytes) throw tooLarge();
        this.options.progress?.(label, `${(size / 1e6).toFixed(1)} MB`);
      }
      return new Uint8Array(await new Blob(chunks).arrayBuffer());
    } catch (error) {
      stop.abort();
      throw error instanceof PackageError ? error : new PackageError("the download was cut off");
    } finally {
      clearTimeout(timer);
      this.options.progress?.(label);
    }
  }

  /** The list of a package's releases. */
  async packument(name: string): Promise<Packument> {
    if (!PACKAGE_NAME.test(name)) throw new PackageError("that is not the name of an npm package");
    const bytes = await this.download(
      name.replace("/", "%2f"),
      `the versions of ${name}`,
      "application/vnd.npm.install-v1+json, application/json",
    );
    try {
      const packument: Packument = JSON.parse(new TextDecoder().decode(bytes));
      if (typeof packument.versions === "object") return packument;
    } catch {
      // The same message serves for text that is no JSON.
    }
    throw new PackageError("the registry's answer is not a list of versions");
  }

  /** A release's tarball, checked against its hash. It comes from the cache if it has been downloaded before. */
  async tarball(name: string, version: string, packument: () => Promise<Packument>): Promise<Uint8Array<ArrayBuffer>> {
    const cache = await this.options.cache?.().catch(() => undefined);
    const releaseKey = `${CACHE_ROOT}release/${encodeURIComponent(`${name}@${version}`)}`;
    const hashKey = ({ integrity, shasum }: Checksums): string =>
      `${CACHE_ROOT}tarball/${encodeURIComponent(integrity ?? shasum ?? "")}`;
    const known: Checksums | undefined = await (await cache?.match(releaseKey))?.json();
    const kept = known && (await cache?.match(hashKey(known)));
    const keptBytes = kept && new Uint8Array(await kept.arrayBuffer());
    if (
      known &&
      keptBytes &&
      (await checkIntegrity(keptBytes, known).then(
        () => true,
        () => false,
      ))
    )
      return keptBytes;

    const { versions } = await packument();
    const dist = Object.hasOwn(versions, version) ? versions[version]?.dist : undefined;
    if (!dist) throw new PackageError(`the registry has no version ${version}`);
    // A mirror may list another host's address. Only the registry itself is ever asked.
    const isOwn =
      URL.canParse(dist.tarball) && new URL(dist.tarball).origin === new URL(await this.options.address()).origin;
    const bytes = await this.download(
      isOwn ? dist.tarball : `${name}/-/${name.replace(/^.*\//, "")}-${version}.tgz`,
      `${name} ${version}`,
      "*/*",
    );
    await checkIntegrity(bytes, dist);
    await Promise.all([
      cache?.put(hashKey(dist), new Response(bytes)),
      cache?.put(releaseKey, Response.json(dist)),
    ]).catch(() => undefined);
    return bytes;
  }
}
