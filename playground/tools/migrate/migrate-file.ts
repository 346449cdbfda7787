import type { CallExpression, Node } from "@babel/types";
import { errorOptionEdits, inserting, nameNode, removing, replacing } from "../../hints/edits/code-edits";
import type { Edit } from "../../input/edits";
import { chainOf, keyName, lineOf, rangeOf, rootName, walk } from "../../source/ast";
import { calleeName } from "../../source/looks";
import type { FilePlan } from "../../source/plan";
import { textOf } from "../../source/prune";
import { CHANGED_CALLS, insteadOfRemoved, REMOVED_NAMES } from "../../zod/removals";

// Rewrites Zod 3 code for Zod 4 so that it keeps its behaviour, and lists what only a person can change.

export type Remark = { line: number; text: string };
export type Migration = { edits: Edit[]; done: Remark[]; left: Remark[] };

/** Zod 4's `uuid` is stricter than Zod 3's, and `guid` is not. */
const FORMATS: Record<string, string> = {
  ...Object.fromEntries(
    "email url emoji nanoid cuid2 ulid base64 base64url jwt".split(" ").map((name) => [name, name]),
  ),
  ...Object.fromEntries("datetime date time duration".split(" ").map((name) => [name, `iso.${name}`])),
  uuid: "guid",
};

/** What the author must do about a call that was not rewritten. */
function remarkOn(name: string): string | undefined {
  const instead = insteadOfRemoved(name);
  if (instead) return `${name}() is gone. ${instead.replaceAll("`", "")}`;
  return Object.hasOwn(CHANGED_CALLS, name) ? CHANGED_CALLS[name] : undefined;
}

function receiverOf({ callee }: CallExpression): Node | undefined {
  return callee.type === "MemberExpression" ? callee.object : undefined;
}

function rewriteCall(
  plan: FilePlan,
  call: CallExpression,
  parent: Node | undefined,
  zod: string,
): [Edit[], string] | undefined {
  const name = calleeName(call);
  const receiver = receiverOf(call);
  const earlier = receiver ? chainOf(receiver).members : [];
  const [first, second] = call.arguments;
  const rename = (to: string): [Edit[], string] => [[replacing(nameNode(call), to)], `${name}() became ${to}().`];
  const written = call.arguments.map((item) => textOf(plan, item));
  const isAfter = (builder: string): boolean => receiver?.type === "CallExpression" && earlier.join() === builder;
  if (isAfter("string") && receiver?.type === "CallExpression" && receiver.arguments.length === 0) {
    const version = /v[46]/.exec(written.join())?.[0];
    if (Object.hasOwn(FORMATS, name))
      return [
        [{ start: rangeOf(nameNode(receiver)).start, end: rangeOf(nameNode(call)).end, text: FORMATS[name] ?? "" }],
        `string().${name}() became ${FORMATS[name]}().`,
      ];
    const either = `${zod}.union([${zod}.${name}v4(), ${zod}.${name}v6()])`;
    const isEnd =
      parent?.type !== "MemberExpression" ||
      /^(optional|nullable|nullish|array|describe|default)$/.test(keyName(parent.property) ?? "");
    if (/^(ip|cidr)$/.test(name) && (first ? /^\{\s*version:\s*.v[46].,?\s*\}$/.test(written.join()) : isEnd))
      return [
        [replacing(call, version ? `${zod}.${name}${version}()` : either)],
        `${name}() became ${name}v4() or ${name}v6().`,
      ];
  }
  if (
    /^(strict|passthrough|nonstrict)$/.test(name) &&
    !first &&
    isAfter("object") &&
    receiver?.type === "CallExpression"
  ) {
    const to = name === "strict" ? "strictObject" : "looseObject";
    return [[replacing(nameNode(receiver), to), removing(call) as Edit], `object().${name}() became ${to}().`];
  }
  if (
    name === "default" &&
    (first?.type === "ObjectExpression" ||
      earlier.some((step) => /^(transform|trim|to[A-Z]|pipe|preprocess)/.test(step)))
  )
    return [rename("prefault")[0], "default() became prefault(), which parses the value as Zod 3 did."];
  if (
    earlier[0] === "function" &&
    /^(args|returns)$/.test(name) &&
    !(parent?.type === "MemberExpression" && /^(args|returns)$/.test(keyName(parent.property) ?? ""))
  ) {
    const options: string[] = [];
    for (
      let link: Node | undefined = call;
      link?.type === "CallExpression" && calleeName(link) !== "function";
      link = receiverOf(link)
    ) {
      const inside = link.arguments.map((item) => textOf(plan, item)).join(", ");
      options.unshift(calleeName(link) === "args" ? `input: [${inside}]` : `output: ${inside}`);
    }
    return [
      [replacing(call, `${zod}.function({ ${options.join(", ")} })`)],
      "args() and returns() became the options of function().",
    ];
  }
  if (earlier.length > 0) return undefined;
  if (name === "nativeEnum") return rename("enum");
  if (/^o(string|number|boolean)$/.test(name))
    return [
      [replacing(call, `${zod}.${name.slice(1)}().optional()`)],
      `${name}() became ${name.slice(1)}().optional().`,
    ];
  if (name === "record" && first && !second)
    return [[inserting(rangeOf(first).start, `${zod}.string(), `)], "record() got its key schema."];
  if (name === "record" && first && /enum$/i.test(chainOf(first).members[0] ?? "")) return rename("partialRecord");
  const isBareField = /^(any|unknown)$/.test(name) && parent?.type === "ObjectProperty";
  return isBareField
    ? [
        [inserting(rangeOf(call).end, ".optional()")],
        `${name}() got optional(), so that its key may still be left out.`,
      ]
    : undefined;
}

