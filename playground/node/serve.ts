import { readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";

export type Served = { url: string; server: Server };
export type ServeOptions = {
  port: number;
  base?: string;
  gzip?: boolean;
  /** Takes the place of the package registry that the site was built with. */
  registry?: string;
};

/** Serves a built site on loopback only. Port 0 takes any free port. */
export function serveSite(
  directory: string,
  { port, base = "/", gzip = false, registry }: ServeOptions,
): Promise<Served> {
  const files = sirv(directory, {
    // Look files up on each request, so that a new build needs no restart.
    dev: true,
    etag: true,
    gzip,
    setHeaders: (response, path) =>
      response.setHeader(
        "Cache-Control",
        path.startsWith("/assets/") ? "public, max-age=31536000, immutable" : "no-cache",
      ),
  });
  const server = createServer((request, response) => {
    const notFound = (): void =>
      void response
        .writeHead(404, { "Content-Type": "text/html; charset=utf-8" })
        .end(readFileSync(join(directory, "404.html")));
    if (!request.url?.startsWith(base)) return notFound();
    request.url = request.url.slice(base.length - 1);
    if (request.url === "/registry.json" && registry !== undefined)
      return void response
        .writeHead(200, { "Content-Type": "application/json" })
        .end(JSON.stringify({ address: registry.replace(/[^/]$/, "$&/") }));
    files(request, response, notFound);
  });
  return new Promise((resolve, reject) => {
    server.once("error", reject);
    server.listen(port, "127.0.0.1", () =>
      resolve({ server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}` }),
    );
  });
}
