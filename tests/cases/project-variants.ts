import { projectFrom } from "./case";

const Z = 'import { z } from "zod";\n';
const ROLES = 'export const ROLES = ["admin"] as const;';
const WRONG = 'export const ROLES = ["other"] as const;';
const uses = (specifier) => `${Z}import { ROLES } from "${specifier}";\nexport const S = z.enum(ROLES);`;
/** Only Zod 3 takes this for a UUID. */
const OLD_UUID = '"11111111-1111-1111-1111-111111111111"';
const uuidFrom = (specifier) => `import { z } from "${specifier}";\nexport const S = z.string().uuid();`;
const installed = (name, files, manifest = {}) => ({
  [`node_modules/${name}/package.json`]: { name, version: "1.0.0", type: "module", main: "index.js", ...manifest },
  ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`node_modules/${name}/${path}`, text])),
});

const KINDS = `${Z}import { kinds } from "./kinds";\nimport { handler } from "./app";\nexport const S = z.enum(kinds);\nexport const run = () => handler;`;
const REGISTRY =
  'export const kinds = ["core"];\nexport function register(kind: string) { kinds.push(kind); return kind; }';
const effect = (id, files, status = "valid") =>
  projectFrom(`an effect ${id}`, { "s.ts": KINDS, "kinds.ts": REGISTRY, ...files }, '"pdf"', status);

const FIELDS = `${Z}class Base { limit = 1; }\nclass Own extends Base { limit: number; }\nexport const S = z.literal(new Own().limit);`;

