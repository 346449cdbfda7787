import type { Node } from "@babel/types";
import type { Range } from "../text/position";
import { shorten } from "../text/words";
import { chainOf, keyName, lineOf, rangeOf, unwrap } from "./ast";
import { type InlineSchema, inlineSchemas } from "./inline";
import { type Looks, looksCompound, looksLikeList, looksLikeSchema, looksLikeShape } from "./looks";
import { freeNames } from "./names";
import { commonJsName, isMadeUp, type Step } from "./steps";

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
  /** 2: returned; 1: ordinary; 0: a lone inline `z.string()`, or an object that only holds schemas. */
  rank: number;
  uses: Set<string>;
  /** Bindings of the inline schemas it is built from. */
  contains: string[];
};

function keptValue(step: Step): Node | undefined {
  const value = step.value && unwrap(step.value);
  return value?.type === "AssignmentExpression" ? value.right : value;
}

function isLikely(step: Step, name: string, looks: Looks): boolean {
  const value = keptValue(step);
  if (!value) return false;
  if (looksLikeSchema(value, looks) || looksLikeShape(value, looks)) return true;
  const isAnnotated =
    step.node.type === "VariableDeclarator" &&
    step.node.id.type === "Identifier" &&
    /"name":"Zod(Mini)?(Type|Schema)/.test(JSON.stringify(step.node.id.typeAnnotation ?? ""));
  return isAnnotated || (/schema$/i.test(name) && chainOf(value).called);
}

function labelOf(step: Step, text: string): string {
  if (step.form === "default") return "default export";
  const { start, end } = rangeOf(step.value ?? step.node);
  return `${step.form === "return" ? "return " : ""}${shorten(text.slice(start, end).replace(/\s+/g, " "), 32)}`;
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
      const likely = isLikely(step, binding, looks);
      if (likely && value?.type !== "ObjectExpression") looks.schemaNames.add(binding);
      const name = isMadeUp(binding) ? step.value && commonJsName(step.value) : binding;
      candidates.push({
        id: name ?? "",
        label: name ?? labelOf(step, text),
        line: step.line,
        range: step.range,
        binding,
        likely,
        rank: step.form === "return" ? 2 : value && looksLikeList(value) ? 0 : 1,
        uses: step.uses,
        contains: [],
      });
    }
  }
  return candidates;
}

/** Every possible schema of a file, in source order. */
export function candidatesOf(steps: Step[], looks: Looks, text: string, skipped: string[]): Candidate[] {
  const topLevel = topLevelCandidates(steps, looks, text);
  const inlines = steps
    .flatMap((step) => inlineSchemas(step, looks, skipped))
    .filter(({ step, node }) => !(step.form === "expression" && keptValue(step) === node));
  const bindingOf = (inline: InlineSchema): string => `__zl_inline${inline.node.start}`;
  const inlineCandidates = inlines.map(
    (inline): Candidate => ({
      id: "",
      label: inline.context,
      line: lineOf(inline.node),
      range: rangeOf(inline.node),
      binding: bindingOf(inline),
      inline,
      likely: true,
      rank: looksCompound(inline.node) && !looksLikeList(inline.node) ? 1 : 0,
      uses: new Set([inline.node, ...inline.locals].flatMap((node) => [...freeNames(node)])),
      contains: inlines
        .filter(
          (other) => other.shape === inline.node || (other.declarator && inline.locals.includes(other.declarator)),
        )
        .map(bindingOf),
    }),
  );
  for (const candidate of topLevel) {
    candidate.contains = inlines.filter(({ step }) => step.declares.includes(candidate.binding)).map(bindingOf);
  }
  const all = [...topLevel, ...inlineCandidates].sort((a, b) => a.range.start - b.range.start);
  // `server.tool("x", { … })` is a statement and holds a shape; "@3" must name the shape.
  const perLine = new Map<number, number>();
  for (const candidate of [...all.filter(({ likely }) => likely), ...all.filter(({ likely }) => !likely)]) {
    if (candidate.id) continue;
    const nth = (perLine.get(candidate.line) ?? 0) + 1;
    perLine.set(candidate.line, nth);
    candidate.id = nth === 1 ? `@${candidate.line}` : `@${candidate.line}.${nth}`;
  }
  return all;
}
