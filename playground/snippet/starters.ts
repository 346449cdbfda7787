import type { Snippet } from "./snippet";

function starter(code: string, ...inputs: [name: string, text: string][]): Snippet {
  return {
    files: [{ name: "schema.ts", text: `import * as z from "zod";\n\n${code}\n` }],
    inputs: inputs.map(([name, text]) => ({ name, text })),
  };
}

export const FIRST_SNIPPET: Snippet = starter(
  `const Line = z.object({
  sku: z.string().min(3),
  quantity: z.int().positive().default(1),
});

export const Order = z.object({
  email: z.email(),
  delivery: z.enum(["courier", "locker"]),
  lines: z.array(Line).min(1),
});`,
  [
    "Good order",
    '{\n  "email": "ada@example.com",\n  "delivery": "locker",\n  "lines": [{ "sku": "TEA-250" }],\n  "coupon": "SPRING"\n}',
  ],
  ["Bad order", '{\n  "email": "ada@",\n  "delivery": "curier",\n  "lines": [{ "sku": "TEA-250", "quantity": 0 }]\n}'],
);

export const EMPTY_SNIPPET: Snippet = { files: [{ name: "schema.ts", text: "" }], inputs: [{ text: "" }] };

/** The examples menu. */
export const STARTERS: Record<string, Snippet> = {
  "An order": FIRST_SNIPPET,
  "A union that fails": starter(
    `const Card = z.object({
  method: z.literal("card"),
  last4: z.string().length(4),
});
const Transfer = z.object({
  method: z.literal("transfer"),
  iban: z.string(),
});

export const Payment = z.union([Card, Transfer]);`,
    ["No IBAN", '{ "method": "transfer" }'],
  ),
  "Environment variables": starter(
    `export const Env = z.object({
  PORT: z.coerce.number().default(8080),
  DEBUG: z.coerce.boolean(),
  DATABASE_URL: z.url(),
});`,
    [".env", "DEBUG=false\nDATABASE_URL=postgres://localhost/shop"],
  ),
  "A recursive tree": starter(
    `export const Category = z.object({
  name: z.string(),
  get children() {
    return z.array(Category);
  },
});`,
    ["YAML", "name: Drinks\nchildren:\n  - name: Tea\n    children: []"],
  ),
  "A codec": starter(
    `const Timestamp = z.codec(z.iso.datetime(), z.date(), {
  decode: (text) => new Date(text),
  encode: (date) => date.toISOString(),
});

export const Booking = z.object({ starts: Timestamp });`,
    ["From the API", '{ "starts": "2026-03-14T09:30:00Z" }'],
  ),
  "An async check": starter(
    `const taken = new Set(["admin"]);

export const Handle = z.string().refine(async (name) => {
  console.log("Looking up", name);
  return !taken.has(name);
}, "That handle is taken");`,
    ["Taken", '"admin"'],
    ["Free", '"otter"'],
  ),
};
