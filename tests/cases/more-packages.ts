import { caseFrom } from "../support/snippets";

// Further model-written samples of the kinds in packages.json. Each names the packages to install.

const using = (install, code, input, wanted) => ({
  ...caseFrom(install.join(" and "), `import * as z from "zod";\n${code}`, input, wanted),
  install,
});

export const MORE_PACKAGES = [
  using(
    ["drizzle-zod"],
    'import { createInsertSchema } from "drizzle-zod";\nimport { sqliteTable, text } from "drizzle-orm/sqlite-core";\nexport const S = createInsertSchema(sqliteTable("t", { a: text().notNull() }));',
    "{}",
    { status: "invalid", issues: [{ path: ["a"] }], outputType: "a: string" },
  ),
  using(
    ["zod-form-data"],
    'import { zfd } from "zod-form-data";\nexport const S = zfd.formData({ n: zfd.numeric(), t: zfd.text(z.string().optional()) });',
    'new URLSearchParams("n=4&t=")',
    { status: "valid", output: "{ n: 4, t: undefined }", outputType: "n: number" },
  ),
  using(
    ["@t3-oss/env-core"],
    'import { createEnv } from "@t3-oss/env-core";\nconst S = z.any().transform((runtimeEnv) => ({ ...createEnv({ server: { A: z.string().optional(), N: z.coerce.number().default(4) }, runtimeEnv, emptyStringAsUndefined: true }) }));',
    '{ A: "", N: "" }',
    { status: "valid", output: "{ A: undefined, N: 4 }" },
  ),
  using(
    ["@hono/zod-openapi"],
    'import { OpenAPIHono, z as hz } from "@hono/zod-openapi";\nconst S = hz.literal(typeof new OpenAPIHono().doc).openapi("Name");',
    '"function"',
    { status: "valid", notice: false },
  ),
  using(
    ["validator"],
    'import isIBAN from "validator/lib/isIBAN";\nconst S = z.string().transform((text) => isIBAN(text));',
    '"DE89370400440532013000"',
    { status: "valid", output: "true", outputType: "boolean" },
  ),
  using(
    ["date-fns"],
    'import { isWeekend, parseISO } from "date-fns";\nconst S = z.string().transform((text) => isWeekend(parseISO(text)));',
    '"2026-05-02"',
    { status: "valid", output: "true", outputType: "boolean" },
  ),
  using(
    ["libphonenumber-js"],
    'import parse from "libphonenumber-js";\nconst S = z.string().transform((text) => parse(text, "GB")?.number);',
    '"020 7946 0958"',
    { status: "valid", output: '"+442079460958"' },
  ),
  using(["needs-node"], 'import { max } from "needs-node";\nconst S = z.number().max(max);', "1", {
    status: "blocked",
    mentions: ['"fs"', "built-in"],
  }),
].map((item) => ({ ...item, snippet: { ...item.snippet, schema: "S" } }));

export const BROKEN_PACKAGES = [
  ["no-such-package", "no such package"],
  ["bad-hash", "integrity hash"],
  ["cut-off", "cut off"],
  ["escapes", "leaves the archive"],
  ["oversized", "limit of 200 MB"],
];
