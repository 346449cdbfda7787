import type { Plugin } from "vite";

// Parts of the engine's packages that it never runs, left out of its download.

/** dotenv's parser needs none of the Node modules that its file loader imports. */
export function dotenvWithoutNode(): Plugin {
  return {
    name: "dotenv-without-node",
    enforce: "pre",
    resolveId: (id, importer) =>
      importer?.includes("node_modules/dotenv/") && /^(fs|path|os|crypto)$/.test(id) ? "\0empty" : undefined,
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
      return code.replace(PLUGINS, "const mixinPlugins = { jsx, typescript }");
    },
  };
}
