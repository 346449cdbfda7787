import type { Node } from "@babel/types";
import { keyName, unwrap } from "./ast";
import type { Looks } from "./looks";

// T3 Env's `createEnv` checks `process.env` the moment it is called, so it never gives back a schema.
// Its options say all that is needed to check an input the same way.

export type Environment = {
  /** The `server`, `shared` and `client` objects, in the order that T3 Env joins them. */
  parts: Node[];
  /** `emptyStringAsUndefined` is on. */
  dropsEmpty: boolean;
  /** Options that can change the result and are not imitated. */
  ignored: string[];
};

export function environmentOf(node: Node, looks: Looks): Environment | undefined {
  if (node.type !== "CallExpression" || keyName(node.callee) !== "createEnv") return undefined;
  const options = node.arguments[0] && unwrap(node.arguments[0]);
  if (options?.type !== "ObjectExpression" || looks.schemaNames.has("createEnv")) return undefined;
  const values = new Map(
    options.properties.flatMap((item) =>
      item.type === "ObjectProperty" ? [[keyName(item.key), item.value] as const] : [],
    ),
  );
  const parts = ["server", "shared", "client"].flatMap((key) => values.get(key) ?? []);
  const dropsEmpty = values.get("emptyStringAsUndefined");
  const ignored = ["extends", "createFinalSchema", "skipValidation"].filter((key) =>
    options.properties.some((item) => "key" in item && keyName(item.key) === key),
  );
  if (dropsEmpty && dropsEmpty.type !== "BooleanLiteral") ignored.push("emptyStringAsUndefined");
  if (options.properties.some(({ type }) => type === "SpreadElement")) ignored.push("the spread options");
  return parts.length > 0
    ? { parts, dropsEmpty: dropsEmpty?.type === "BooleanLiteral" && dropsEmpty.value, ignored }
    : undefined;
}

export function environmentShape({ parts }: Environment, textOf: (node: Node) => string): string {
  return `{ ${parts.map((part) => `...${textOf(part)}`).join(", ")} }`;
}

export function environmentNotice({ dropsEmpty, ignored }: Environment): string {
  const empty = dropsEmpty ? ", and empty strings count as undefined" : "";
  const rest = ignored.length > 0 ? ` Not imitated: ${ignored.join(", ")}.` : "";
  return `createEnv is imitated as it runs on a server: the input is checked against server, client and shared together${empty}.${rest}`;
}
