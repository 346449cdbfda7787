import type { CallExpression, Node, ObjectExpression } from "@babel/types";
import type { Edit } from "../../input/edits";
import type { Place, Rewrite } from "../../report/verdict/replies";
import { keyName, rangeOf, rootName, walk } from "../../source/ast";
import { calleeName } from "../../source/looks";
import type { FilePlan } from "../../source/plan";
import { textOf } from "../../source/prune";
import { joinChanges, type TextChange } from "./edits";

// Turns a rewrite, which speaks of calls, into an edit to the user's text.

export type FoundCall = { file: number; plan: FilePlan; call: CallExpression };

export function replacing(node: Node, text: string): Edit {
  return { ...rangeOf(node), text };
}

export function inserting(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** The part of a call that names it: `min` in `a.min(1)`. */
export function nameNode({ callee }: CallExpression): Node {
  return callee.type === "MemberExpression" ? callee.property : callee;
}

/** Takes `.name(…)` out of a chain. */
export function removing(call: CallExpression): Edit | undefined {
  const { callee } = call;
  return callee.type === "MemberExpression"
    ? { start: rangeOf(callee.object).end, end: rangeOf(call).end, text: "" }
    : undefined;
}

/** Zod 3's `required_error`, `invalid_type_error` and `errorMap` as one `error` option. */
export function errorOptionEdits(plan: FilePlan, options: ObjectExpression): Edit[] {
  const old = options.properties.flatMap((item) =>
    item.type === "ObjectProperty" && /^(required_error|invalid_type_error|errorMap)$/.test(keyName(item.key) ?? "")
      ? item
      : [],
  );
  const [first, ...rest] = old;
  const given = (name: string): string | undefined =>
    old.filter(({ key }) => keyName(key) === name).map(({ value }) => textOf(plan, value))[0];
  const map = given("errorMap");
  // An error map that takes arguments reads Zod 3's issues, which no rewrite can translate.
  if (
    !first ||
    (map && !/^\(\)\s*=>/.test(map)) ||
    options.properties.some((item) => "key" in item && /^(error|message)$/.test(keyName(item.key) ?? ""))
  )
    return [];
  const error =
    map ?? `(issue) => (issue.input === undefined ? ${given("required_error")} : ${given("invalid_type_error")})`;
  const gone = rest.map((item) => ({
    start: rangeOf(options.properties[options.properties.indexOf(item) - 1] as Node).end,
    end: rangeOf(item).end,
    text: "",
  }));
  return [replacing(first, `error: ${error}`), ...gone];
}

function optionEdit({ plan, call }: FoundCall, option: string): Edit {
  const [first] = call.arguments;
  if (!first) return inserting(rangeOf(call).end - 1, `{ ${option} }`);
  if (first.type !== "ObjectExpression")
    return replacing(
      first,
      `{ ${first.type === "Identifier" ? "..." : "message: "}${textOf(plan, first)}, ${option} }`,
    );
  const same = first.properties.find((item) => "key" in item && option.startsWith(`${keyName(item.key)}:`));
  const last = first.properties.at(-1);
  return same
    ? replacing(same, option)
    : last
      ? inserting(rangeOf(last).end, `, ${option}`)
      : replacing(first, `{ ${option} }`);
}

function editsFor(found: FoundCall, { op, text }: Rewrite): Edit[] {
  const { plan, call } = found;
  const zod = [rootName(call) ?? "", ...plan.zodNames].find((name) => plan.zodNames.has(name)) ?? "z";
  const code = text.replace(/\bz\./g, `${zod}.`);
  const [first] = call.arguments;
  switch (op) {
    case "append":
      return [inserting(rangeOf(call).end, code)];
    case "replace":
      return [
        replacing(
          call,
          code.replace(/\$(?!\/)/, () => textOf(plan, call)),
        ),
      ];
    case "rename":
      // With brackets of its own, the text replaces the arguments too.
      if (!code.endsWith(")")) return [replacing(nameNode(call), code)];
      return [
        {
          start: rangeOf(nameNode(call)).start,
          end: rangeOf(call).end,
          text: code.replace("$", () => (first ? textOf(plan, first) : "")),
        },
      ];
    case "remove":
      return [removing(call) ?? []].flat();
    case "option":
      return [optionEdit(found, code)];
    case "property":
      return call.arguments.flatMap((item) => (item.type === "ObjectExpression" ? errorOptionEdits(plan, item) : []));
    case "prepend":
      return [inserting(plan.program.body.findLast(({ type }) => type === "ImportDeclaration")?.end ?? 0, `\n${code}`)];
    default: {
      const options = first?.type === "ArrayExpression" ? first.elements.filter((item) => item !== null) : [];
      const order = text.split(",").map(Number);
      return options.length === order.length
        ? options.map((option, index) => replacing(option, textOf(plan, options[order[index] ?? 0] as Node)))
        : [];
    }
  }
}

function callEndingAt({ program }: FilePlan, end: number): CallExpression | undefined {
  const calls: CallExpression[] = [];
  walk(program, (node) => {
    if (node.type === "CallExpression" && node.end === end) calls.push(node);
  });
  return calls[0];
}

/** `places` are the calls that built the schema, outermost first. Undefined if the code has no call for the rewrite. */
export function codeChange(plans: (FilePlan | undefined)[], places: Place[], rewrite: Rewrite): TextChange | undefined {
  return places.map((place) => changeAt(plans, place, rewrite)).find(Boolean);
}

/** Like `codeChange`, but rewrites every such call in the file of the first. */
export function changeOfEveryCall(
  plans: (FilePlan | undefined)[],
  places: Place[],
  rewrite: Rewrite,
): TextChange | undefined {
  const changes = places.flatMap((place) => changeAt(plans, place, rewrite) ?? []);
  return changes.length > 0 ? joinChanges(changes) : undefined;
}

/** The call at a place, if its name fits the pattern. */
export function callAt(
  plans: (FilePlan | undefined)[],
  { file: name, range }: Place,
  pattern?: string,
): FoundCall | undefined {
  const file = plans.findIndex((plan) => plan?.name === name);
  const plan = plans[file];
  const call = plan && callEndingAt(plan, range.end);
  return call && (!pattern || new RegExp(`^(${pattern})$`).test(calleeName(call))) ? { file, plan, call } : undefined;
}

function changeAt(plans: (FilePlan | undefined)[], place: Place, rewrite: Rewrite): TextChange | undefined {
  const found = callAt(plans, place, rewrite.op === "property" ? undefined : rewrite.target);
  const edits = found ? editsFor(found, rewrite) : [];
  return found && edits.length > 0 ? { file: found.file, edits } : undefined;
}
