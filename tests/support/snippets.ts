import { runInThisContext } from "node:vm";
import { deflateRawSync, inflateRawSync } from "node:zlib";

export function snippetOf(code, ...inputs) {
  return { zod: "4.6.7", files: [{ name: "schema.ts", text: code }], inputs: inputs.map((text) => ({ text })) };
}

// These two follow the documented format with Node's zlib, so they check our codec rather than repeat it.
export function linkTo(snippet) {
  return `playground/#v1=${deflateRawSync(JSON.stringify(snippet)).toString("base64url")}`;
}

export function snippetIn(link) {
  return JSON.parse(inflateRawSync(Buffer.from(link.split("#v1=")[1], "base64url")).toString());
}

export function evaluate(expression) {
  return runInThisContext(`(${expression})`);
}

/** A type without its spaces and semicolons. */
export function squashType(text) {
  return text.replace(/[\s;]/g, "");
}

/** An order with four wrong fields and thirty prices sent as text: 34 issues of five causes. */
export const BAD_ORDER = snippetOf(
  `import * as z from "zod";

const Line = z.object({
  sku: z.string(),
  price: z.number().positive(),
});

const Order = z.object({
  id: z.uuid(),
  email: z.email(),
  status: z.enum(["open", "paid"]),
  placedAt: z.iso.datetime(),
  lines: z.array(Line),
  note: z.string().refine((text) => text !== "-").optional(),
});
`,
  JSON.stringify(
    {
      ...{ id: "1041", email: "ann@example.com ", status: "PAID", placedAt: "2026-03-01 10:00" },
      lines: Array.from({ length: 30 }, (_, index) => ({ sku: `A-${index}`, price: `${index + 1}.50` })),
    },
    null,
    2,
  ),
);