/** Further projects of the same kinds as those in projects.ts. */
export const PROJECT_VARIANTS = [
  effect("two modules down", {
    "app.ts": 'import { x } from "./deep";\nimport { db } from "not-installed";\nexport const handler = () => [x, db];',
    "deep.ts": 'import { register } from "./kinds";\nregister("pdf");\nexport const x = 1;',
  }),
  effect("in a declaration", {
    "app.ts": 'import { register } from "./kinds";\nexport const handler = register("pdf");',
  }),
  effect("through a namespace", {
    "app.ts": 'import * as all from "./kinds";\nall.kinds.push("pdf");\nexport const handler = 1;',
  }),
  effect("through a function of a third module", {
    "app.ts": 'import setUp from "./plugins";\nsetUp("pdf");\nexport const handler = 1;',
    "plugins.ts": 'import { register } from "./kinds";\nexport default function (kind: string) { register(kind); }',
  }),
  effect("in a loop", {
    "app.ts":
      'import { kinds } from "./kinds";\nfor (const kind of ["pdf"]) kinds.push(kind);\nexport const handler = 1;',
  }),
  effect(
    "behind an import that the compiler drops",
    {
      "app.ts": 'import { Plugin } from "./deep";\nexport const handler = (plugin: Plugin) => plugin;',
      "deep.ts": 'import { register } from "./kinds";\nregister("pdf");\nexport type Plugin = 1;',
    },
    "invalid",
  ),
  effect(
    "that needs a missing package",
    {
      "app.ts":
        'import { register } from "./kinds";\nimport { kind } from "not-installed";\nregister(kind);\nexport const handler = 1;',
    },
    "blocked",
  ),
  projectFrom(
    "a package's plugin that is not installed",
    {
      "s.ts": `${Z}import lib from "lib";\nimport { x } from "./app";\nexport const S = z.number().refine((n) => n <= lib.most);\nexport const run = () => x;`,
      "app.ts": 'import lib from "lib";\nimport plugin from "lib-plugin";\nlib.extend(plugin);\nexport const x = 1;',
      ...installed("lib", { "index.js": "export default { most: 1, extend(plugin) { plugin(this); } };" }),
    },
    "2",
    "blocked",
  ),
  projectFrom(
    "a global that another module sets",
    {
      "s.ts": `${Z}import { x } from "./app";\nexport const S = z.number().max(globalThis.MOST ?? 0);\nexport const run = () => x;`,
      "app.ts": 'import { y } from "./deep";\nexport const x = y;',
      "deep.ts": "globalThis.MOST = 5;\nexport const y = 1;",
    },
    "2",
    "valid",
  ),
  projectFrom(
    "a reference that excludes the file",
    {
      "src/(app)/[id]/s.ts": uses("@/r"),
      "tsconfig.json": { files: [], references: [{ path: "./a" }, { path: "./tsconfig.b.json" }] },
      "a/tsconfig.json": {
        include: ["../src"],
        exclude: ["../src/(app)"],
        compilerOptions: { paths: { "@/*": ["./*"] } },
      },
      "tsconfig.b.json": { include: ["src/(app)/**/*.ts"], compilerOptions: { paths: { "@/*": ["./b/*"] } } },
      "a/r.ts": WRONG,
      "b/r.ts": ROLES,
    },
    '"admin"',
    "valid",
  ),
  projectFrom(
    "SvelteKit's own aliases",
    {
      "src/s.ts": uses("$db/r"),
      "svelte.config.js": 'export default { kit: { alias: { "$db/*": "./src/db/*" } } };',
      "src/db/r.ts": ROLES,
    },
    '"admin"',
    "valid",
  ),
  projectFrom("Nuxt 3's root", { "server/s.ts": uses("~/r"), "nuxt.config.ts": "", "r.ts": ROLES }, '"admin"', "valid"),
  projectFrom(
    "Nuxt 4's app",
    { "server/s.ts": uses("~/r"), "nuxt.config.ts": "", "r.ts": WRONG, "app/r.ts": ROLES },
    '"admin"',
    "valid",
  ),
  projectFrom(
    "an alias of a Nuxt layer",
    {
      "web/server/s.ts": uses("@roles"),
      "web/nuxt.config.ts": 'export default defineNuxtConfig({ extends: ["../base", "a-package"] });',
      "base/nuxt.config.ts": 'export default defineNuxtConfig({ alias: { "@roles": resolve("../shared/r") } });',
      "shared/r.ts": ROLES,
    },
    '"admin"',
    "valid",
  ),
  projectFrom(
    "Nuxt's auto-imports",
    {
      "app/pages/a.vue": `<template><p /></template>\n<script setup>\n${Z}const S = z.enum(ROLES);\n</script>`,
      "nuxt.config.ts": "",
      "app/utils/r.ts": ROLES,
    },
    '"admin"',
    "valid",
  ),
  projectFrom(
    "a name that a Nuxt module may supply",
    { "s.ts": `${Z}const S = z.enum(roles);`, "nuxt.config.ts": "" },
    '"admin"',
    "blocked",
  ),
  projectFrom(
    "a Svelte component",
    {
      "A.svelte": `<script module lang="ts" generics="T extends A<B>">\n${Z}export const S = z.number();\n</script>\n<script>\nlet { a } = $props();\n</script>\n<p>{a}</p>`,
    },
    "1",
    "valid",
  ),
  projectFrom(
    "an Astro page",
    { "a.astro": `---\n${Z}const S = z.number();\nconst { id } = Astro.params;\n---\n<p>{id}</p>` },
    '"1"',
    "invalid",
  ),
  projectFrom(
    "a workspace that leaves a folder out",
    {
      "s.ts": uses("r"),
      "pnpm-workspace.yaml": "packages:\n  - './{libs,old}/**'\n  - '!old/**'\n",
      "libs/a/r/package.json": { name: "r" },
      "libs/a/r/index.ts": ROLES,
      "old/r/package.json": { name: "r" },
      "old/r/index.ts": WRONG,
    },
    '"admin"',
    "valid",
  ),
  projectFrom(
    "a member of another version than is asked for",
    {
      "s.ts": uses("r"),
      "package.json": { workspaces: ["p/*"], dependencies: { r: "^1.0.0" } },
      "p/r/package.json": { name: "r", version: "2.0.0" },
      "p/r/index.ts": ROLES,
    },
    '"admin"',
    "blocked",
  ),
  projectFrom(
    "a file: dependency",
    {
      "a/s.ts": uses("r"),
      "a/package.json": { dependencies: { r: "file:../b" } },
      "b/package.json": {},
      "b/index.ts": ROLES,
    },
    '"admin"',
    "valid",
  ),
  projectFrom(
    "a package of TypeScript with an enum and a file of types",
    {
      "s.ts": uses("r"),
      ...installed(
        "r",
        {
          "index.ts": 'export * from "./types";\nexport * from "./roles.js";',
          "types.ts": "export type A = 1;",
          "roles.ts": 'export enum ROLES { A = "admin" }',
        },
        { main: "index.ts" },
      ),
    },
    '"admin"',
    "valid",
  ),
  projectFrom(
    "a named catalog",
    {
      "s.ts": uuidFrom("zod"),
      "package.json": { dependencies: { zod: "catalog:old" } },
      "pnpm-workspace.yaml": "catalog:\n  zod: ^4\ncatalogs:\n  old:\n    zod: ~3.23.0\n",
    },
    OLD_UUID,
    "valid",
    { says: "3.23.8" },
  ),
  projectFrom(
    "Bun's catalog",
    {
      "s.ts": uuidFrom("zod"),
      "package.json": { dependencies: { zod: "catalog:" }, workspaces: { catalog: { zod: "^3" } } },
    },
    OLD_UUID,
    "valid",
  ),
  projectFrom("Zod by its address", { "s.ts": uuidFrom("https://deno.land/x/zod@v3.22.4/mod.ts") }, OLD_UUID, "valid", {
    says: "3.22.4",
  }),
  projectFrom(
    "Deno's lockfile",
    {
      "s.ts": uuidFrom("zod"),
      "deno.jsonc": { importMap: "./map.json" },
      "map.json": { imports: { zod: "npm:zod@3" } },
      "deno.lock": { specifiers: { "npm:zod@3": "3.24.4" } },
    },
    OLD_UUID,
    "valid",
    { says: "3.24.4 (locked by deno.lock)" },
  ),
  projectFrom(
    "Astro 5 with no lockfile",
    { "s.ts": uuidFrom("astro:content"), "package.json": { dependencies: { astro: "^5.1.0", zod: "^4" } } },
    OLD_UUID,
    "valid",
  ),
  projectFrom(
    "Astro's Zod in npm's lockfile",
    {
      "s.ts": uuidFrom("astro/zod"),
      "package-lock.json": {
        packages: {
          "node_modules/astro": { version: "5.1.0" },
          "node_modules/astro/node_modules/zod": { version: "3.24.4" },
          "node_modules/zod": { version: "4.6.7" },
        },
      },
    },
    OLD_UUID,
    "valid",
    { says: "3.24.4" },
  ),
  projectFrom(
    "Astro's Zod in Yarn's lockfile",
    {
      "s.ts": uuidFrom("astro/zod"),
      "yarn.lock":
        'astro@^5:\n  version "5.1.0"\n  dependencies:\n    vite "^6"\n    zod "^3.23"\n\nzod@^3.23:\n  version "3.23.8"\n\nzod@^4:\n  version "4.6.7"\n',
    },
    OLD_UUID,
    "valid",
    { says: "3.23.8" },
  ),
  projectFrom(
    "a schema that a package built with its own Zod 3",
    {
      "s.ts": `${Z}import { Id } from "ids";\nexport const S = Id.optional();\nexport const other = () => z;`,
      ...installed("ids", { "index.js": `${Z}export const Id = z.string().uuid();` }),
    },
    OLD_UUID,
    "valid",
    { install: { "node_modules/zod": "zod@4.6.7", "node_modules/ids/node_modules/zod": "zod@3.25.76" } },
  ),
  projectFrom(
    "a member on another Zod",
    {
      "a/s.ts": uses("../b/r"),
      "a/package.json": { dependencies: { zod: "^4" } },
      "b/package.json": { dependencies: { zod: "^3" } },
      "b/r.ts": `${Z}export const ROLES = z.enum(["admin"]).options;`,
    },
    '"admin"',
    "valid",
    { says: "../b/r.ts gets Zod 3.25.76 in its project" },
  ),
  projectFrom(
    "fields that are assigned",
    { "s.ts": FIELDS, "tsconfig.json": { compilerOptions: { target: "ES2020" } } },
    "1",
    "valid",
  ),
  projectFrom(
    "fields that are defined",
    { "s.ts": FIELDS, "tsconfig.json": { compilerOptions: { target: "ES2022" } } },
    "1",
    "invalid",
  ),
  projectFrom(
    "verbatimModuleSyntax",
    {
      "s.ts": `${Z}import { kinds } from "./kinds";\nimport { type Plugin } from "./deep";\nexport const S = z.enum(kinds);`,
      "kinds.ts": REGISTRY,
      "deep.ts": 'import { register } from "./kinds";\nregister("pdf");\nexport type Plugin = 1;',
      "tsconfig.json": { compilerOptions: { verbatimModuleSyntax: true } },
    },
    '"pdf"',
    "valid",
  ),
  projectFrom(
    "the file's own place",
    {
      "lib/s.ts": `${Z}import { basename, relative } from "node:path";\nexport const S = z.literal(relative(process.cwd(), import.meta.dirname) + basename(__filename));`,
    },
    '"libs.ts"',
    "valid",
  ),
  projectFrom(
    "a package that loads fs and never calls it",
    {
      "s.ts": uses("r"),
      ...installed(
        "r",
        {
          "index.js":
            'const { readFile } = require("fs");\nconst read = require("util").promisify(readFile);\nclass A extends require("net").Socket {}\nexports.ROLES = ["admin"];',
        },
        { type: "commonjs" },
      ),
    },
    '"admin"',
    "valid",
  ),
  projectFrom(
    "an input schema from another file",
    {
      "tool.ts": `${Z}import { server } from "./server";\nimport { Args } from "./args";\nconst Forecast = z.object({ city: z.string(), celsius: z.number() });\nserver.registerTool("a", { inputSchema: Args.shape, outputSchema: Forecast.shape });`,
      "args.ts": `${Z}export const Args = z.object({ city: z.string(), days: z.number() });`,
    },
    '{ "city": "Oslo", "days": 3 }',
    "valid",
  ),
];
