import { readFileSync } from "node:fs";
import type { Plugin } from "vite";
import { BASE_PATH, PLAYGROUND_PAGE } from "./settings";

/** The playground is a page of its own, outside React Router, but shares the site's chunks. */
export function playgroundPage(): Plugin {
  return {
    name: "playground-page",
    config: (_, { command, isSsrBuild }) =>
      command === "build" && !isSsrBuild ? { build: { rollupOptions: { input: [PLAYGROUND_PAGE] } } } : undefined,
    configureServer(server) {
      server.middlewares.use(async (request, response, next) => {
        if (request.url?.replace(/\/?(\?.*)?$/, "") !== `${BASE_PATH}playground`) return next();
        const html = await server.transformIndexHtml(`/${PLAYGROUND_PAGE}`, readFileSync(PLAYGROUND_PAGE, "utf8"));
        // React Router's hot reloading refuses components on a page without its runtime.
        const runtime = `<script type="module" src="${BASE_PATH}@id/__x00__virtual:react-router/inject-hmr-runtime"></script>`;
        response.setHeader("Content-Type", "text/html").end(html.replace("</title>", `$&${runtime}`));
      });
    },
    transformIndexHtml: {
      order: "post",
      // Each of these saves the first verdict a round trip.
      handler(html, { bundle }) {
        if (!bundle) return html;
        const runner = Object.keys(bundle).find((name) => name.startsWith("assets/runner-"));
        return html.replace(/<link rel="stylesheet"[^>]*href="([^"]+)">/, (_, href: string) => {
          const styles = bundle[href.slice(BASE_PATH.length)];
          if (styles?.type !== "asset" || !runner) throw new Error("The playground's styles or runner are missing.");
          return `<link rel="preload" as="fetch" crossorigin href="${BASE_PATH}${runner}"><style>${styles.source}</style>`;
        });
      },
    },
  };
}
