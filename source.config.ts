import { rehypeCodeDefaultOptions } from "fumadocs-core/mdx-plugins";
import { defineCollections, defineConfig, defineDocs } from "fumadocs-mdx/config";
import { COMPILED_PAGES_DIR } from "./scripts/build/settings";
import { remarkExamples } from "./scripts/docs/remark-examples";
import { typeHovers } from "./scripts/docs/type-hovers";

export const docs = defineDocs({
  dir: "content/docs",
  // Otherwise the dev server would compile every page, and run its examples, before it showed the first.
  docs: { async: true },
});
export const home = defineCollections({ type: "doc", dir: "content", files: ["home.mdx"] });

export default defineConfig({
  // A build compiles each page for the browser and again for prerendering. scripts/build/build.ts empties this first.
  experimentalBuildCache: COMPILED_PAGES_DIR,
  mdxOptions: {
    remarkPlugins: (defaults) => [remarkExamples, ...defaults],
    rehypeCodeOptions: {
      themes: { light: "github-light-high-contrast", dark: "github-dark-default" },
      langs: ["ts", "tsx", "json", "bash", "html"],
      // With a limit, a busy CPU highlights the server and client builds differently, and hydration fails.
      tokenizeTimeLimit: 0,
      engine: "oniguruma",
      icon: false,
      transformers: [...(rehypeCodeDefaultOptions.transformers ?? []), typeHovers],
    },
  },
});