export function migrateFile(plan: FilePlan): Migration {
  const migration: Migration = { edits: [], done: [], left: [] };
  const schemas = new Set(plan.candidates.flatMap(({ binding, likely }) => (likely ? binding : [])));
  const apply = (node: Node, edits: Edit[], text: string): boolean => {
    const overlaps = edits.some((edit) =>
      migration.edits.some(({ start, end }) => edit.start < end && edit.end > start),
    );
    if (overlaps)
      migration.left.push({ line: lineOf(node), text: "This is inside another rewrite. Run the move once more." });
    if (overlaps || edits.length === 0) return false;
    migration.edits.push(...edits);
    return migration.done.push({ line: lineOf(node), text }) > 0;
  };
  walk(plan.program, (node, ancestors) => {
    if (node.type === "ImportDeclaration" && /^zod\/v3$/.test(node.source.value))
      apply(node, [replacing(node.source, '"zod"')], 'The import became "zod".');
    const root = (node.type === "CallExpression" && rootName(node)) || "";
    if (node.type !== "CallExpression" || !(plan.zodNames.has(root) || schemas.has(root))) return;
    const rewritten = plan.zodNames.has(root) ? rewriteCall(plan, node, ancestors.at(-1), root) : undefined;
    const name = calleeName(node);
    const { start } = rangeOf(nameNode(node));
    // The rewrite of a later call in the chain may have taken this one in.
    const isCovered = migration.edits.some((edit) => edit.start <= start && start < edit.end);
    const remark = (rewritten && apply(nameNode(node), ...rewritten)) || isCovered ? undefined : remarkOn(name);
    if (remark) migration.left.push({ line: lineOf(nameNode(node)), text: remark });
    if (schemas.has(root) && name === "default" && node.arguments[0]?.type === "ObjectExpression")
      apply(
        nameNode(node),
        [replacing(nameNode(node), "prefault")],
        "default() became prefault(), which parses the value as Zod 3 did.",
      );
    for (const options of node.arguments)
      if (options.type === "ObjectExpression" && !/^(object|extend|default)$/.test(name))
        apply(options, errorOptionEdits(plan, options), "The messages moved to the error option.");
  });
  for (const [index, line] of plan.text.split("\n").entries()) {
    for (const [word, text] of Object.entries(REMOVED_NAMES))
      if (line.includes(word) && !/errorMap:\s*\(\)/.test(line)) migration.left.push({ line: index + 1, text });
  }
  for (const remarks of [migration.done, migration.left]) remarks.sort((a, b) => a.line - b.line);
  return migration;
}
