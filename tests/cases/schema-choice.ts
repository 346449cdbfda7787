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
const Paid = Ticket.extend({ fare: z.number() });`,
    '{ "seat": "1A" }',
    { status: "invalid", issues: [{ path: ["fare"] }], notice: true },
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
];
