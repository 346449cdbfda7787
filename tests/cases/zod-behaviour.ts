import { caseFrom } from "./case";

/** Things Zod does that often surprise people. */
export const ZOD_BEHAVIOUR = [
  caseFrom(
    "union-hides-the-one-missing-field",
    `import { z } from "zod";

const Courier = z.object({ method: z.literal("courier"), window: z.enum(["am", "pm"]) });
const Locker = z.object({
  method: z.literal("locker"),
  locker: z.object({ bank: z.string(), door: z.number().int() }),
});
const Counter = z.object({ method: z.literal("counter"), branch: z.string() });

export const Delivery = z.union([Courier, Locker, Counter]);
`,
    '{ "method": "locker", "locker": { "bank": "B7" } }',
    { status: "invalid", issues: [{ code: "invalid_union", path: [], message: "Invalid input" }] },
    { schema: "Delivery" },
  ),
  caseFrom(
    "union-first-match-drops-keys",
    `import * as z from "zod";

const Seat = z.union([
  z.object({ hall: z.string() }),
  z.object({ hall: z.string(), row: z.string() }),
  z.object({ hall: z.string(), row: z.string(), number: z.number() }),
]);
`,
    '{ hall: "North", row: "F", number: 12 }',
    { status: "valid", output: "{ hall: 'North' }", hint: true },
    { schema: "Seat" },
  ),
  caseFrom(
    "coerce-boolean-string-false-is-true",
    `import { z } from 'zod/v4'

export const catalogueQuery = z.object({
  inStock: z.coerce.boolean().optional(),
  page: z.coerce.number().int().min(1).default(1),
})
`,
    '{ "inStock": "false", "page": "3" }',
    { status: "valid", output: "{ inStock: true, page: 3 }", hint: true },
    { schema: "catalogueQuery" },
  ),
  caseFrom(
    "optional-email-rejects-empty-string",
    `const { z } = require("zod");

const volunteerForm = z.object({
  nickname: z.string().min(2),
  backupEmail: z.string().email().optional(),
});

module.exports = { volunteerForm };
`,
    '{ "nickname": "otter", "backupEmail": "" }',
    {
      status: "invalid",
      issues: [{ code: "invalid_string", path: ["backupEmail"], message: "Invalid email" }],
      hint: true,
    },
    { zod: "3.25.76", schema: "volunteerForm" },
  ),
  caseFrom(
    "default-empty-object-skips-inner-defaults",
    `import * as z from "zod";

const Margins = z.object({ top: z.number().default(12), left: z.number().default(8) });

export const PrinterSettings = z.object({
  viaDefault: Margins.default({}),
  viaPrefault: Margins.prefault({}),
});
`,
    "{}",
    { status: "valid", output: "{ viaDefault: {}, viaPrefault: { top: 12, left: 8 } }", hint: true },
    { schema: "PrinterSettings" },
  ),
  caseFrom(
    "uuid-rejects-handwritten-seed-id",
    `import { z } from "zod";

export const Fixture = z.object({ id: z.string().uuid() });
`,
    '{ "id": "aaaaaaaa-bbbb-cccc-dddd-000000000042" }',
    { status: "invalid", issues: [{ code: "invalid_format", path: ["id"], message: "Invalid UUID" }], hint: true },
    { schema: "Fixture" },
  ),
  caseFrom(
    "required-error-is-ignored-in-zod-4",
    `import { z } from "zod"

const permitSchema = z.object({
  plate: z.string({ required_error: "Tell us the number plate" }),
  zone: z.string(),
})
`,
    "{}",
    {
      status: "invalid",
      issues: [
        { code: "invalid_type", path: ["plate"], message: "Invalid input: expected string, received undefined" },
        { code: "invalid_type", path: ["zone"], message: "Invalid input: expected string, received undefined" },
      ],
      hint: true,
    },
    { schema: "permitSchema" },
  ),
  caseFrom(
    "function-args-is-gone-in-zod-4",
    `import { z } from "zod";

export const TimerOptions = z.object({
  seconds: z.number(),
  onTick: z.function().args(z.number()).returns(z.void()),
});
`,
    "{ seconds: 30, onTick: (left) => {} }",
    { status: "threw", mentions: ["args is not a function"] },
    { zod: "4.1.13", schema: "TimerOptions" },
  ),
  caseFrom(
    "datetime-rejects-utc-offset",
    `import { z } from "zod";

const Ferry = z.object({ departs: z.string().datetime(), arrives: z.string().datetime() });

export default Ferry;
`,
    '{ "departs": "2026-04-09T07:45:00+05:30", "arrives": "2026-04-09T04:10:00Z" }',
    {
      status: "invalid",
      issues: [{ code: "invalid_string", path: ["departs"], message: "Invalid datetime" }],
      hint: true,
    },
    { zod: "3.23.8", schema: "Ferry" },
  ),
  caseFrom(
    "object-refine-waits-for-other-fields",
    `import * as z from "zod";

export const changePin = z
  .object({
    pin: z.string().length(4),
    pinAgain: z.string(),
    understood: z.literal(true),
  })
  .refine((f) => f.pin === f.pinAgain, { path: ["pinAgain"], message: "The two PINs differ" });
`,
    '{ pin: "4410", pinAgain: "4401", understood: false }',
    {
      status: "invalid",
      issues: [{ code: "invalid_literal", path: ["understood"], message: "Invalid literal value, expected true" }],
      hint: true,
    },
    { zod: "3.25.76", schema: "changePin" },
  ),
  caseFrom(
    "async-refine-needs-async-parse",
    `import { z } from "zod";

const taken = new Set(["general", "random"]);

async function isFree(slug: string): Promise<boolean> {
  await new Promise((done) => setTimeout(done, 5));
  return !taken.has(slug);
}

export const NewChannel = z.object({
  slug: z.string().refine(async (s) => await isFree(s), "That channel already exists"),
});
`,
    '{ "slug": "general" }',
    {
      status: "invalid",
      issues: [{ code: "custom", path: ["slug"], message: "That channel already exists" }],
      hint: true,
    },
    { schema: "NewChannel" },
  ),
  caseFrom(
    "transform-that-throws-escapes-safe-parse",
    `import { z } from "zod";

const Envelope = z.object({
  topic: z.string(),
  payload: z.string().transform((text) => JSON.parse(text)),
});
`,
    '{ "topic": "stock", "payload": "{sku: 7" }',
    { status: "threw", mentions: ["JSON"] },
    { zod: "3.22.4", schema: "Envelope" },
  ),
  caseFrom(
    "map-schema-rejects-plain-object",
    `import { z } from "zod";

const Beds = z.map(z.string(), z.object({ pots: z.number() }));
const Greenhouse = z.object({ thisYear: Beds, lastYear: Beds });
`,
    `{
  thisYear: new Map([["basil", { pots: 4 }], ["mint", { pots: "two" }]]),
  lastYear: { basil: { pots: 2 } },
}`,
    {
      status: "invalid",
      issues: [
        { code: "invalid_type", path: ["thisYear", 1, "value", "pots"], message: "Expected number, received string" },
        { code: "invalid_type", path: ["lastYear"], message: "Expected map, received object" },
      ],
      hint: true,
    },
    { zod: "3.25.76", schema: "Greenhouse" },
  ),
  caseFrom(
    "optional-number-rejects-nan",
    `import { z } from "zod";

const parcelSchema = z.object({
  contents: z.string(),
  kilos: z.number().optional(),
  insuredFor: z.number().optional(),
});

type ParcelValues = z.infer<typeof parcelSchema>;
`,
    '{ contents: "books", kilos: NaN, insuredFor: undefined }',
    {
      status: "invalid",
      issues: [{ code: "invalid_type", path: ["kilos"], message: "Expected number, received nan" }],
    },
    { zod: "3.25.76", schema: "parcelSchema" },
  ),
  caseFrom(
    "any-key-became-required-in-4-4",
    "const AuditEntry = z.object({ action: z.string(), before: z.any(), after: z.any() });\n",
    '{ action: "rename", before: undefined }',
    {
      status: "invalid",
      issues: [
        { code: "invalid_type", path: ["after"], message: "Invalid input: expected nonoptional, received undefined" },
      ],
    },
    { schema: "AuditEntry" },
  ),
  caseFrom(
    "numeric-enum-rejects-member-name",
    `import { z } from "zod";

enum Roast {
  Light,
  Medium,
  Dark,
}

export const Coffee = z.object({ roast: z.enum(Roast), decafRoast: z.enum(Roast) });
`,
    '{ "roast": "Dark", "decafRoast": 2 }',
    {
      status: "invalid",
      issues: [{ code: "invalid_value", path: ["roast"], message: "Invalid option: expected one of 0|1|2" }],
      hint: true,
    },
    { schema: "Coffee" },
  ),
  caseFrom(
    "recursive-described-union-overflows-json-schema",
    `import { z } from "zod";

type Rule = { flag: string } | { not: Rule } | { all: Rule[] };

export const Rule: z.ZodType<Rule> = z.lazy(() =>
  z.union([
    z.strictObject({ flag: z.string() }),
    z.strictObject({ not: Rule.describe("must be false") }),
    z.strictObject({ all: z.array(Rule).describe("must all be true") }),
  ]),
);
`,
    '{ "all": [{ "flag": "beta" }, { "not": { "flag": "banned" } }] }',
    { status: "valid", output: "{ all: [ { flag: 'beta' }, { not: { flag: 'banned' } } ] }" },
    { zod: "4.3.6", schema: "Rule" },
  ),
  caseFrom(
    "codec-decodes-but-cannot-encode",
    `import * as z from "zod";

const calendarDay = z.codec(z.iso.date(), z.date(), {
  decode: (day) => new Date(day + "T00:00:00Z"),
  encode: (when) => when.toJSON(),
});

export const Harvest = z.object({ pickedOn: calendarDay });
`,
    '{ "pickedOn": "2026-09-14" }',
    { status: "valid", output: '{ pickedOn: new Date("2026-09-14T00:00:00.000Z") }' },
    { schema: "Harvest" },
  ),
  caseFrom(
    "date-has-no-json-schema",
    `import { z } from "zod";

export const Reminder = z.object({ text: z.string(), due: z.date() });
`,
    '{ text: "Water the ferns", due: new Date("2026-05-01T08:00:00Z") }',
    { status: "valid", output: "{ text: 'Water the ferns', due: new Date(\"2026-05-01T08:00:00.000Z\") }" },
    { schema: "Reminder" },
  ),
  caseFrom(
    "locale-changes-missing-field-message",
    `import * as z from "zod";

z.config(z.locales.fr());

export const Reservation = z.object({ table: z.string(), couverts: z.number().min(1) });
`,
    '{ "couverts": 0 }',
    {
      status: "invalid",
      issues: [
        {
          code: "invalid_type",
          path: ["table"],
          message: "Entrée invalide : chaîne de caractères attendu, indéfini reçu",
        },
        { code: "too_small", path: ["couverts"], message: "Trop petit : nombre doit être >=1" },
      ],
      hint: false,
    },
    { schema: "Reservation" },
  ),
  caseFrom(
    "mini-says-only-invalid-input",
    `import * as z from "zod/mini";

export const Badge = z.object({
  label: z.string().check(z.minLength(3)),
  level: z.optional(z.number()),
});
`,
    '{ "label": "x", "level": "gold" }',
    {
      status: "invalid",
      issues: [
        { code: "too_small", path: ["label"], message: "Invalid input" },
        { code: "invalid_type", path: ["level"], message: "Invalid input" },
      ],
      hint: true,
    },
    { schema: "Badge" },
  ),
  caseFrom(
    "record-drops-proto-key",
    `import { z } from "zod";

export const WordCounts = z.record(z.string(), z.number());
`,
    '{ "the": 9, "__proto__": 1, "constructor": 2 }',
    { status: "valid", output: "{ the: 9, constructor: 2 }" },
    { schema: "WordCounts" },
  ),
];
