import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import * as z from "zod";
import { installInto } from "../../../tests/support/registry";
import { host } from "../../../tests/support/run";
import { snippetOf } from "../../../tests/support/snippets";
import { caseOf } from "../../engine";
import { withChange } from "../../hints/edits/edits";
import { checkProvider } from "./provider-check";

const SDKS = resolve(".cache/sdks");

/** A file of a vendor's SDK, at the release that the rules name. */
function sdkFile(release, path) {
  const file = `${SDKS}/node_modules/${release.replace(/(?<=.)@.*/, "")}/${path}`;
  if (!existsSync(file)) installInto(SDKS, release);
  return file;
}

const FIELDS = [
  ...[
    "z.string()",
    "z.string().optional()",
    "z.string().nullish()",
    "z.number().default(1)",
    "z.int().min(1)",
    "z.number().positive()",
    "z.string().max(3)",
  ],
  ...[
    "z.date()",
    "z.string().transform(Number)",
    "z.record(z.string(), z.number())",
    "z.looseObject({})",
    "z.tuple([z.string()])",
  ],
  ...[
    "z.array(z.string()).min(2)",
    'z.enum(["a"])',
    'z.literal("a")',
    "z.union([z.string(), z.number()])",
    "z.array(z.object({ b: z.string().optional() }))",
  ],
];
const SCHEMAS = [...FIELDS.map((field) => `z.object({ a: ${field} })`), "z.array(z.string())"];

const built = (code) => new Function("z", `return ${code}`)(z);
const check = (code, provider) => checkProvider(host, caseOf(snippetOf(`const S = ${code};`, "")), provider);
const throws = (work) => {
  try {
    return void work();
  } catch {
    return true;
  }
};

/** Whether the vendor's own code refuses the schema, or has to take something out of it. */
const VENDORS = {
  async openai(schema) {
    const { zodTextFormat } = await import(sdkFile("openai@6.49.0", "helpers/zod.mjs"));
    return throws(() => zodTextFormat(schema, "name")) === true;
  },
  async anthropic(schema) {
    const { transformJSONSchema } = await import(sdkFile("@anthropic-ai/sdk@1.25.0", "lib/transform-json-schema.mjs"));
    if (throws(() => transformJSONSchema(z.toJSONSchema(schema)))) return true;
    const exported = z.toJSONSchema(schema);
    // The SDK also moves `default` and `pattern`, which the API takes, and the limits of a safe integer, which nobody wrote.
    const moved = JSON.stringify(transformJSONSchema(exported)).replace(
      /"description":"\{((default|pattern): ([^"\\]|\\.)*|minimum: -9007199254740991, maximum: 9007199254740991\})"/g,
      "",
    );
    return moved.includes('"description"') || /"additionalProperties":\{/.test(JSON.stringify(exported));
  },
  async gemini(schema) {
    const [type] = /^export declare interface Schema \{[\s\S]*?^\}/m.exec(
      readFileSync(sdkFile("@google/genai@2.32.0", "dist/genai.d.ts"), "utf8"),
    );
    // The SDK drops these two itself.
    const known = [...type.matchAll(/^ {4}(\w+)\?:/gm)]
      .map(([, name]) => name)
      .concat("$schema", "additionalProperties", "a", "b");
    const exported = throws(() => z.toJSONSchema(schema, { io: "input" }))
      ? '{"none":1}'
      : JSON.stringify(z.toJSONSchema(schema, { io: "input" }));
    return [...exported.matchAll(/"([\w$]+)":/g)].some(([, key]) => !known.includes(key));
  },
  async mcp(schema) {
    const { ToolSchema } = await import(sdkFile("@modelcontextprotocol/sdk@1.32.3", "dist/esm/types.js"));
    return !ToolSchema.safeParse({
      name: "t",
      inputSchema: z.toJSONSchema(schema, { io: "input", unrepresentable: "any" }),
    }).success;
  },
};

test.each(Object.keys(VENDORS))(
  "the rules for %s agree with the vendor's SDK, and each fix ends its issue",
  async (provider) => {
    for (const code of SCHEMAS) {
      const { issues } = await check(code, provider);
      expect(issues.length > 0, code).toBe(await VENDORS[provider](built(code)));
      for (const { fix } of issues.filter((issue) => issue.fix)) {
        const fixed = withChange(snippetOf(`const S = ${code};`, ""), 0, fix).files[0].text.slice(
          "const S = ".length,
          -1,
        );
        expect(await VENDORS[provider](built(fixed)), fixed).toBe(false);
      }
    }
  },
);
