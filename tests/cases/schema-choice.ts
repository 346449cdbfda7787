import { caseFrom } from "./case";

/** Which schema is tested when the user names none. */
export const SCHEMA_CHOICE = [
  caseFrom(
    "options-object-in-a-form-action",
    `import * as z from "zod";
import { parseWithZod } from "@conform-to/zod";
const Ticket = z.object({ seat: z.string(), fare: z.number().optional() });
export function action(form: FormData) {
  return parseWithZod(form, { schema: Ticket });
}
`,
    '{ "seat": "14C" }',
    { status: "valid", output: '{ seat: "14C" }' },
  ),
  caseFrom(
    "options-object-in-a-route",
    `import * as z from "zod";
import { app } from "./server";
const Ticket = z.object({ seat: z.string(), fare: z.number().optional() });
app.post("/tickets", { schema: { body: Ticket } }, async () => 1);
`,
    '{ "seat": "14C" }',
    { status: "valid", output: '{ seat: "14C" }' },
  ),
  caseFrom(
    "table-of-schemas",
    `import * as z from "zod";
const Ticket = z.object({ seat: z.string(), fare: z.number().optional() });
export const schemas = { ticket: Ticket };
`,
    '{ "seat": "14C" }',
    { status: "valid", output: '{ seat: "14C" }' },
  ),
  caseFrom(
    "openai-strict-optional-field",
    `import { Agent } from "@mastra/core/agent";
import { z } from "zod";

const Receipt = z.object({ shop: z.string(), tip: z.number().optional() });

const clerk = new Agent({
  id: "clerk",
  name: "clerk",
  instructions: "Read receipts.",
  model: "openai/gpt-4o-mini",
});
const reply = await clerk.generate("Corner Cafe, no tip", {
  structuredOutput: { schema: Receipt },
});
`,
    '{ "shop": "Corner Cafe" }',
    { status: "valid", output: "{ shop: 'Corner Cafe' }" },
  ),
  caseFrom(
    "request-fits-and-response-does-not",
    `import * as z from "zod";
export const BookRequest = z.object({ seat: z.string(), fare: z.number() });
export const BookResponse = z.object({ id: z.uuid(), paidAt: z.iso.datetime() });
`,
    '{ "seat": "14C", "fare": "9" }',
    { status: "invalid", issues: [{ path: ["fare"] }] },
  ),
  caseFrom(
    "zfd-optional-outside-text",
    `import { z } from "zod";
import { zfd } from "zod-form-data";

export const EditShelf = zfd.formData({
  label: zfd.text(z.string().max(40)),
  remark: zfd.text().optional(),
});
`,
    "FormData {\n  label: 'Pantry',\n  remark: ''\n}",
    { status: "blocked", mentions: ["zod-form-data"] },
    { zod: "4.0.17" },
  ),
  caseFrom(
    "schema-inside-a-missing-call",
    `import * as z from "zod";
import { plugin, pageSchema } from "./cms";
export const setup = plugin({
  schema: pageSchema({
    extend: z.object({ badge: z.string().optional() }),
  }),
});
`,
    '{ "badge": 1 }',
    { status: "invalid", issues: [{ path: ["badge"] }] },
    { schema: "@5" },
  ),
  caseFrom(
    "t3-env-blank-as-undefined-option-ignored",
    `import { createEnv } from "@t3-oss/env-core";
import { z } from "zod";

export const env = createEnv({
  server: {
    CMS_TOKEN: z.string().min(1),
    PURGE_SECRET: z.string().min(1).optional(),
    WORKERS: z.coerce.number().default(4),
  },
  runtimeEnv: process.env,
  emptyStringAsUndefined: true,
});
`,
    "CMS_TOKEN=abc\nPURGE_SECRET=\nWORKERS=\n",
    { status: "valid", output: "{ CMS_TOKEN: 'abc', PURGE_SECRET: undefined, WORKERS: 4 }" },
  ),
  caseFrom(
    "hono route",
    `import { createRoute } from "@hono/zod-openapi";
const Ticket = z.object({ seat: z.string() });
export const route = createRoute({ request: { body: { content: { "application/json": { schema: Ticket } } } } });`,
    '{ "seat": "1A" }',
    { status: "valid", output: '{ "seat": "1A" }' },
  ),
  caseFrom(
    "inline options",
    `import { M } from "./missing";
M.post("/", { body: z.object({ seat: z.string() }), query: z.object({ page: z.number() }) });`,
    '{ "seat": "1A" }',
    { status: "valid", output: '{ "seat": "1A" }' },
  ),
  caseFrom("a leaf among options", 'import { M } from "./missing";\nM({ schema: z.string() });', '"a"', "valid"),
  caseFrom("a table of leaves", "export const rules = { email: z.email() };", '"a@example.com"', "valid"),
  caseFrom("an exported shape", "export const fields = { seat: z.string(), n: z.number() };", '{ "seat": "1A" }', {
    status: "invalid",
    issues: [{ path: ["n"] }],
    notice: true,
  }),
  caseFrom(
    "an MCP tool",
    `import { M } from "./missing";
M.registerTool("t", { title: "T", inputSchema: { seat: z.string(), n: z.number() } }, () => 1);`,
    '{ "seat": "1A" }',
    { status: "invalid", issues: [{ path: ["n"] }], notice: false },
  ),
  caseFrom(
    "an AI SDK tool",
    `import { tool } from "ai";
export const Book = tool({ description: "", inputSchema: z.object({ seat: z.string() }) });`,
    '{ "seat": "1A" }',
    "valid",
  ),
  caseFrom(
    "a response that extends the request",
    `const Ticket = z.object({ seat: z.string() });
const TicketResponse = Ticket.extend({ id: z.string() });`,
    '{ "seat": "1A" }',
    { status: "valid", notice: true },
  ),
  caseFrom(
    "the response's keys",
    `const Ticket = z.object({ seat: z.string() });
const Response = z.object({ id: z.string() });
const Query = z.object({ q: z.string() });`,
    '{ "id": 1 }',
    { status: "invalid", issues: [{ path: ["id"] }] },
  ),
  caseFrom(
    "keys, not the verdict",
    `const Loose = z.object({ other: z.any().optional() });
const A = z.object({ seat: z.number() });
const B = z.object({});`,
    '{ "seat": "1A" }',
    "invalid",
  ),
  caseFrom(
    "a missing key of the outermost",
    `const Ticket = z.object({ seat: z.string() });
const Paid = Ticket.extend({ fare: z.number(), payer: z.string() });`,
    '{ "seat": "1A", "payer": "Ida" }',
    { status: "invalid", issues: [{ path: ["fare"] }] },
  ),
  caseFrom(
    "a list",
    `const Ticket = z.object({ seat: z.string() });
const Many = z.array(Ticket);
const Other = z.object({ q: z.string() });`,
    '[{ "seat": "1A" }]',
    "valid",
  ),
  caseFrom(
    "a missing wrapper",
    `import { paginated } from "./page";
const Ticket = z.object({ seat: z.string() });
export const Page = paginated(Ticket);`,
    '{ "seat": "1A" }',
    { status: "blocked", mentions: ["./page"] },
  ),
  caseFrom(
    "a helper that needs an import",
    `import { M } from "./missing";
const Ticket = z.object({ seat: z.string() });
const extended = (base) => base.extend({ m: z.enum(M) });
const withM = () => z.object({ t: Ticket, m: z.enum(M) });
export const all = withM();`,
    "{}",
    { status: "blocked", mentions: ["./missing"] },
  ),
  caseFrom(
    "drizzle-zod",
    `import { createInsertSchema } from "drizzle-zod";
import { users } from "./db";
export const newUser = createInsertSchema(users, { seat: z.string() });`,
    '{ "seat": "1A" }',
    { status: "blocked", mentions: ["drizzle-zod", "./db"] },
  ),
  caseFrom(
    "a conditional",
    `import { M } from "./missing";
const Ticket = z.object({ seat: z.string() });
export const Chosen = M ? Ticket.strict() : Ticket;`,
    '{ "seat": "1A" }',
    { status: "blocked", mentions: ["./missing"] },
  ),
  caseFrom(
    "a factory's schema",
    `const Seat = z.string();
export const make = (t) => z.object({ seat: Seat.min(1, t('x')) });`,
    '{ "seat": "1A" }',
    { status: "blocked", mentions: ["needs t"] },
  ),
  caseFrom(
    "createEnv in three parts",
    `import { createEnv } from "@t3-oss/env-nextjs";
const client = { NEXT_PUBLIC_A: z.url() };
export const env = createEnv({ server: { B: z.string() }, client, shared: { C: z.string() } });`,
    "B=1\nNEXT_PUBLIC_A=no",
    { status: "invalid", issues: [{ path: ["C"] }, { path: ["NEXT_PUBLIC_A"] }], notice: true },
  ),
  caseFrom(
    "createEnv keeps empty strings unless told",
    `import { createEnv } from "@t3-oss/env-core";
export default createEnv({ server: { B: z.string().min(1).optional() } });`,
    "B=\n",
    "invalid",
  ),
  caseFrom(
    "fragment-of-a-wrapped-schema",
    `import * as z from "zod";
import { paged } from "./paging";
export const Parcels = paged({ sort: field(z.enum(["weight", "date"])) });
function field<T>(schema: T) {
  return schema;
}
`,
    '{ "sort": "date" }',
    { status: "blocked", mentions: ["./paging"] },
  ),

  caseFrom(
    "an exact match beats its extension",
    `const Ticket = z.object({ seat: z.string() });
const Noted = Ticket.extend({ seat: z.string().min(9), note: z.string().optional() });`,
    '{ "seat": "1A" }',
    { status: "valid", notice: true },
  ),
  caseFrom(
    "a refinement adds no key, and wins",
    `const Ticket = z.object({ seat: z.string() });
const Checked = Ticket.refine(({ seat }) => seat === "9Z");`,
    '{ "seat": "1A" }',
    "invalid",
  ),
  caseFrom(
    "a union wins over its exact branch",
    `const A = z.object({ seat: z.string() });
const Either = z.union([A, z.object({ deck: z.number() })]).transform(() => 1);`,
    '{ "seat": "1A" }',
    { status: "valid", output: "1" },
  ),
  caseFrom(
    "a blocked spread that may fit",
    `import { fields } from "./fields";
const Create = z.object({ title: z.string(), ...fields });
const Update = z.object({ id: z.number(), title: z.string(), a: z.any(), b: z.any(), c: z.any() });`,
    '{ "title": "", "a": 1, "b": 1, "c": 1 }',
    { status: "blocked", mentions: ["./fields"] },
  ),
  caseFrom(
    "a blocked schema with no written keys",
    `import { users } from "./db";
import { createInsertSchema } from "drizzle-zod";
export const NewUser = createInsertSchema(users);
export const Rename = z.object({ id: z.number(), name: z.string() });`,
    '{ "name": "Ida", "email": "a", "born": 1 }',
    "blocked",
  ),
  caseFrom(
    "a blocked schema that does not fit",
    `import { fields } from "./fields";
const Query = z.object({ page: z.number() });
const Create = z.object({ title: z.string(), page: z.number(), ...fields });`,
    '{ "page": 1 }',
    "valid",
  ),
  caseFrom(
    "a sibling that fits exactly",
    `import { Flags } from "./fields";
const Update = z.object({ id: z.number(), title: z.string() });
const Create = z.object({ title: z.string() }).merge(Flags);`,
    '{ "id": 1, "title": "" }',
    "valid",
  ),
  caseFrom(
    "a shape of helpers and imports",
    {
      "tool.ts": `import { City, days } from "./params";
import { server } from "./server";
const Forecast = z.object({ city: z.string(), celsius: z.number() });
server.tool("forecast", { city: City.describe("Where"), days: days(7) }, () => Forecast.parse({}));`,
      "params.ts": "export const City = z.string();\nexport const days = (most) => z.int().max(most);",
    },
    '{ "city": "Oslo", "days": 9 }',
    { status: "invalid", issues: [{ path: ["days"], code: "too_big" }] },
  ),
  caseFrom(
    "a shape whose import is missing",
    `import { City } from "./params";
const Forecast = z.object({ celsius: z.number() });
export default { inputSchema: { city: City.nullable(), days: z.number() }, outputSchema: Forecast };`,
    '{ "city": "Oslo", "days": 9 }',
    { status: "blocked", mentions: ["./params"] },
  ),
  caseFrom(
    "a missing wrapper in lower case",
    `import { paged } from "./paging";
const field = (schema) => schema;
export const parcels = paged({ sort: field(z.enum(["weight", "date"])) });`,
    '{ "sort": "date" }',
    { status: "blocked", mentions: ["./paging"] },
  ),
];
