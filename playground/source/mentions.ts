import type { Node } from "@babel/types";
import { chainOf, isFunction, keyName, unwrap, walk } from "./ast";
import { boundNames, forEachFreeName, MUTATING_METHOD, MUTATING_STATIC, scopeNames } from "./names";

// Reads from the text what a statement does with each outside name. When a statement cannot run, this is the only
// evidence of what it would have changed.

export type Use =
  /** The variable gets a new value. */
  | "assign"
  /** The object at the path is changed in place, at `key` if that is known. */
  | "write"
  /** The value at the path is called, or its method `key` is. */
  | "call"
  /** It is an argument of the function `receiver`. */
  | "pass"
  /** It is given to Zod, which keeps it but never changes it. */
  | "zod"
  /** It gets another name, by being stored or returned. */
  | "alias"
  /** Its members are taken out, as by spreading or looping. */
  | "members"
  | "read";

export type Mention = {
  name: string;
  /** The members read from it, up to the first that is computed. */
  path: string[];
  use: Use;
  key?: string;
  receiver?: string;
  /** It is inside a function that the statement defines but does not call. */
  deferred: boolean;
};

/** The names of calls that set a package or a registry up, such as `dayjs.extend(plugin)`. */
export const SET_UP_CALL: RegExp =
  /^(extend|use|plugin|mixin|locale|config(ure)?|init|regist\w*|define|(set|add|update)[A-Z]\w*)$/;

const SCHEMA_METHOD =
  /^(extend|safeExtend|pick|omit|partial|required|default|prefault|catch|(safeP|p)arse(Async)?|meta|openapi|refine|min|max|length|regex|extract|exclude|tool|prompt|register(Tool|Prompt))$/;
const CALLS_AT_ONCE = /^(forEach|map|flatMap|filter|reduce|some|every|find|from|then|catch|finally)$/;
const READS_ONLY =
  /^(console\.|JSON\.|Math\.|Object\.(keys|hasOwn|freeze)$|Array\.isArray$|String$|Number$|structuredClone$)/;
