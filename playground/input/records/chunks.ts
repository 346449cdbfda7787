import type { ByteSource } from "../../snippet/large-file";
import { LIMITS } from "../../snippet/limits";
import { decodeText, decodeWindows1252, utf16Order } from "../../text/decode";
import { countLineBreaks } from "../../text/position";

// Reads a file a piece at a time, so that its size does not matter.

export type Bytes = AsyncIterable<Uint8Array>;

export const CHUNK_BYTES = 512 * 1024;
/** The start of a file stands for it when its schema and its layout are chosen. */
const HEAD = { length: 256_000, lines: 10, mostLength: 2_000_000 };

export function isGzip(start: Uint8Array): boolean {
  return start[0] === 0x1f && start[1] === 0x8b;
}

export function joined(chunks: Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0] as Uint8Array;
  const all = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    all.set(chunk, at);
    at += chunk.length;
  }
  return all;
}

/** Pipes and gzip give small pieces, and each would cost a message to the sandbox. What came before a failure is kept. */
async function* gathered(bytes: Bytes): Bytes {
  let [chunks, length]: [Uint8Array[], number] = [[], 0];
  try {
    for await (const chunk of bytes) {
      chunks.push(chunk);
      length += chunk.length;
      if (length < CHUNK_BYTES) continue;
      const full = joined(chunks);
      [chunks, length] = [[], 0];
      yield full;
    }
  } finally {
    if (length > 0) yield joined(chunks);
  }
}

/** Where the last whole character of some UTF-8 ends. */
function endOfCharacters(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--) {
    const byte = bytes[at] as number;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return at;
  }
  return bytes.length;
}

/** Decodes as `decodeText` does, except that a few broken characters in UTF-8 do not change the encoding. */
export async function* textOf(bytes: Bytes, onWindows1252?: () => void): AsyncIterable<string> {
  // Node's decoder is several times slower in its streaming mode, so a cut character is carried over here.
  const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
  let utf16: TextDecoder | undefined;
  let rest: Uint8Array | undefined;
  for await (const chunk of gathered(bytes)) {
    const isFirst = !rest && !utf16;
    const order = isFirst && utf16Order(chunk);
    if (order) utf16 = new TextDecoder(order);
    if (utf16) {
      yield utf16.decode(chunk, { stream: true });
      continue;
    }
    const all = rest?.length ? joined([rest, chunk]) : chunk;
    const end = endOfCharacters(all);
    rest = all.slice(end);
    const text = utf8.decode(all.subarray(0, end));
    // Each piece is judged by itself, since one line that was cut inside a character says nothing of the rest.
    if (text.includes("\ufffd") && !/[\u0080-\ufffc]/.test(text)) {
      onWindows1252?.();
      yield decodeWindows1252(all.subarray(0, end));
    } else yield isFirst ? text.replace(/^\ufeff/, "") : text;
  }
  if (rest?.length) yield decodeText(rest).text;
}

export function blobSource(file: Blob): ByteSource {
  return async function* (onShare) {
    let read = 0;
    const pull = async (controller: ReadableStreamDefaultController<BufferSource>): Promise<void> => {
      if (read >= file.size) return controller.close();
      const chunk = new Uint8Array(await file.slice(read, read + CHUNK_BYTES).arrayBuffer());
      read += CHUNK_BYTES;
      onShare?.(Math.min(1, read / file.size));
      controller.enqueue(chunk);
    };
    const isZipped = isGzip(new Uint8Array(await file.slice(0, 2).arrayBuffer()));
    const raw = new ReadableStream<BufferSource>({ pull });
    const reader = (isZipped ? raw.pipeThrough(new DecompressionStream("gzip")) : raw).getReader();
    try {
      for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value as Uint8Array;
    } finally {
      void reader.cancel().catch(() => undefined);
    }
  };
}

/** What has been read of a file. `failure` stopped the reading. */
export type Start = { chunks: Uint8Array[]; isWhole: boolean; failure?: unknown };

/** Reads until the file ends, or is known to be too large for an ordinary input. The iterator can go on from there. */
export async function readStart(bytes: AsyncIterator<Uint8Array>, size = 0): Promise<Start> {
  const chunks: Uint8Array[] = [];
  try {
    for (let [length, most] = [0, LIMITS.inputBytes]; length <= most; ) {
      const { value, done } = await bytes.next();
      if (done) return { chunks, isWhole: true };
      // The limit counts UTF-8, which is half the size of the same text in UTF-16.
      if (chunks.push(value) === 1 && utf16Order(value)) most = 2 * most + 2;
      if (size > most) most = HEAD.mostLength;
      length += value.length;
    }
    return { chunks, isWhole: false };
  } catch (failure) {
    return { chunks, isWhole: false, failure };
  }
}

/** The first lines of a file that is not read whole. */
export async function headOf({ chunks }: Start): Promise<string> {
  let head = "";
  for await (const text of textOf(replay(chunks))) {
    head += text;
    if (head.length >= HEAD.mostLength || countLineBreaks(head) > HEAD.lines) break;
  }
  let end = 0;
  for (let lines = 0; end < HEAD.length || lines <= HEAD.lines; lines++) {
    end = head.indexOf("\n", end) + 1;
    if (end === 0) return head;
  }
  return head.slice(0, end);
}

/** The chunks that have been read, and then the rest. */
export async function* replay(chunks: Uint8Array[], rest?: AsyncIterator<Uint8Array>): Bytes {
  yield* chunks;
  if (rest) yield* { [Symbol.asyncIterator]: () => rest };
}
