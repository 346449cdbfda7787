import { rehypeCodeDefaultOptions } from "fumadocs-core/mdx-plugins";
import { defineCollections, defineConfig, defineDocs } from "fumadocs-mdx/config";
import { transformerTwoslash } from "fumadocs-twoslash";
import { createFileSystemTypesCache } from "fumadocs-twoslash/cache-fs";
import { fingerprint } from "./scripts/build/fingerprint";
import { remarkExamples } from "./scripts/docs/remark-examples";
import { STATIC_BLOCK_OPTIONS } from "./scripts/docs/static-blocks";

const MAX_HOVER_LENGTH = 160;

export const docs = defineDocs({ dir: "content/docs" });
export const home = defineCollections({ type: "doc", dir: "content", files: ["home.mdx"] });

const typeHovers = transformerTwoslash({
  twoslashOptions: STATIC_BLOCK_OPTIONS,
  typesCache: createFileSystemTypesCache({
    dir: `.cache/twoslash/${fingerprint(["package-lock.json", "site/forms"])}`,
  }),
  // An attribute for site/docs/type-hover.tsx to show. A popover for each name would double a page's JavaScript.
  renderer: {
    nodeStaticInfo: ({ text }, token) => ({
      type: "element",
      tagName: "span",
      properties: { "data-type": text.length > MAX_HOVER_LENGTH ? `${text.slice(0, MAX_HOVER_LENGTH)}…` : text },
      children: [token],
    }),
  },
});

export default defineConfig({
  mdxOptions: {
    remarkPlugins: (defaults) => [remarkExamples, ...defaults],
    rehypeCodeOptions: {
      themes: { light: "github-light-high-contrast", dark: "github-dark-default" },
      langs: ["ts", "tsx", "json", "bash", "html"],
      // With a limit, a busy CPU highlights the server and client builds differently, and hydration fails.
      tokenizeTimeLimit: 0,
      icon: false,
      transformers: [...(rehypeCodeDefaultOptions.transformers ?? []), typeHovers],
    },
  },
});