const TAKES_MEMBERS = /^(Object\.(values|entries|fromEntries|assign)|Array\.from|Set|Map)$/;
const TRANSPARENT = /^(TS(As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|AwaitExpression)$/;
const CARRIERS = /^(ObjectExpression|ArrayExpression|LogicalExpression|SpreadElement)$/;

function isCall(node: Node | undefined): node is Extract<Node, { callee: unknown; arguments: unknown }> {
  return node?.type === "CallExpression" || node?.type === "OptionalCallExpression" || node?.type === "NewExpression";
}

function isMember(node: Node | undefined): node is Extract<Node, { object: unknown; computed: boolean }> {
  return node?.type === "MemberExpression" || node?.type === "OptionalMemberExpression";
}

function isDeferred(ancestors: readonly Node[]): boolean {
  return ancestors.some((node, index) => {
    const parent = ancestors[index - 1];
    if (!isFunction(node)) return node.type === "ClassProperty" && !node.static;
    return (
      !isCall(parent) || !(parent.callee === node || CALLS_AT_ONCE.test(chainOf(parent.callee).members.at(-1) ?? ""))
    );
  });
}

function isTarget(node: Node, parent: Node | undefined, grandparent: Node | undefined): boolean {
  switch (parent?.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === node;
    case "UnaryExpression":
      return parent.operator === "delete";
    case "ObjectProperty":
      return parent.value === node && grandparent?.type === "ObjectPattern";
    default:
      return /^(UpdateExpression|ArrayPattern|RestElement)$/.test(parent?.type ?? "");
  }
}

function asArgument(call: Node, isFirst: boolean, zodNames: Set<string>): Pick<Mention, "use" | "receiver"> {
  const { root, members } = chainOf(isCall(call) ? call.callee : call);
  const receiver = keyName(root) ?? "";
  const method = members.at(-1) ?? "";
  const whole = [receiver, ...members].join(".");
  if (/^(Object|Reflect)$/.test(receiver) && MUTATING_STATIC.test(method) && isFirst) return { use: "write" };
  if (READS_ONLY.test(whole)) return { use: "read" };
  if (TAKES_MEMBERS.test(whole)) return { use: "members" };
  const isZod =
    method !== "register" && (zodNames.has(receiver) || receiver === "createEnv" || SCHEMA_METHOD.test(method));
  return isZod ? { use: "zod" } : { use: "pass", receiver };
}

/** Follows a value outwards, through the literals that carry it, to whatever takes it. */
function fateOfValue(value: Node, above: readonly Node[], zodNames: Set<string>): Pick<Mention, "use" | "receiver"> {
  let node = value;
  for (const parent of above.toReversed()) {
    if (parent.type === "SpreadElement" && node === value) return { use: "members" };
    if (isCall(parent))
      return asArgument(parent, parent.arguments[0] === node && unwrap(node) === unwrap(value), zodNames);
    if (parent.type === "ForOfStatement") return { use: node === value ? "members" : "alias" };
    if (parent.type === "VariableDeclarator")
      return { use: parent.id.type === "Identifier" || node !== value ? "alias" : "members" };
    const carries =
      TRANSPARENT.test(parent.type) ||
      CARRIERS.test(parent.type) ||
      (isMember(parent) && parent.object === node) ||
      (parent.type === "ObjectProperty" && parent.value === node) ||
      (parent.type === "ConditionalExpression" && parent.test !== node);
    if (!carries)
      return { use: /^(Return|Assignment|Arrow|Class|Export|Yield|Sequence)/.test(parent.type) ? "alias" : "read" };
    node = parent;
  }
  return { use: "alias" };
}

function mentionAt(name: string, start: Node, ancestors: readonly Node[], zodNames: Set<string>): Mention {
  const keys: (string | undefined)[] = [];
  let node = start;
  let depth = ancestors.length;
  for (let parent = ancestors[depth - 1]; parent; parent = ancestors[--depth - 1]) {
    if (isMember(parent) && parent.object === node) keys.push(keyName(parent.property, parent.computed));
    else if (!TRANSPARENT.test(parent.type)) break;
    node = parent;
  }
  const parent = ancestors[depth - 1];
  const known = (list: typeof keys): string[] => list.slice(0, [...list, undefined].indexOf(undefined)) as string[];
  const mention = { name, deferred: isDeferred(ancestors) };
  const isCalled = (isCall(parent) && parent.callee === node) || parent?.type === "TaggedTemplateExpression";
  if (!isCalled && !isTarget(node, parent, ancestors[depth - 2]))
    return { ...mention, path: known(keys), ...fateOfValue(node, ancestors.slice(0, depth), zodNames) };
  if (keys.length === 0) return { ...mention, path: [], use: isCalled ? "call" : "assign" };
  const path = known(keys.slice(0, -1));
  const key = path.length === keys.length - 1 ? keys.at(-1) : undefined;
  const changes = !isCalled || (MUTATING_METHOD.test(keys.at(-1) ?? "") && !zodNames.has(name));
  return { ...mention, path, use: changes ? "write" : "call", key: isCalled && changes ? undefined : key };
}

/** What the code does with names from outside it, without repeats. */
export function mentionsIn(root: Node, zodNames: Set<string>): Mention[] {
  const found = new Map<string, Mention>();
  const add = (name: string, node: Node, ancestors: readonly Node[]): void => {
    if (root.type === "VariableDeclarator" && ancestors[1] === root.id && boundNames(root).includes(name)) return;
    const mention = mentionAt(name, node, ancestors, zodNames);
    found.set(`${name} ${mention.path} ${mention.use} ${mention.key} ${mention.receiver} ${mention.deferred}`, mention);
  };
  forEachFreeName(root, add);
  return [...found.values()];
}

/** The expressions whose objects a node changes. A call whose result is dropped can only be meant to change something. */
function changedBy(node: Node, parent: Node | undefined, grandparent: Node | undefined): Node[] {
  if (isMember(node) && isTarget(node, parent, grandparent)) return [node.object];
  if (!isCall(node)) return [];
  const callee = unwrap(node.callee);
  if (node.arguments[0] && asArgument(node, true, new Set()).use === "write") return [node.arguments[0]];
  if (isMember(callee) && MUTATING_METHOD.test(keyName(callee.property) ?? "")) return [callee.object];
  const isDropped =
    parent?.type === "ExpressionStatement" ||
    (parent?.type === "ArrowFunctionExpression" &&
      callee.type === "Identifier" &&
      isCall(grandparent) &&
      chainOf(grandparent.callee).members.at(-1) === "forEach");
  const isOpaque = asArgument(node, false, new Set()).use === "pass";
  return isDropped && isOpaque ? node.arguments.filter((item) => unwrap(item).type === "Identifier") : [];
}

/** Whether `name` is an array or object that the function around this code has just made. */
function isFresh(name: string, ancestors: readonly Node[]): boolean {
  const own = ancestors.slice(Math.max(0, ancestors.findLastIndex(isFunction)));
  return own.some(
    (scope) =>
      scope.type === "BlockStatement" &&
      scope.body.some(
        (statement) =>
          statement.type === "VariableDeclaration" &&
          statement.declarations.some(
            ({ id, init }) => keyName(id) === name && init && /^(Object|Array|New)Expression$/.test(unwrap(init).type),
          ),
      ),
  );
}

/**
 * Whether the code changes an object that it does not name from outside: a parameter, a local variable or `this`.
 * Anything that it was given may then be that object. With `now`, functions that it only defines do not count.
 */
export function writesIndirectly(root: Node, now: boolean): boolean {
  let writes = false;
  walk(root, (node, ancestors) => {
    for (const changed of changedBy(node, ancestors.at(-1), ancestors.at(-2))) {
      const { root: start, members, called } = chainOf(changed);
      const name = keyName(start);
      const isLocal = name !== undefined && ancestors.some((scope) => scopeNames(scope).includes(name));
      const isIndirect = name === undefined || called || (isLocal && (members.length > 0 || !isFresh(name, ancestors)));
      writes ||= isIndirect && !(now && isDeferred(ancestors));
    }
    // A closure's own variable is state too: `let count = 0; return () => count++`.
    if (!now && node.type === "Identifier" && isTarget(node, ancestors.at(-1), ancestors.at(-2))) {
      const declaredAt = ancestors.findLastIndex((scope) => scopeNames(scope).includes(node.name));
      writes ||= declaredAt >= 0 && declaredAt < ancestors.findLastIndex(isFunction);
    }
    return !writes;
  });
  return writes;
}
