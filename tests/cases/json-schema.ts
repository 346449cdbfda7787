import { caseFrom } from "./case";

/** The notes on the JSON Schema. */
export const JSON_SCHEMA = [
  caseFrom(
    "js-date-meta",
    `import { z } from "zod";
const S = z.date().meta({ type: "string", format: "date-time" });
`,
    "1",
    { status: "invalid", noNoteSays: "accepts anything" },
    { schema: "S" },
  ),
  caseFrom(
    "js-coerce-date",
    `import { z } from "zod";
const S = z.object({ at: z.coerce.date() });
`,
    '{"at":"nonsense"}',
    { status: "invalid", noNoteSays: "Zod accepts more" },
    { schema: "S" },
  ),
  caseFrom(
    "meta on a wrapper",
    'const S = z.bigint().optional().meta({ type: "string" });',
    "1",
    { status: "invalid", noNoteSays: "accepts anything" },
    { schema: "S" },
  ),
  caseFrom(
    "meta on a custom check",
    'const S = z.custom(() => false).meta({ type: "string" });',
    "1",
    { status: "invalid", noNoteSays: "accepts anything" },
    { schema: "S" },
  ),
  caseFrom(
    "a coerced bigint",
    "const S = z.coerce.bigint();",
    '"x"',
    { status: "invalid", noNoteSays: "Zod accepts more" },
    { schema: "S" },
  ),
];
