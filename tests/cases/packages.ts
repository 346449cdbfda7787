import { caseFrom } from "./case";

/** A case whose packages are installed first, as a click on Install does it. */
const using = (install, code, input, wanted) => ({
  ...caseFrom(`installing ${install.join(" and ")}`, `import * as z from "zod";\n${code}`, input, wanted, {
    schema: "S",
  }),
  install,
});

/** Snippets that need an npm package, or a Zod version that is not bundled. */
export const PACKAGES = [
  caseFrom(
    "drizzle-select-schema-date-over-json",
    `import { pgTable, serial, text, timestamp } from "drizzle-orm/pg-core";
import { createSelectSchema } from "drizzle-zod";

export const loans = pgTable("loans", {
  id: serial("id").primaryKey(),
  book: text("book").notNull(),
  dueAt: timestamp("due_at", { mode: "date" }).notNull(),
});

export const Loan = createSelectSchema(loans);
`,
    '{ "id": 3, "book": "Tides", "dueAt": "2026-03-01T09:00:00.000Z" }',
    {
      status: "invalid",
      issues: [{ code: "invalid_type", path: ["dueAt"], message: "Invalid input: expected date, received string" }],
    },
    { packages: { "drizzle-orm": "0.44.7", "drizzle-zod": "0.8.3" } },
  ),
  caseFrom(
    "commonjs-package-in-a-refinement",
    `import * as z from "zod";
import validator from "validator";
export const Account = z.object({
  iban: z.string().refine((text) => validator.isIBAN(text), "Not an IBAN"),
});
`,
    '{ "iban": "DE00 1234" }',
    { status: "invalid", issues: [{ code: "custom", path: ["iban"], message: "Not an IBAN" }] },
    { packages: { validator: "13.15.15" } },
  ),
  caseFrom(
    "catch-skips-missing-key-in-4-4-2",
    `import { z } from "zod";

export const Filters = z.object({
  colours: z
    .preprocess((raw) => (typeof raw === "string" ? raw.split("|") : []), z.array(z.string()))
    .catch([]),
});
`,
    "{}",
    {
      status: "invalid",
      issues: [
        { code: "invalid_type", path: ["colours"], message: "Invalid input: expected nonoptional, received undefined" },
      ],
    },
    { zod: "4.4.2" },
  ),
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
  using(
    ["on-zod-3"],
    'import { Id } from "on-zod-3";\nconst S = z.string().refine((text) => Id.safeParse(text).success);',
    '"11111111-1111-1111-1111-111111111111"',
    { status: "valid", notice: false },
  ),
  using(["ships-typescript"], 'import { Size } from "ships-typescript";\nconst S = z.number().max(Size.Most);', "4", {
    status: "invalid",
    outputType: "number",
  }),
];
