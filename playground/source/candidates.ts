import type { Node } from "@babel/types";
import { encloses, type Range } from "../text/position";
import { shorten } from "../text/words";
import { chainOf, contains, keyName, lineOf, rangeOf, rootName, unwrap } from "./ast";
import { type InlineSchema, inlineSchemas } from "./inline";
import {
  calleeName,
  callsSchemaPackage,
  hasOptionKeys,
  type Looks,
  looksCompound,
  looksLikeSchema,
  looksLikeShape,
  mayBeShape,
  wrapsSchemas,
} from "./looks";
import { type Mention, mentionsIn } from "./mentions";
import { commonJsName, isMadeUp, type Step } from "./steps";
import { joinKeys, type WrittenKeys, writtenKeys } from "./written-keys";

/** Something that may be a schema. */
export type Candidate = {
  id: string;
  label: string;
  line: number;
  range: Range;
  /** The top-level name that holds it; for an inline schema, a function that builds it. */
  binding: string;
  inline?: InlineSchema;
  /** It looks like a schema, which is all that can be known if its statement does not run. */
  likely: boolean;
  /** 2: returned; 1: ordinary; 0: a lone inline `z.string()`. */
  rank: number;
  /** An object of schemas that the code does not use as a shape. Its keys look like `options` or like `fields`. */
  holder?: "options" | "fields";
  /** The function that its statement hands schemas to, which may build a larger schema from them. */
  wrapper?: string;
  written?: WrittenKeys;
  mentions: Mention[];
  uses: Set<string>;
  /** Bindings of the inline schemas it is built from. */
  contains: string[];
};

function keptValue(step: Step): Node | undefined {
  const value = step.value && unwrap(step.value);
  return value?.type === "AssignmentExpression" ? value.right : value;
}

function givesSchema(expression: Node, looks: Looks): boolean {
  const node = unwrap(expression);
  if (node.type === "ConditionalExpression")
    return givesSchema(node.consequent, looks) || givesSchema(node.alternate, looks);
  if (node.type === "LogicalExpression") return givesSchema(node.left, looks) || givesSchema(node.right, looks);
  return looksLikeSchema(node, looks) || callsSchemaPackage(node, looks);
}

/** Whether the value comes from one of the file's own functions that returns a schema. */
function callsFactory(value: Node, steps: Step[], looks: Looks): boolean {
  const factory =
    value.type === "CallExpression" && steps.find(({ declares }) => declares.includes(keyName(value.callee) ?? ""));
  const returnsSchema = (node: Node): boolean =>
    (node.type === "ReturnStatement" && !!node.argument && givesSchema(node.argument, looks)) ||
    (node.type === "ArrowFunctionExpression" && givesSchema(node.body, looks));
  return !!factory && contains(factory.node, returnsSchema);
}

function isTreatedAsSchema(name: string, text: string): boolean {
  const word = name.replaceAll("$", "\\$");
  return new RegExp(`\\.(infer|input|output)<typeof ${word}>|\\b${word}\\.(safeParse|parseAsync|shape)`).test(text);
}

function isLikely(step: Step, name: string, steps: Step[], looks: Looks, text: string): boolean {
  const value = keptValue(step);
  if (!value) return false;
  if (looksLikeSchema(value, looks) || looksLikeShape(value, looks)) return true;
  if (step.form === "declarator" && mayBeShape(value, looks)) return true;
  const isAnnotated =
    step.node.type === "VariableDeclarator" &&
    step.node.id.type === "Identifier" &&
    /"name":"Zod(Mini)?(Type|Schema)/.test(JSON.stringify(step.node.id.typeAnnotation ?? ""));
  if (isAnnotated || (/schema$/i.test(name) && chainOf(value).called && !/json/i.test(calleeName(value)))) return true;
  if (step.form === "expression" || /Function|Literal/.test(value.type)) return false;
  return (
    givesSchema(value, looks) ||
    callsFactory(value, steps, looks) ||
    (/^[A-Z]/.test(name) && wrapsSchemas(value, looks)) ||
    isTreatedAsSchema(name, text)
  );
}

function labelOf(step: Step, text: string): string {
  if (step.form === "default") return "default export";
  const { start, end } = rangeOf(step.value ?? step.node);
  return `${step.form === "return" ? "return " : ""}${shorten(text.slice(start, end).replace(/\s+/g, " "), 32)}`;
}

function holderKind(object: Node): Candidate["holder"] {
  const node = unwrap(object);
  const isWhole = (item: Node): boolean =>
    item.type === "ObjectProperty" &&
    (item.value.type === "Identifier" || /object/i.test(chainOf(item.value).members[0] ?? ""));
  return hasOptionKeys(node) || (node.type === "ObjectExpression" && node.properties.every(isWhole))
    ? "options"
    : "fields";
}

