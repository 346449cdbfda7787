import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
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
  const answer = (request: IncomingMessage, response: ServerResponse): void => {
    const notFound = (): void => {
      const page = readFileSync(join(directory, "404.html"));
      response.writeHead(404, { "Content-Type": "text/html; charset=utf-8" }).end(page);
    };
    // A server may answer any range with the whole file, and sirv throws on one that ends before it starts.
    delete request.headers.range;
    const path = request.url?.startsWith(base) ? request.url.slice(base.length - 1) : undefined;
    if (path === undefined) notFound();
    else if (path === "/registry.json" && registry !== undefined)
      response
        .writeHead(200, { "Content-Type": "application/json" })
        .end(JSON.stringify({ address: registry.replace(/[^/]$/, "$&/") }));
    else files(Object.assign(request, { url: path }), response, notFound);
  };
  const server = createServer((request, response) => {
    try {
      answer(request, response);
    } catch {
      // No request may end the server.
      response.statusCode = 500;
      response.end();
    }
  });
  return new Promise((resolve, reject) => {
    server.once("error", reject);
    server.listen(port, "127.0.0.1", () =>
      resolve({ server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}` }),
    );
  });
}
