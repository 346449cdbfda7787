import type { Rewrite } from "../../report/verdict/replies";
import type { Provider } from "../../snippet/snippet";
import { listOf } from "../../text/words";
import { branchesOf, type JsonSchema, type Part } from "./walk-json-schema";

// What each provider refuses in a JSON Schema. The services are never called, so each rule names what it rests on.

export type Source = { name: string; url: string; read: string };

export type Rule = {
  source: Source;
  /** Says what is wrong with the part, if anything is. */
  check(part: Part): string | false | undefined;
  fixes?: [label: string, op: Rewrite["op"], text: string, target?: string][];
};

const READ = "2026-12-24";
const source = (name: string, url: string): Source => ({ name, url, read: READ });
const OPENAI_SDK = source("openai 6.49.0, lib/transform", "https://github.com/openai/openai-node");
const OPENAI_PATTERNS = source("vercel/ai #21037", "https://github.com/vercel/ai/pull/21037");
const ANTHROPIC_DOCS = source(
  "Claude's schema rules",
  "https://platform.claude.com/docs/en/build-with-claude/structured-outputs/schema-rules",
);
const ANTHROPIC_SDK = source(
  "@anthropic-ai/sdk 1.25.0, lib/transform-json-schema",
  "https://github.com/anthropics/anthropic-sdk-typescript",
);
const GEMINI_SDK = source("@google/genai 2.32.0, the Schema type", "https://github.com/googleapis/js-genai");
const MCP_SDK = source(
  "@modelcontextprotocol/sdk 1.32.3, ToolSchema",
  "https://github.com/modelcontextprotocol/typescript-sdk",
);

