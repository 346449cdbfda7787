import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { filesUnder } from "../build/fingerprint";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};
const PACKET_BYTES = 16_000;

export type Line = {
  url: string;
  /** Bytes sent so far. */
  sent: number;
  /** Undefined: as fast as loopback goes. */
  limit?: { megabits: number; latencyMs: number };
  close(): void;
};

/** Serves a folder gzipped over one shared line. The browser's own throttling would miss its workers' requests. */
export async function serveOverLine(directory: string): Promise<Line> {
  const packed = new Map(filesUnder(directory).map((file) => [file, gzipSync(readFileSync(file))]));
  let freeAt = 0;
  const server = createServer(async (request, response) => {
    const path = join(directory, (request.url ?? "").replace(/\?.*/, "").replace(/\/$/, "/index.html"));
    const body = existsSync(path) && packed.get(path);
    if (!body) return void response.writeHead(404).end();
    const { limit } = line;
    if (limit) await sleep(limit.latencyMs);
    response.writeHead(200, {
      "Content-Type": TYPES[extname(path)] ?? "application/octet-stream",
      "Content-Encoding": "gzip",
      "Cache-Control": "max-age=3600",
    });
    for (let at = 0; at < body.length && !response.destroyed; at += PACKET_BYTES) {
      const packet = body.subarray(at, at + PACKET_BYTES);
      if (limit) {
        freeAt = Math.max(freeAt, performance.now()) + (packet.length * 8) / (limit.megabits * 1000);
        await sleep(freeAt - performance.now());
      }
      line.sent += packet.length;
      response.write(packet);
    }
    response.end();
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const line: Line = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    sent: 0,
    close: () => server.close(),
  };
  return line;
}
