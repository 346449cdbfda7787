import type { Plugin } from "vite";

// Each plugin leaves out of a download something that the browser never uses.

/** These packages import Node's modules only for functions that are never called here. */
export function packagesWithoutNode(): Plugin {
  return {
    name: "packages-without-node",
    apply: "build",
    applyToEnvironment: ({ name }) => name === "client",
    enforce: "pre",
    resolveId: (id, importer) =>
      /node_modules\/(dotenv|npm-normalize-package-bin)\//.test(importer ?? "") && /^(fs|path|os|crypto)$/.test(id)
        ? "\0empty"
        : undefined,
    load: (id) => (id === "\0empty" ? "export default {}" : undefined),
  };
}

/** Of Babel's syntax plugins we use only two, and a fifth of the parser is the others. */
export function babelWithoutFlow(): Plugin {
  const PLUGINS = /const mixinPlugins = \{[^}]+\}/;
  return {
    name: "babel-without-flow",
    transform(code, id) {
      if (!id.includes("node_modules/@babel/parser/lib/index.js")) return undefined;
      if (!PLUGINS.test(code)) throw new Error("@babel/parser lists its plugins in a new way.");
      return code
        .replace(PLUGINS, "const mixinPlugins = { jsx, typescript }")
        .replace("ParseErrorEnum`flow`(", "/* @__PURE__ */ ParseErrorEnum(");
    },
  };
}

/** Fumadocs repeats a page's text for the search index, which only the build reads. */
export function pagesWithoutSearchText(): Plugin {
  return {
    name: "pages-without-search-text",
    applyToEnvironment: ({ name }) => name === "client",
    transform: (code, id) =>
      id.includes(".mdx") ? { code: code.replace(/^export (?=\w+ structuredData =)/m, ""), map: null } : undefined,
  };
}

/** The page needs the table of formats for their names. Only the engine's worker reads an input. */
export function formatsWithoutReaders(): Plugin {
  return {
    name: "formats-without-readers",
    enforce: "pre",
    apply: "build",
    resolveId: (_, importer, { kind }) =>
      importer?.endsWith("playground/input/formats/index.ts") ? `\0no-reader-${kind}` : undefined,
    load: (id) => (id.startsWith("\0no-reader") ? "module.exports = {}" : undefined),
  };
}

/** Importing from the engine's entry point brings in the names that are asked for, and not the whole engine. */
export function engineEntryWithoutEffects(): Plugin {
  return {
    name: "engine-entry-without-effects",
    transform: {
      filter: { id: /playground\/engine\/index\.ts$/ },
      handler: (code) => ({ code, map: null, moduleSideEffects: false }),
    },
  };
}