const LOOKAROUND = /\(\?<?[=!]/;
const ANTHROPIC_FORMATS = /^(date-time|time|date|duration|email|hostname|uri|ipv4|ipv6|uuid)$/;
const CONSTRAINT_CALLS = "min|max|length|gte?|lte?|positive|negative|nonnegative|nonpositive|multipleOf";

function having(node: JsonSchema, keywords: string): string[] {
  // `int()` adds the limits of a safe integer, which nobody wrote.
  return keywords
    .split(" ")
    .filter((keyword) => keyword in node && Math.abs(Number(node[keyword])) !== Number.MAX_SAFE_INTEGER);
}

function isNullable(node: JsonSchema): boolean {
  return [node.type].flat().includes("null") || branchesOf(node).some(isNullable);
}

function keywordRule(from: Source, keywords: string, ending: string, fixes?: Rule["fixes"]): Rule {
  const check: Rule["check"] = ({ node }) => {
    const found = having(node, keywords);
    return found.length > 0 && `${listOf(found)} ${found.length > 1 ? "are" : "is"} ${ending}`;
  };
  return { source: from, check, fixes };
}

const rootIsObject = (from: Source): Rule => ({
  source: from,
  check: ({ isRoot, node }) =>
    isRoot &&
    node.type !== "object" &&
    !("$ref" in node) &&
    !("allOf" in node) &&
    "The schema must be an object at its top, not a list, a union or a single value.",
  fixes: [["Wrap it in an object", "replace", "z.object({ result: $ })"]],
});

const hasType = (from: Source, what: string): Rule => ({
  source: from,
  check: ({ node }) =>
    having(node, "type anyOf oneOf allOf enum const $ref").length === 0 &&
    `This has no type in JSON Schema, as with ${what}.`,
  fixes: [["Use an ISO datetime", "rename", "iso.datetime", "date"]],
});

const closedObjects = (from: Source): Rule => ({
  source: from,
  check: ({ node }) =>
    Boolean(node.additionalProperties) &&
    "An object must list all of its keys, so a record or a loose object cannot be used. A list of key and value pairs can.",
  fixes: [
    ["Close the object", "rename", "object", "looseObject"],
    ["Close the object", "remove", "", "passthrough|loose|catchall"],
  ],
});

const plainPatterns = (from: Source, unsupported: RegExp, what: string): Rule => ({
  source: from,
  check: ({ node }) =>
    unsupported.test(String(node.pattern ?? "")) &&
    `The pattern uses ${what}, which is not supported${node.format === "email" ? ". Zod's own pattern for an email has it" : ""}.`,
  fixes: [["Use a simpler email pattern", "option", "pattern: z.regexes.html5Email", "email"]],
});

export const RULES: Record<Provider, Rule[]> = {
  openai: [
    rootIsObject(OPENAI_SDK),
    {
      source: OPENAI_SDK,
      check: ({ isOptional, node }) =>
        isOptional &&
        !isNullable(node) &&
        !("default" in node) &&
        "Every key must be required. For a value that may be absent, allow null instead.",
      fixes: [["Use nullable()", "rename", "nullable", "optional"]],
    },
    closedObjects(OPENAI_SDK),
    hasType(OPENAI_SDK, "any, a Date, a bigint or the result of a transform"),
    {
      source: OPENAI_SDK,
      check: ({ node }) =>
        ("prefixItems" in node || Array.isArray(node.items)) &&
        "A tuple cannot be used. Use an object with a key for each position.",
    },
    keywordRule(
      OPENAI_SDK,
      "not patternProperties uniqueItems minProperties maxProperties contentEncoding contentMediaType",
      "not supported.",
    ),
    plainPatterns(OPENAI_PATTERNS, LOOKAROUND, "lookahead or lookbehind"),
  ],
  anthropic: [
    { source: ANTHROPIC_DOCS, check: ({ isRecursive }) => isRecursive && "A recursive schema is not supported." },
    closedObjects(ANTHROPIC_DOCS),
    hasType(ANTHROPIC_SDK, "any, a Date, a bigint or the result of a transform"),
    keywordRule(
      ANTHROPIC_DOCS,
      "minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength maxItems prefixItems not",
      "refused by the API. The SDK's helpers move such a limit into the description, where the model may ignore it.",
      [["Remove the limit", "remove", "", CONSTRAINT_CALLS]],
    ),
    {
      source: ANTHROPIC_DOCS,
      check: ({ node }) => Number(node.minItems) > 1 && "minItems may be only 0 or 1.",
      fixes: [["Remove the limit", "remove", "", "min"]],
    },
    {
      source: ANTHROPIC_DOCS,
      check: ({ node }) =>
        "format" in node &&
        !ANTHROPIC_FORMATS.test(String(node.format)) &&
        `The format ${node.format} is not supported.`,
    },
    plainPatterns(ANTHROPIC_DOCS, /\(\?<?[=!]|(?<!\\)\\[1-9bB]/, "lookaround, a backreference or a word boundary"),
  ],
  gemini: [
    keywordRule(
      GEMINI_SDK,
      "exclusiveMinimum exclusiveMaximum",
      "not a field of Gemini's Schema. Use a limit that includes its end.",
      [
        ["Use min(1)", "rename", "min(1)", "positive"],
        ["Use max(-1)", "rename", "max(-1)", "negative"],
      ],
    ),
    keywordRule(GEMINI_SDK, "const", "not a field of Gemini's Schema. Use an enum with one value.", [
      ["Use an enum", "rename", "enum([$])", "literal"],
    ]),
    keywordRule(
      GEMINI_SDK,
      "$ref oneOf allOf not prefixItems propertyNames multipleOf uniqueItems contentEncoding readOnly examples",
      "not a field of Gemini's Schema.",
    ),
    {
      source: GEMINI_SDK,
      check: ({ node }) =>
        Array.isArray(node.enum) &&
        node.enum.some((value) => typeof value !== "string") &&
        "An enum may hold only strings.",
    },
    hasType(GEMINI_SDK, "any, a Date or a bigint"),
  ],
  mcp: [rootIsObject(MCP_SDK)],
};
