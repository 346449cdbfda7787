import { reactRouter } from "@react-router/dev/vite";
import tailwindcss from "@tailwindcss/vite";
import mdx from "fumadocs-mdx/vite";
import { defineConfig, type Plugin } from "vite";
import { BASE_PATH } from "./scripts/build/settings";
import * as content from "./source.config";

// Vite warns of each import without an extension in a config's files. Node 20 cannot load them natively anyway.
process.env.VITE_CONFIG_NATIVE_IGNORE_WARNING = "true";

/** dotenv's parser needs none of the Node modules that its file loader imports. */
function dotenvWithoutNode(): Plugin {
  return {
    name: "dotenv-without-node",
    enforce: "pre",
    resolveId: (id, importer) =>
      importer?.includes("node_modules/dotenv/") && /^(fs|path|os|crypto)$/.test(id) ? "\0empty" : undefined,
    load: (id) => (id === "\0empty" ? "export default {}" : undefined),
  };
}

export default defineConfig({
  base: BASE_PATH,
  plugins: [mdx(content), tailwindcss(), reactRouter()],
  server: { host: "127.0.0.1" },
  worker: { format: "es", plugins: () => [dotenvWithoutNode()] },
  build: {
    chunkSizeWarningLimit: 5000,
    reportCompressedSize: false,
    rolldownOptions: {
      checks: { pluginTimings: false },
      // The service worker tells pages from the playground's own chunks by this prefix.
      output: {
        chunkFileNames: ({ facadeModuleId }) =>
          `assets/${facadeModuleId?.includes(".mdx") ? "page-" : ""}[name]-[hash].js`,
      },
    },
  },
  // Found late, a dependency makes the first load of the dev server fail and reload.
  optimizeDeps: { entries: ["site/**/*.tsx", "playground/browser/*.ts", "playground/editor/*.{ts,tsx}"] },
});
