import { caseFrom } from "./case";

/** Inferred types, and the notes on them. */
export const TYPES = [
  caseFrom(
    "type-same-any",
    `import { z } from "zod";
const mk = <T extends z.ZodType>(t: T) => z.object({ v: t });
const S = mk(mk(z.any()));
`,
    "{ v: { v: 1 } }",
    { status: "valid", outputType: "{ v: { v: any } }" },
    { schema: "S" },
  ),
  caseFrom(
    "type-typeof-class",
    `import { z } from "zod";
class K {
  a = 1;
}
const S = z.custom<typeof K>();
`,
    "K",
    { status: "valid", outputType: "typeof K" },
    { schema: "S" },
  ),
  caseFrom(
    "type-ctor",
    `import { z } from "zod";

const S = z.custom<new () => Date>().array();
`,
    "[]",
    { status: "valid", outputType: "(new () => Date)[]" },
    { schema: "S" },
  ),
  caseFrom(
    "type-guard",
    `import { z } from "zod";

const S = z.custom<(x: unknown) => x is string>();
`,
    "() => true",
    { status: "valid", outputType: "(x: unknown) => x is string" },
    { schema: "S" },
  ),
  caseFrom(
    "type-generic-fn",
    `import { z } from "zod";

const S = z.custom<<T>(x: T) => T[]>();
`,
    "(x) => [x]",
    { status: "valid", outputType: "<T>(x: T) => T[]" },
    { schema: "S" },
  ),
  caseFrom(
    "form-resolver-coerce-input-is-unknown",
    {
      "TableForm.tsx": `import { zodResolver } from "@hookform/resolvers/zod";
import { useForm } from "react-hook-form";
import { z } from "zod";

const Table = z.object({ label: z.string(), seats: z.coerce.number() });

export function TableForm() {
  const form = useForm<z.infer<typeof Table>>({ resolver: zodResolver(Table) });
  return <input {...form.register("seats")} />;
}
`,
    },
    '{ "label": "Window", "seats": "4" }',
    { status: "valid", output: "{ label: 'Window', seats: 4 }", typesNoteSays: "z.input" },
  ),
  caseFrom(
    "infer-all-optional-without-strict",
    `import { z } from "zod";

const Parcel = z.object({ barcode: z.string(), memo: z.string().optional() });

// In my editor barcode is optional too.
type Parcel = z.infer<typeof Parcel>;
const empty: Parcel = {};
`,
    "{}",
    {
      status: "invalid",
      issues: [{ code: "invalid_type", path: ["barcode"], message: "Required" }],
      typesNoteSays: "strict",
    },
    { zod: "3.22.4" },
  ),
  caseFrom(
    "a default in a form",
    `const S = z.object({ a: z.string().default('') });
const form = () => useForm();`,
    "{}",
    { status: "valid", typesNoteSays: "has a default" },
  ),
];
