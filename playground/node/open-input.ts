import { createReadStream, createWriteStream, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { type Bytes, CHUNK_BYTES, headOf, isGzip, joined, readStart, replay } from "../input/records/chunks";
import type { LargeFile } from "../snippet/large-file";
import { LIMITS, megabytes, tooLarge } from "../snippet/limits";
import { messageOf } from "../text/words";
import { cannotRead, decodeNamed, refuseLink } from "./read-file";

/** With `large`, the text is only the file's first lines. `notice` says what was assumed about its encoding. */
export type Opened = { text: string; notice?: string; large?: LargeFile };

let lastId = 0;

/** The bytes of a file or of standard input, unzipped. `onRead` hears how many have been read, before unzipping. */
async function* bytesOf(path: string, onRead?: (bytes: number) => void): Bytes {
  const stream = path === "-" ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES });
  const counted = async function* (): Bytes {
    let read = 0;
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      read += chunk.length;
      onRead?.(read);
      yield chunk;
    }
  };
  const raw = counted()[Symbol.asyncIterator]();
  const first = await raw.next();
  if (first.done) return;
  const all = replay([first.value], raw);
  try {
    if (!isGzip(first.value)) return yield* all;
    const unzipped = (await import("node:zlib")).createGunzip({ chunkSize: CHUNK_BYTES / 2 });
    // Whoever reads from it hears of a failure.
    pipeline(Readable.from(all, { objectMode: false }), unzipped).catch(() => undefined);
    yield* unzipped;
  } finally {
    stream.destroy();
  }
}

/** A copy on the disk, for a stream that has to be read more than once. It goes when the process ends. */
async function spooled(bytes: Bytes): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "zodlab-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  await pipeline(bytes, createWriteStream(join(folder, "input")));
  return join(folder, "input");
}

async function open(path: string, isReadAgain: boolean): Promise<Opened> {
  const stats = path === "-" ? undefined : statSync(path);
  const size = stats?.isFile() ? stats.size : undefined;
  const bytes = bytesOf(path)[Symbol.asyncIterator]();
  const start = await readStart(bytes, size);
  const { chunks, failure } = start;
  if (start.isWhole) return decodeNamed(path, joined(chunks));
  if (failure && chunks.length === 0) throw failure;
  const refusal = failure
    ? `${path} cannot be read to its end: ${messageOf(failure)}.`
    : size && size > LIMITS.inputBytes
      ? tooLarge(path, size, LIMITS.inputBytes)
      : `${path} is larger than the limit of ${megabytes(LIMITS.inputBytes)}.`;
  const text = await headOf(start);
  const rest = async function* (): Bytes {
    yield* replay(chunks.splice(0), failure ? undefined : bytes);
    if (failure) throw failure;
  };
  if (size !== undefined) await bytes.return?.();
  const file = size !== undefined ? path : isReadAgain && !failure ? await spooled(rest()) : undefined;
  if (file === undefined) return { text, large: { id: ++lastId, refusal, content: rest } };
  const total = size ?? statSync(file).size;
  return {
    text,
    large: { id: ++lastId, refusal, content: (onShare) => bytesOf(file, (read) => onShare?.(read / total)) },
  };
}

/** Kept, since it can be read only once and `--watch` runs again. */
let standardInput: Promise<Opened> | undefined;

/** Reads an input that the user named, or standard input for "-". A large one is left to be streamed. */
export async function openInput(path: string, isReadAgain = false): Promise<Opened> {
  refuseLink(path);
  if (path === "-") standardInput ??= open(path, isReadAgain);
  return ((path === "-" && standardInput) || open(path, isReadAgain)).catch((error: unknown) =>
    Promise.reject(cannotRead(path, error)),
  );
}
