import type { CallExpression, Node } from "@babel/types";
import { type FoundCall, inserting, nameNode, removing } from "../../hints/edits/code-edits";
import type { Edit } from "../../input/edits";
import { chainOf, keyName, rangeOf, unwrap } from "../../source/ast";
import { textOf } from "../../source/prune";
import { isIdentifier } from "../../text/path";

// The providers' fixes that take more than the rewrite of one call. Each gives no edits where it does not apply.

/** `z.record(K, V)` as `z.array(z.object({ key: K, value: V }))`. */
export function recordAsList({ plan, call }: FoundCall): Edit[] {
  const [value, key] = call.arguments
    .slice(0, 2)
    .map((node) => textOf(plan, node))
    .reverse();
  const zod = keyName(chainOf(call).root);
  if (!value || call.callee.type !== "MemberExpression") return [];
  const text = `array(${zod}.object({ key: ${key ?? `${zod}.string()`}, value: ${value} }))`;
  return [{ start: rangeOf(nameNode(call)).start, end: rangeOf(call).end, text }];
}

/** The fields that a chain of calls writes out, the latest of each name. */
function writtenFields(expression: Node): Map<string | undefined, Node> {
  const node = unwrap(expression);
  if (node.type !== "CallExpression") return new Map();
  const [fields] = /object$|extend$/i.test(keyName(nameNode(node)) ?? "") ? node.arguments : [];
  const own = (fields?.type === "ObjectExpression" ? fields.properties : []).flatMap(
    (item): [string | undefined, Node][] =>
      item.type === "ObjectProperty" && !item.shorthand ? [[keyName(item.key), item.value]] : [],
  );
  return new Map([...(node.callee.type === "MemberExpression" ? writtenFields(node.callee.object) : []), ...own]);
}

/** Takes `.partial()` out, and lets each of these keys be null instead. */
export function nullableKeys({ call }: FoundCall, keys: string[]): Edit[] {
  const removal = removing(call);
  if (!removal) return [];
  const receiver = (call.callee as CallExpression["callee"] & { object: Node }).object;
  const written = writtenFields(receiver);
  const base = keyName(chainOf(receiver).root);
  const inherited = keys
    .filter((key) => !written.has(key))
    .map((key) => {
      const [name, member] = isIdentifier(key) ? [key, `.${key}`] : [JSON.stringify(key), `[${JSON.stringify(key)}]`];
      return `${name}: ${base}.shape${member}.nullable()`;
    });
  return [
    ...keys.flatMap((key) => (written.has(key) ? inserting(rangeOf(written.get(key) as Node).end, ".nullable()") : [])),
    { ...removal, text: inherited.length > 0 ? `.extend({ ${inherited.join(", ")} })` : "" },
  ];
}
