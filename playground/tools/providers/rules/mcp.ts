import { NOT_AN_OBJECT, notJson, type Rule, type Scope, source, WRAP } from "./rule";

const SDK = source(
  "@modelcontextprotocol/sdk 1.32.3 and @modelcontextprotocol/server 2.6.0, tools/list",
  "https://github.com/modelcontextprotocol/typescript-sdk",
);

const EITHER: Scope = { source: SDK, by: "MCP SDK 1.x and 2.x", use: "tools" };
const OLDER: Scope = { ...EITHER, by: "MCP SDK 1.x" };

export const MCP: Rule[] = [
  {
    ...EITHER,
    check: ({ isRoot, resolved }) => isRoot && "type" in resolved && resolved.type !== "object" && NOT_AN_OBJECT,
    fixes: [WRAP],
  },
  {
    ...OLDER,
    check: ({ isRoot, zod, resolved }) =>
      isRoot &&
      zod[0]?.kind !== "object" &&
      (resolved.type ?? "object") === "object" &&
      "SDK 1.x lists this tool with no parameters, because its schema is not a plain z.object() at the top. Move what wraps or joins the object into the handler.",
  },
  {
    ...OLDER,
    check: ({ isRoot, zod, node }) =>
      isRoot &&
      zod[0]?.kind === "object" &&
      "$ref" in node &&
      "An id makes the top of the schema a $ref, and a client of SDK 1.x then rejects the whole list of tools.",
    calls: "meta",
  },
  notJson(EITHER, "tools/list fails for every tool of the server"),
];
