import type { Node } from "@babel/types";
import { chainOf, keyName, unwrap } from "./ast";
import { calleeName } from "./looks";

/** What the text says of the keys of a schema that cannot be built and asked. `isOpen`: it may have others too. */
export type WrittenKeys = { keys?: string[]; required: string[]; isOpen: boolean };

const TAKES_NO_FIELDS = /^(omit|refine|superRefine|check|meta|openapi|default|catch|register|describe|transform)$/;
const MAY_BE_ABSENT = /^(optional|nullish|default|prefault|catch|any|unknown)$/;

/** Only a field that Zod builds is known to be required. */
function isRequired(item: Node): boolean {
  if (item.type !== "ObjectProperty") return false;
  const { root, members } = chainOf(item.value);
  return keyName(root) === "z" && !members.some((name) => MAY_BE_ABSENT.test(name));
}

/** Follows a chain of calls, and takes the first object among the arguments of each. */
export function writtenKeys(expression: Node): WrittenKeys {
  const node = unwrap(expression);
  if (node.type === "ObjectExpression") {
    const keysOf = (items: Node[]): string[] => items.flatMap((item) => ("key" in item && keyName(item.key)) || []);
    const keys = keysOf(node.properties);
    return { keys, required: keysOf(node.properties.filter(isRequired)), isOpen: keys.length < node.properties.length };
  }
  if (node.type !== "CallExpression") return { required: [], isOpen: true };
  const name = calleeName(node);
  const receiver = node.callee.type === "MemberExpression" ? node.callee.object : node.callee;
  const isBuilder = receiver.type === "Identifier" && /^(strict|loose)?object$/i.test(name);
  const earlier: WrittenKeys = isBuilder || name === "pick" ? { required: [], isOpen: false } : writtenKeys(receiver);
  const given = TAKES_NO_FIELDS.test(name) ? [] : node.arguments.map(writtenKeys);
  const own = given.find(({ keys }) => keys);
  return {
    keys: earlier.keys || own?.keys ? [...(earlier.keys ?? []), ...(own?.keys ?? [])] : undefined,
    required: /partial/i.test(name) ? [] : [...earlier.required, ...(own?.required ?? [])],
    isOpen: earlier.isOpen || given.some(({ isOpen }) => isOpen),
  };
}

export function joinKeys(parts: WrittenKeys[]): WrittenKeys {
  return {
    keys: parts.flatMap(({ keys = [] }) => keys),
    required: parts.flatMap(({ required }) => required),
    isOpen: parts.some(({ isOpen }) => isOpen),
  };
}
