import { projectFrom } from "./case";

/** Small projects on disk, for the command. The first file of each is the schema's. */
export const PROJECTS = [
  projectFrom(
    "extends-package-tsconfig-field",
    {
      "src/schema.ts": `import { z } from "zod";
import { ROLES } from "@/r";
export const S = z.enum(ROLES);
`,
      "package.json": { type: "module" },
      "tsconfig.json": { extends: "cfg" },
      "node_modules/cfg/package.json": { name: "cfg", version: "1.0.0", tsconfig: "base.json" },
      "node_modules/cfg/base.json": `{"compilerOptions":{"paths":{"@/*":["\${configDir}/src/*"]}}}`,
      "src/r.ts": `export const ROLES = ["admin", "guest"] as const;
`,
    },
    '"admin"',
    "valid",
  ),
  projectFrom(
    "references-nuxt4",
    {
      "app/schema.ts": `import { z } from "zod";
import { ROLES } from "#shared/r";
export const S = z.enum(ROLES);
`,
      "package.json": { type: "module" },
      "tsconfig.json": {
        files: [],
        references: [{ path: "./.nuxt/tsconfig.app.json" }, { path: "./.nuxt/tsconfig.server.json" }],
      },
      ".nuxt/tsconfig.app.json": {
        compilerOptions: { paths: { "~/*": ["../app/*"], "#shared/*": ["../shared/*"] } },
        include: ["../app/**/*"],
      },
      ".nuxt/tsconfig.server.json": {},
      "shared/r.ts": `export const ROLES = ["admin", "guest"] as const;
`,
    },
    '"admin"',
    "valid",
  ),
  projectFrom(
    "references-by-include",
    {
      "src/renderer/schema.ts": `import { z } from "zod";
import { ROLES } from "@/r";
export const S = z.enum(ROLES);
`,
      "package.json": { type: "module" },
      "tsconfig.json": { files: [], references: [{ path: "./tsconfig.node.json" }, { path: "./tsconfig.web.json" }] },
      "tsconfig.node.json": { include: ["src/main/**/*"], compilerOptions: { paths: { "@/*": ["./src/main/*"] } } },
      "tsconfig.web.json": {
        include: ["src/renderer/**/*"],
        compilerOptions: { paths: { "@/*": ["./src/renderer/*"] } },
      },
      "src/main/r.ts": `export const ROLES = ["system"] as const;
`,
      "src/renderer/r.ts": `export const ROLES = ["admin", "guest"] as const;
`,
    },
    '"admin"',
    "valid",
  ),
  projectFrom(
    "sveltekit-fresh-clone",
    {
      "src/schema.ts": `import { z } from "zod";
import { ROLES } from "$lib/r";
export const S = z.enum(ROLES);
`,
      "package.json": { type: "module" },
      "svelte.config.js": `export default {};
`,
      "tsconfig.json": { extends: "./.svelte-kit/tsconfig.json" },
      "src/lib/r.ts": `export const ROLES = ["admin", "guest"] as const;
`,
    },
    '"admin"',
    "valid",
  ),
  projectFrom(
    "dir-trailing-slash",
    {
      "src/schema.ts": `import { z } from "zod";
import { ROLES } from "./r/";
export const S = z.enum(ROLES);
`,
      "package.json": { type: "module" },
      "src/r/index.ts": `export const ROLES = ["admin", "guest"] as const;
`,
      "src/r.ts": 'export const ROLES = ["x"] as const;',
    },
    '"admin"',
    "valid",
  ),
  projectFrom(
    "decorators-standard",
    {
      "src/schema.ts": `import { z } from "zod";
import { ROLES } from "./r";
export const S = z.enum(ROLES);
`,
      "package.json": { type: "module" },
      "tsconfig.json": {},
      "src/r.ts": `const seen: string[] = [];
function Col(_: any, c: any) { seen.push(c.name); }
export class E { @Col admin = ""; }
export const ROLES = seen as [string];`,
    },
    '"admin"',
    "valid",
  ),
  projectFrom(
    "node-crypto",
    {
      "src/schema.ts": `import { z } from "zod";
import { randomUUID } from "node:crypto";
export const S = z.object({ id: z.string().default(() => randomUUID()) });
`,
      "package.json": { type: "module" },
    },
    "{}",
    "valid",
  ),
  projectFrom(
    "node-path",
    {
      "src/schema.ts": `import { z } from "zod";
import path from "node:path";
export const S = z.string().refine((p) => path.isAbsolute(p));
`,
      "package.json": { type: "module" },
    },
    '"/srv/app"',
    "valid",
  ),
  projectFrom(
    "node-url",
    {
      "src/schema.ts": `import { z } from "zod";
import { URL } from "node:url";
export const S = z.string().transform((u) => new URL(u).host);
`,
      "package.json": { type: "module" },
    },
    '"https://a.example/x"',
    "valid",
  ),
  projectFrom(
    "process-cwd",
    {
      "src/schema.ts": `import { z } from "zod";

export const S = z.object({ dir: z.string().default(process.cwd()) });
`,
      "package.json": { type: "module" },
    },
    "{}",
    "valid",
  ),
  projectFrom(
    "import-meta-url",
    {
      "src/schema.ts": `import { z } from "zod";
const here = new URL(".", import.meta.url).pathname;
export const S = z.object({ dir: z.string().default(here) });
`,
      "package.json": { type: "module" },
    },
    "{}",
    "valid",
  ),
  projectFrom(
    "vite-raw",
    {
      "src/schema.ts": `import { z } from "zod";
import t from "./r.txt?raw";
export const S = z.enum([t]);`,
      "package.json": { type: "module" },
      "src/r.txt": "admin",
    },
    '"admin"',
    "valid",
  ),
  projectFrom(
    "astro5-zod3",
    {
      "src/schema.ts": `import { z } from "astro/zod";
export const S = z.object({ extra: z.any() });`,
      "package.json": { dependencies: { astro: "^5.0.0" } },
      "node_modules/astro/package.json": { name: "astro", version: "5.16.0", dependencies: { zod: "^3.25.76" } },
    },
    "{}",
    "valid",
  ),
  projectFrom(
    "deno-npm-v3",
    {
      "src/schema.ts": `import { z } from "npm:zod@3.23.8";
export const S = z.string().uuid();`,
      "package.json": { type: "module" },
    },
    '"11111111-1111-1111-1111-111111111111"',
    "valid",
  ),
  projectFrom(
    "deno-json-map",
    {
      "src/schema.ts": `import { z } from "zod";
import { ROLES } from "@/r.ts";
export const S = z.enum(ROLES);
`,
      "package.json": { type: "module" },
      "deno.json": { imports: { zod: "npm:zod@^3.23.8", "@/": "./src/" } },
      "src/r.ts": `export const ROLES = ["admin", "guest"] as const;
`,
    },
    '"admin"',
    "valid",
  ),
  projectFrom(
    "deno-json-zod",
    {
      "src/schema.ts": `import { z } from "zod";
export const S = z.string().uuid();
`,
      "package.json": { type: "module" },
      "deno.json": { imports: { zod: "npm:zod@^3.23.8" } },
    },
    '"11111111-1111-1111-1111-111111111111"',
    "valid",
  ),
  projectFrom(
    "pnpm-catalog-nolock",
    {
      "src/schema.ts": `import { z } from "zod";
export const S = z.string().uuid();
`,
      "package.json": { dependencies: { zod: "catalog:" } },
      "pnpm-workspace.yaml": `packages: []
catalog:
  zod: ^3.23.8
`,
    },
    '"11111111-1111-1111-1111-111111111111"',
    "valid",
  ),
  projectFrom(
    "yarn-berry-catalog",
    {
      "src/schema.ts": `import { z } from "zod";
export const S = z.string().uuid();
`,
      "package.json": { dependencies: { zod: "catalog:" } },
      ".yarnrc.yml": `catalog:
  zod: ^3.22.0
`,
      "yarn.lock": `__metadata:
  version: 8

"zod@npm:^3.22.0":
  version: 3.23.8

"zod@npm:^4.0.0":
  version: 4.1.13
`,
    },
    '"11111111-1111-1111-1111-111111111111"',
    "valid",
  ),
  projectFrom(
    "workspace-vs-registry",
    {
      "packages/app/schema.ts": `import { z } from "zod";
import { ROLES } from "roles";
export const S = z.enum(ROLES);
`,
      "package.json": {},
      "pnpm-workspace.yaml": `packages:
  - packages/*
`,
      "packages/app/package.json": { name: "app", type: "module", dependencies: { roles: "^1.0.0" } },
      "packages/roles/package.json": { name: "roles", version: "2.0.0", main: "index.ts" },
      "packages/roles/index.ts": 'export const ROLES = ["owner"] as const;',
      "packages/app/node_modules/roles/package.json": { name: "roles", version: "1.0.0", main: "index.js" },
      "packages/app/node_modules/roles/index.js": 'exports.ROLES = ["admin"];',
    },
    '"admin"',
    "valid",
  ),
  projectFrom(
    "custom-conditions",
    {
      "src/schema.ts": `import { z } from "zod";
import { ROLES } from "@a/r";
export const S = z.enum(ROLES);
`,
      "package.json": { type: "module", workspaces: ["packages/*"] },
      "tsconfig.json": { compilerOptions: { customConditions: ["@a/source"], moduleResolution: "bundler" } },
      "packages/r/package.json": {
        name: "@a/r",
        type: "module",
        exports: { ".": { "@a/source": "./src/index.ts", default: "./dist/index.js" } },
      },
      "packages/r/src/index.ts": `export const ROLES = ["admin", "guest"] as const;
`,
      "packages/r/dist/index.js": 'export const ROLES = ["old"];',
    },
    '"admin"',
    "valid",
  ),
  projectFrom(
    "installed-ts-package",
    {
      "src/schema.ts": `import { z } from "zod";
import { ROLES } from "@a/r";
export const S = z.enum(ROLES);
`,
      "package.json": { type: "module" },
      "node_modules/@a/r/package.json": { name: "@a/r", version: "1.0.0", type: "module", exports: "./src/index.ts" },
      "node_modules/@a/r/src/index.ts": `export const ROLES = ["admin", "guest"] as const;
`,
    },
    '"admin"',
    "valid",
  ),
  projectFrom(
    "nested-zod-major",
    {
      "src/schema.ts": `import { z } from "zod";
import { Id } from "ids";
export const S = z.string().refine((s) => Id.safeParse(s).success);`,
      "package.json": { type: "module" },
      "node_modules/ids/package.json": {
        name: "ids",
        version: "1.0.0",
        type: "module",
        main: "index.js",
        dependencies: { zod: "^3.25.0" },
      },
      "node_modules/ids/index.js": `import { z } from "zod";
export const Id = z.string().uuid();`,
    },
    '"11111111-1111-1111-1111-111111111111"',
    "valid",
    { install: { "node_modules/zod": "zod@4.6.7", "node_modules/ids/node_modules/zod": "zod@3.25.76" } },
  ),
  projectFrom(
    "package-barrel-with-empty-export",
    {
      "src/schema.ts": `import { z } from "zod";
import { ROLES } from "r";
export const S = z.enum(ROLES);
`,
      "package.json": { type: "module" },
      "node_modules/r/package.json": { name: "r", version: "1.0.0", type: "module", main: "index.js" },
      "node_modules/r/index.js": `export * from "./types.js";
export * from "./roles.js";
`,
      "node_modules/r/types.js": `export {};
`,
      "node_modules/r/roles.js": `export const ROLES = ["admin"];
`,
    },
    '"admin"',
    "valid",
  ),
  projectFrom(
    "real-nanoid",
    {
      "schema.mjs": `import * as z from "zod";
import { nanoid } from "nanoid";
export const S = z.object({ id: z.string().default(() => nanoid()) });
`,
      "package.json": { type: "module", dependencies: { zod: "4.6.7", nanoid: "5.1.16" } },
    },
    "{}",
    "valid",
    { install: "npm install" },
  ),
  projectFrom(
    "real-sanitize",
    {
      "schema.mjs": `import * as z from "zod";
import sanitizeHtml from "sanitize-html";
export const S = z.string().transform((s) => sanitizeHtml(s));
`,
      "package.json": { type: "module", dependencies: { zod: "4.6.7", "sanitize-html": "2.17.5" } },
    },
    '"<b>a</b>"',
    "valid",
    { install: "npm install" },
  ),
  projectFrom(
    "skipped-module-dayjs-extend",
    {
      "s.ts": `import { z } from "zod";
import dayjs from "dayjs";
import { show } from "./dates";
export const S = z.object({ day: z.string().refine((v) => dayjs(v, "YYYY-MM-DD", true).isValid()) });
export const handler = (x: unknown) => show(S.parse(x).day);
`,
      "dates.ts": `import dayjs from "dayjs";
import customParseFormat from "dayjs/plugin/customParseFormat.js";
dayjs.extend(customParseFormat);
export const show = (d: string) => dayjs(d).format("D MMM");
`,
      "package.json": { type: "module", dependencies: { dayjs: "1.11.13", zod: "4.6.7" } },
    },
    '{"day":"2025-02-31"}',
    "invalid",
    { install: "npm install" },
  ),
  projectFrom(
    "registry-plugin",
    {
      "s.ts": `import { z } from "zod";
import { kinds } from "./reg";
import { pdf } from "./plugin";
export const S = z.object({ kind: z.enum(kinds) });
export const run = () => pdf;`,
      "package.json": { type: "module" },
      "reg.ts": `export const kinds: string[] = ["core"];
export function register(k: string) { kinds.push(k); }`,
      "plugin.ts": `import { register } from "./reg";
register("pdf");
export const pdf = {};`,
    },
    '{"kind":"pdf"}',
    "valid",
  ),
  projectFrom(
    "proxy-logger",
    {
      "s.ts": `import { z } from "zod";
import { AsyncLocalStorage } from "node:async_hooks";
const store = new AsyncLocalStorage<any>();
export const logger = new Proxy({} as any, { get: (_t, key) => (store.getStore() ?? console)[key] });
export const S = z.object({ id: z.string() });`,
      "package.json": { type: "module" },
    },
    '{"id":"a"}',
    "valid",
  ),
  projectFrom(
    "environment-flag",
    {
      "s.ts": `import { z } from "zod";
export const S = z.object({ key: z.string().optional() }).refine((v) => process.env.NODE_ENV !== "production" || !!v.key);`,
    },
    "{}",
    "invalid",
    { flags: ["--env", "NODE_ENV=production"] },
  ),
  projectFrom(
    "provided-translator",
    {
      "s.ts": `import * as z from "zod";
export function useSchema(t: (key: string) => string, most: number) {
  return z.object({ nick: z.string().max(most, t("nick.long")) });
}
`,
    },
    '{ "nick": "Pippin" }',
    "invalid",
    { flags: ["--provide", "t=(key) => key", "--provide", "most=3"] },
  ),
  projectFrom(
    "vue-script-block",
    {
      "src/NoteForm.vue": `<script setup lang="ts">
import { z } from "zod";
const Note = z.object({ title: z.string().max(5) });
</script>

<template>
  <form @submit.prevent="Note.parse({})"><input name="title"></form>
</template>
`,
      "package.json": { type: "module" },
    },
    '{"title":"Groceries"}',
    "invalid",
  ),
  projectFrom(
    "nuxt-fresh-clone",
    {
      "server/api/role.post.ts": `import { z } from "zod";
import { ROLES } from "#shared/r";
const Body = z.object({ role: z.enum(ROLES) });
export default defineEventHandler((event) => readValidatedBody(event, Body.parse));
`,
      "package.json": { type: "module", dependencies: { nuxt: "^4.0.0", zod: "4.6.7" } },
      "nuxt.config.ts": `export default defineNuxtConfig({});
`,
      "tsconfig.json": {
        files: [],
        references: [{ path: "./.nuxt/tsconfig.app.json" }, { path: "./.nuxt/tsconfig.server.json" }],
      },
      "shared/r.ts": `export const ROLES = ["admin", "guest"] as const;
`,
    },
    '{"role":"admin"}',
    "valid",
  ),
  projectFrom(
    "nuxt-app-config",
    {
      "shared/note.ts": `import { z } from "zod";
const { longestTitle } = useAppConfig();
export const Note = z.object({ title: z.string().max(longestTitle) });
`,
      "package.json": { type: "module", dependencies: { nuxt: "^4.0.0", zod: "4.6.7" } },
      "nuxt.config.ts": `export default defineNuxtConfig({});
`,
      "app/app.config.ts": `export default defineAppConfig({ longestTitle: 5 });
`,
    },
    '{"title":"Groceries"}',
    "blocked",
  ),
  projectFrom(
    "raw-shape-with-chained-import",
    {
      "tool.ts": `import { z } from "zod";
import { defineTool } from "./define";
import { City } from "./params";
export const Forecast = z.object({ celsius: z.number() });
export default defineTool({
  name: "forecast",
  inputSchema: { city: City.nullable(), days: z.number().int().default(1) },
  outputSchema: Forecast,
});
`,
      "package.json": { type: "module" },
      "define.ts": `export const defineTool = <T>(tool: T): T => tool;
`,
      "params.ts": `import { z } from "zod";
export const City = z.string().min(1);
`,
    },
    '{"city":"Oslo","days":3}',
    "valid",
  ),
  projectFrom(
    "blocked-schema-loses-choice",
    {
      "s.ts": `import { z } from "zod";
import { Flags } from "@acme/fields";
export const Create = z.object({ title: z.string() }).merge(Flags);
export const Update = z.object({ id: z.number(), title: z.string().optional(), pinned: z.boolean().optional(), shared: z.boolean().optional() });
`,
      "package.json": { type: "module", dependencies: { "@acme/fields": "1.0.0" } },
    },
    '{"title":"Milk","pinned":true,"shared":false}',
    "blocked",
  ),
  projectFrom(
    "base-loses-to-extension",
    {
      "s.ts": `import { z } from "zod";
export const Book = z.object({ isbn: z.string(), title: z.string(), pages: z.number() });
export const BookDetails = Book.extend({ pages: z.number().positive(), blurb: z.string().optional() });
export const Books = z.array(Book);
`,
      "package.json": { type: "module" },
    },
    '{"isbn":"1","title":"Draft","pages":0}',
    "valid",
  ),
  projectFrom(
    "astro-zod-from-pnpm-lock",
    {
      "src/schema.ts": `import { z } from "astro/zod";
export const S = z.object({ id: z.string().uuid() });
`,
      "package.json": { type: "module", dependencies: { astro: "^5.0.0" } },
      "pnpm-lock.yaml": `lockfileVersion: '9.0'

importers:

  .:
    dependencies:
      astro:
        specifier: ^5.0.0
        version: 5.16.0

packages:

  astro@5.16.0: {}

  zod@3.25.76: {}

snapshots:

  astro@5.16.0:
    dependencies:
      zod: 3.25.76

  zod@3.25.76: {}
`,
    },
    '{"id":"11111111-1111-1111-1111-111111111111"}',
    "valid",
  ),
  projectFrom(
    "enum-from-another-enum",
    {
      "s.ts": `import * as z from "zod";
enum Base { Admin = "admin" }
enum Role { Admin = Base.Admin }
export const S = z.enum(Role);
`,
    },
    '"Admin"',
    "invalid",
  ),
  projectFrom(
    "workspace-glob-with-braces",
    {
      "apps/web/s.ts": `import * as z from "zod";
import { ROLES } from "@a/r";
export const S = z.enum(ROLES);
`,
      "package.json": { workspaces: ["{apps,packages}/*"] },
      "packages/r/package.json": { name: "@a/r", main: "index.ts" },
      "packages/r/index.ts": `export const ROLES = ["admin"] as const;
`,
      "apps/web/package.json": { name: "web" },
    },
    '"admin"',
    "valid",
  ),
];
