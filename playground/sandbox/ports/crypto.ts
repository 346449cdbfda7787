import { Buffer } from "node:buffer";
import { hmac } from "@noble/hashes/hmac.js";
import { md5, sha1 } from "@noble/hashes/legacy.js";
import { sha224, sha256, sha384, sha512 } from "@noble/hashes/sha2.js";
import type { CHash } from "@noble/hashes/utils.js";

/** The runner's: it stops the run as blocked, and names what is not available. */
declare function unavailable(what: string): never;

type Data = string | ArrayBufferView;
type Hasher = {
  update(data: Data, encoding?: BufferEncoding): Hasher;
  digest(encoding?: BufferEncoding): string | Buffer;
};

const HASHES: Record<string, CHash> = { md5, sha1, sha224, sha256, sha384, sha512 };
/** A browser fills no more than this at a time. */
const RANDOM_BYTES_AT_ONCE = 65_536;

function bytesOf(data: Data, encoding?: BufferEncoding): Uint8Array {
  if (typeof data === "string") return Uint8Array.from(Buffer.from(data, encoding));
  if (!ArrayBuffer.isView(data)) throw new TypeError("The data must be a string, a Buffer or a typed array.");
  return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
}

function hashNamed(name: string): CHash {
  return HASHES[name.toLowerCase().replace("-", "")] ?? unavailable(`the hash ${name}`);
}

function hasherOf(state: { update(bytes: Uint8Array): unknown; digest(): Uint8Array }): Hasher {
  return {
    update(data, encoding) {
      state.update(bytesOf(data, encoding));
      return this;
    },
    digest: (encoding) => (encoding ? Buffer.from(state.digest()).toString(encoding) : Buffer.from(state.digest())),
  };
}

function randomFillSync<View extends ArrayBufferView>(view: View, offset = 0, size = view.byteLength - offset): View {
  const bytes = bytesOf(view).subarray(offset, offset + size) as Uint8Array<ArrayBuffer>;
  for (let at = 0; at < bytes.length; at += RANDOM_BYTES_AT_ONCE)
    crypto.getRandomValues(bytes.subarray(at, at + RANDOM_BYTES_AT_ONCE));
  return view;
}

export default {
  webcrypto: crypto,
  getRandomValues: crypto.getRandomValues.bind(crypto),
  randomUUID: (): string => crypto.randomUUID(),
  randomFillSync,
  randomBytes: (size: number, callback?: unknown): Buffer =>
    callback ? unavailable("randomBytes with a callback") : randomFillSync(Buffer.alloc(size)),
  createHash: (name: string): Hasher => hasherOf(hashNamed(name).create()),
  createHmac: (name: string, key: Data): Hasher => hasherOf(hmac.create(hashNamed(name), bytesOf(key))),
  timingSafeEqual(a: Data, b: Data): boolean {
    const [first, second] = [bytesOf(a), bytesOf(b)];
    if (first.length !== second.length) throw new RangeError("Input buffers must have the same byte length");
    return Buffer.compare(first, second) === 0;
  },
};
