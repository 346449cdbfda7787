import { encodeFragment } from "../../playground/snippet/share-link";
import { DEFAULT_VERSION } from "../../playground/zod/versions";
import type { Browser } from "./browser";
import type { Line } from "./line";

/** The code ends in a number, and so does the input, for a keystroke to change. */
export type Workload = { code: string; input: string };

/** A page to measure: ours or the baseline. */
export type Subject = { line: Line; address(workload: Workload): string };

/** What each part of the benchmark is given. */
export type Rig = { browser: Browser; ours: Subject; theirs: Subject };

export function zodlab(line: Line): Subject {
  return {
    line,
    address: ({ code, input }) =>
      `${line.url}playground/${encodeFragment({ zod: DEFAULT_VERSION, files: [{ name: "schema.ts", text: code }], inputs: [{ text: input }] })}`,
  };
}

export function baseline(line: Line, query: "" | "?worker" | "?sandbox" = ""): Subject {
  return {
    line,
    address: ({ code, input }) => `${line.url}${query}#${encodeURIComponent(JSON.stringify([code, input]))}`,
  };
}

export function workload(schemas: number, lines: number, quantity = "1"): Workload {
  const fields = Array.from({ length: 12 }, (_, index) => `  field${index}: z.string().min(1).optional(),\n`).join("");
  const others = Array.from(
    { length: schemas - 1 },
    (_, index) => `const Part${index} = z.object({\n${fields}});\n\n`,
  ).join("");
  const line = `{ "sku": "TEA-250-LOOSE", "quantity": ${quantity} }`;
  return {
    code: `${others}const Schema = z.object({
  count: z.number(),
  tag: z.number().default(() => tag),
  email: z.email(),
  lines: z.array(z.object({ sku: z.string().min(3), quantity: z.int().positive() })),
});
const tag = 1`,
    input: `{\n"email": "ada@example.com",\n"lines": [\n${Array(lines).fill(line).join(",\n")}\n],\n"count": 1}`,
  };
}

/** One annotation is enough to send the file through a compiler. */
export function withAnnotation({ code, input }: Workload): Workload {
  return { code: code.replace("const tag =", "const tag: number ="), input };
}

export const SMALL: Workload = workload(1, 2);
export const TYPED: Workload = withAnnotation(SMALL);

export const KEYSTROKE_KINDS = [
  { name: "Input keystroke", editor: "input", load: SMALL },
  { name: "Schema keystroke", editor: "schema", load: SMALL },
  { name: "Schema keystroke, with an annotation,", editor: "schema", load: TYPED },
] as const;