/** An object in a variable is a shape if Zod is given it. One that stands alone was pasted as a shape. */
function isHolder(step: Step, binding: string, steps: Step[]): boolean {
  const value = keptValue(step);
  if (value?.type !== "ObjectExpression") return false;
  if (step.form === "return" || (step.form === "expression" && step.value === value)) return hasOptionKeys(value);
  return !steps.some(({ mentions }) =>
    mentions.some(({ name, path, use }) => name === binding && path.length === 0 && use === "zod"),
  );
}

function topLevelCandidates(steps: Step[], looks: Looks, text: string): Candidate[] {
  const candidates: Candidate[] = [];
  for (const step of steps) {
    if (step.form === "declaration") continue;
    for (const binding of step.declares) {
      const value = keptValue(step);
      const alias = isMadeUp(binding) && value && candidates.find(({ id }) => id === keyName(value));
      if (alias) {
        if (step.form !== "default") alias.rank = 2;
        continue;
      }
      const likely = isLikely(step, binding, steps, looks, text);
      if (likely && value?.type !== "ObjectExpression") looks.schemaNames.add(binding);
      const name = isMadeUp(binding) ? step.value && commonJsName(step.value) : binding;
      candidates.push({
        id: name ?? "",
        label: name ?? labelOf(step, text),
        line: step.line,
        range: step.range,
        binding,
        likely,
        rank: step.form === "return" ? 2 : 1,
        holder: value && isHolder(step, binding, steps) ? holderKind(value) : undefined,
        wrapper:
          value && !likely && step.form !== "expression" && wrapsSchemas(value, looks) ? calleeName(value) : undefined,
        written: value && writtenKeys(value),
        mentions: step.mentions,
        uses: step.uses,
        contains: [],
      });
    }
  }
  return candidates;
}

const bindingOf = (inline: InlineSchema): string => `__zl_inline${inline.node.start}`;

function inlineCandidate(inline: InlineSchema, all: InlineSchema[], looks: Looks): Candidate {
  const { node, step, environment } = inline;
  const zodNames = new Set(looks.zodNames.keys());
  const mentions = [...(environment?.parts ?? [node]), ...inline.locals].flatMap((part) => mentionsIn(part, zodNames));
  const isPart = (other: InlineSchema): boolean =>
    other.within === node ||
    environment?.parts.includes(other.node) === true ||
    (other.declarator !== undefined && inline.locals.includes(other.declarator));
  const inside =
    inline.factory && all.filter((other) => other !== inline && encloses(rangeOf(node), rangeOf(other.node)));
  const written = environment ? joinKeys(environment.parts.map(writtenKeys)) : writtenKeys(node);
  const name = environment && step.form === "declarator" && keptValue(step) === node ? step.declares[0] : undefined;
  return {
    id: name ?? "",
    label: name ?? inline.context,
    line: lineOf(node),
    range: rangeOf(node),
    binding: bindingOf(inline),
    inline,
    likely: true,
    rank:
      looksCompound(node) || environment || inline.isUncertain || looks.importedNames.has(rootName(node) ?? "") ? 1 : 0,
    holder: inline.holder ? holderKind(node) : undefined,
    written: inside
      ? { ...joinKeys(inside.map((other) => writtenKeys(other.node))), required: [], isOpen: false }
      : written,
    mentions,
    uses: new Set(mentions.map((mention) => mention.name)),
    contains: (inside ?? all.filter(isPart)).map(bindingOf),
  };
}

/** Gives each candidate without a name its line as an id: `@3`, then `@3.2`. */
function numberByLine(candidates: Candidate[]): void {
  // `server.tool("x", { … })` is a statement and holds a shape; "@3" must name the shape.
  const turn = ({ likely, inline }: Candidate): number =>
    inline?.isUncertain ? 3 : inline?.minor ? 2 : likely ? 0 : 1;
  const perLine = new Map<number, number>();
  for (const candidate of candidates.toSorted((a, b) => turn(a) - turn(b))) {
    if (candidate.id) continue;
    const nth = (perLine.get(candidate.line) ?? 0) + 1;
    perLine.set(candidate.line, nth);
    candidate.id = nth === 1 ? `@${candidate.line}` : `@${candidate.line}.${nth}`;
  }
}

/** Every possible schema of a file, in source order. */
export function candidatesOf(steps: Step[], looks: Looks, text: string): Candidate[] {
  const topLevel = topLevelCandidates(steps, looks, text);
  const inlines = steps
    .flatMap((step) => inlineSchemas(step, looks))
    .filter(({ step, node, environment }) => environment || !(step.form === "expression" && keptValue(step) === node));
  const inlineCandidates = inlines.map((inline) => inlineCandidate(inline, inlines, looks));
  for (const candidate of topLevel) {
    candidate.contains = inlines.filter(({ step }) => step.declares.includes(candidate.binding)).map(bindingOf);
  }
  const kept = topLevel.filter(({ id }) => id === "" || !inlineCandidates.some((inline) => inline.id === id));
  const all = [...kept, ...inlineCandidates].sort((a, b) => a.range.start - b.range.start);
  numberByLine(all);
  return all;
}
