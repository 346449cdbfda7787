import { isPlain } from "../../report/values/containers";
import { previewValue } from "../../report/values/print-value";
import { type IssueRule, inCode, inInput, place, schemaRepair, type ValueRule } from "./rule";

// Mistakes in how a payload was sent, rather than in what it says.

const ENVELOPES = /^(json|data|body|payload|input|result|params|arguments|attributes|value|0)$/;

const sentAsText: IssueRule = (issue, visit, { adapter }) => {
  const { view, value, path } = visit;
  if (issue.code !== "invalid_type" || typeof value !== "string" || view.coerce) return;
  if (
    view.kind === "number" &&
    /^-?\d+(\.\d+)?$/.test(value.trim()) &&
    Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER
  ) {
    return {
      text: `The schema wants a number at ${place(visit)}, and \`${previewValue(value)}\` is text, as every value in a form, an address or a .env file is.`,
      howToFix: "Use `z.coerce.number()`, or send it without quotes.",
      page: "numbers-and-dates",
      repair: schemaRepair(visit, (_, schema) => adapter.copy(schema, { coerce: true })),
      fixes: [
        inCode("Coerce to a number", ["rename", "coerce.number", "number"], ["replace", "z.coerce.number().pipe($)"]),
        inInput("Remove the quotes", path, Number(value)),
      ],
    };
  }
  if (view.kind !== "boolean" || !/^(true|false)$/.test(value)) return;
  const listed = 'z.enum(["true", "false"]).transform((text) => text === "true")';
  return {
    text: `The schema wants a boolean at ${place(visit)}, and \`${previewValue(value)}\` is text.`,
    howToFix: `Use \`${adapter.major === 4 ? "z.stringbool()" : listed}\`, or send it without quotes.`,
    page: "transforms",
    repair: { kind: "value", path, value: value === "true" },
    fixes: [
      inCode("Read the text", ["replace", "z.stringbool()"], ["replace", listed]),
      inInput("Remove the quotes", path, value === "true"),
    ],
  };
};

/** The keys that lead through envelopes to something that the schema knows better. */
function envelopePath(value: unknown, fits: (inner: unknown) => boolean, depth = 0): string[] | undefined {
  for (const [key, inner] of isPlain(value) && depth < 4 ? Object.entries(value) : []) {
    const deeper = !ENVELOPES.test(key) ? undefined : fits(inner) ? [] : envelopePath(inner, fits, depth + 1);
    if (deeper) return [key, ...deeper];
  }
  return undefined;
}

const wrappedInEnvelope: ValueRule = ({ view, value, path }, { parsed, root }) => {
  if (parsed.ok || path.length > 0 || value !== root.value || !isPlain(value)) return;
  const shared = (object: unknown): number =>
    isPlain(object) ? Object.keys(view.shape ?? {}).filter((key) => Object.hasOwn(object, key)).length : 0;
  const keys = envelopePath(value, (inner) =>
    view.kind === "array" ? Array.isArray(inner) : shared(inner) > shared(value),
  );
  if (!keys || Object.hasOwn(view.shape ?? {}, keys[0] ?? "")) return;
  const inside = keys.reduce<unknown>((owner, key) => (owner as Record<string, unknown>)[key], value);
  return {
    text: `What the schema describes is inside ${place({ path: keys })}${keys.includes("json") ? ", where tRPC and superjson put it" : ""}.`,
    howToFix: "Give Zod that part, not the envelope around it.",
    page: "objects",
    about: [],
    repair: { kind: "value", path: [], value: inside },
    fixes: [{ label: "Unwrap the input", input: { path: keys } }],
  };
};

export const PAYLOAD_RULES = { ofIssues: { sentAsText }, ofValues: { wrappedInEnvelope } };
