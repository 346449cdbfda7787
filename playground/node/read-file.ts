import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { megabytes, tooLarge } from "../snippet/limits";
import { decodeText } from "../text/decode";
import { messageOf } from "../text/words";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission was denied",
};

const CHUNK_BYTES = 1024 * 1024;

/** Stops once there is more than `most`, since a pipe has no size and may never end. */
function readAtMost(descriptor: number, most: number): Buffer {
  const chunks: Buffer[] = [];
  for (let total = 0; total <= most; ) {
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    const length = readSync(descriptor, chunk);
    if (length === 0) break;
    chunks.push(Buffer.from(chunk.subarray(0, length)));
    total += length;
  }
  return Buffer.concat(chunks);
}

/** Kept, since it can be read only once and `--watch` runs again. */
let standardInput: Buffer | undefined;

/** The bytes, or the sentence that says that there are too many. */
function readBytes(path: string, limit: number): Buffer | string {
  // The limit counts UTF-8, which is half the size of the same text in UTF-16.
  const most = 2 * limit + 2;
  const descriptor = path === "-" ? 0 : openSync(path, "r");
  try {
    const stats = fstatSync(descriptor);
    if (stats.size > most) return tooLarge(path, stats.size, limit);
    const read = (): Buffer => (stats.isFile() ? readFileSync(descriptor) : readAtMost(descriptor, most));
    if (path === "-") standardInput ??= read();
    const bytes = path === "-" && standardInput ? standardInput : read();
    return bytes.length > most ? `${path} is larger than the limit of ${megabytes(limit)}.` : bytes;
  } finally {
    if (path !== "-") closeSync(descriptor);
  }
}

export function refuseLink(path: string): void {
  if (/^https?:\/\/|#v\d+=/.test(path))
    throw new Error("A link is not a local file. Code from a link runs only in the browser's sandbox.");
}

export function cannotRead(path: string, error: unknown): Error {
  return new Error(`Cannot read ${path}: ${REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error)}.`);
}

/** The text, and what was assumed about its encoding. */
export function decodeNamed(path: string, bytes: Uint8Array): { text: string; notice?: string } {
  const { text, encoding } = decodeText(bytes);
  return {
    text,
    notice: encoding === "Windows-1252" ? `${path} is not UTF-8, so it was read as Windows-1252.` : undefined,
  };
}

/** Reads code or Markdown whole, from a file or for "-" from standard input. Inputs go through `open-input.ts`. */
export function readNamedFile(path: string, limit: number): { text: string; notice?: string } {
  refuseLink(path);
  let bytes: Buffer | string;
  try {
    bytes = readBytes(path, limit);
  } catch (error) {
    throw cannotRead(path, error);
  }
  if (typeof bytes === "string") throw new Error(bytes);
  return decodeNamed(path, bytes);
}
