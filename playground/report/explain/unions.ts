import { LIMITS } from "../../snippet/limits";
import type { Path } from "../../text/path";
import { shorten } from "../../text/words";
import type { Issue, Schema, View } from "../../zod/adapter";
import { isObject } from "../values/containers";
import { previewValue } from "../values/print-value";
import type { Branch, UnionReport } from "../verdict/replies";
import { sampleOfIssues } from "../verdict/sample-of-issues";
import { coreView, samePath, tagsOf, type Visit, visitsFrom, type Walker } from "./walk-schema";

const MAX_UNIONS = 20;
const MAX_BRANCH_ISSUES = 20;
const MAX_DEPTH = 6;

export type UnionContext = Walker & { nameOf(schema: Schema): string | undefined };

type Tag = { key: string; values: unknown[] };

/** The fields of an object, or the items of a tuple, that are literals or are among `enumKeys`. */
function literalTags(option: Schema, { adapter }: Walker, enumKeys: string[] = []): Tag[] {
  const { shape, items } = coreView(option, adapter);
  return Object.entries(shape ?? items ?? {}).flatMap(([key, field]) => {
    const view = coreView(field as Schema, adapter);
    return (view.kind === "literal" || enumKeys.includes(key)) && view.values ? [{ key, values: view.values }] : [];
  });
}

/** The keys whose fixed values tell the branches apart: every branch has the key, and no two allow the same value. */
function distinguishingKeys(options: Schema[], { adapter }: Walker): string[] {
  const shapes = options.map((option) => coreView(option, adapter).shape ?? {});
  return Object.keys(shapes[0] ?? {}).filter((key) => {
    const lists = shapes.map((shape) => shape[key] && coreView(shape[key], adapter).values);
    return lists.every(Boolean) && new Set(lists.flat()).size === lists.flat().length;
  });
}

function listValues(values: unknown[]): string {
  return values.map((value) => previewValue(value)).join(", ");
}

function branchName(option: Schema, context: UnionContext): string {
  const view = coreView(option, context.adapter);
  if (view.options)
    return context.nameOf(option) ?? view.options.map((inner) => branchName(inner, context)).join(" or ");
  const [tag] = literalTags(option, context);
  const keys = Object.keys(view.shape ?? {});
  const format = view.checks.find((check) => check.kind === "format")?.format;
  if (view.items)
    return context.nameOf(option) ?? `[${view.items.map((item) => branchName(item, context)).join(", ")}]`;
  if (tag) return context.nameOf(option) ?? `${tag.key}: ${listValues(tag.values)}`;
  const shown = view.shape ? `{ ${[...keys.slice(0, 4), ...(keys.length > 4 ? ["…"] : [])].join(", ")} }` : undefined;
  return (
    context.nameOf(option) ??
    shown ??
    (view.values ? listValues(view.values) : (format ?? (view.kind === "any" ? "custom" : view.kind)))
  );
}

const WRONG_TYPE = 1e9;
const WRONG_TAG = 1e6;
const ELEMENTS_WEIGHED = 8;

/** A list is as far off as its first elements are, and a tuple of the wrong length is further than any of the right one. */
function listDistance(view: View, list: unknown[], context: UnionContext, depth: number): number {
  const { items, element } = view;
  const distances = list.slice(0, ELEMENTS_WEIGHED).map((value, index) => {
    const schema = items?.[index] ?? element;
    const parsed = schema && depth < MAX_DEPTH ? context.probe(schema, value) : undefined;
    if (!schema || !parsed || parsed.ok) return 0;
    const own = distance(schema, parsed.issues, { value, path: [] }, context, depth + 1);
    return own >= WRONG_TYPE ? 10_000 : 2000 + Math.max(-1000, Math.min(own / 10, 5000));
  });
  const isLeftOut = (item: Schema): boolean => context.probe(item, undefined)?.ok !== true;
  const isWrongLength = items && (items.slice(list.length).some(isLeftOut) || (!element && list.length > items.length));
  return distances.reduce((sum, part) => sum + part, isWrongLength ? WRONG_TAG / 10 : 0);
}

/** Lower is nearer: the right type counts most, then a matching tag, then shared keys and few issues. */
function distance(
  option: Schema,
  issues: Issue[],
  visit: Pick<Visit, "value" | "path">,
  context: UnionContext,
  depth = 0,
  enumKeys: string[] = [],
): number {
  const { value, path } = visit;
  const view = coreView(option, context.adapter);
  const { branches } = issues[0] ?? {};
  if (view.options && branches?.length === view.options.length) {
    return Math.min(
      ...view.options.map((inner, index) => distance(inner, branches[index] ?? [], visit, context, depth)),
    );
  }
  const atRoot = issues.filter((issue) => samePath(issue.path, path));
  const otherKindOfValue = view.values && !view.values.some((allowed) => typeof allowed === typeof value);
  if (
    otherKindOfValue ||
    view.kind === "any" ||
    view.kind === "custom" ||
    atRoot.some(({ code }) => code === "invalid_type")
  )
    return WRONG_TYPE;
  if (!isObject(value)) return issues.length;
  // A tag that is optional or has a default says nothing by being absent.
  const isRejected = (key: string): boolean =>
    Array.isArray(value) || issues.some((issue) => String(issue.path[path.length]) === key);
  const tags = literalTags(option, context, enumKeys).reduce(
    (sum, { key, values }) =>
      sum + (value[key] !== undefined && values.includes(value[key]) ? -1 : Number(isRejected(key))),
    0,
  );
  if (Array.isArray(value))
    return Math.sign(tags) * WRONG_TAG + listDistance(view, value, context, depth) + Math.min(issues.length, 99);
  const shared = Object.keys(view.shape ?? {}).filter((key) => Object.hasOwn(value, key)).length;
  const fields = new Set(issues.map((issue) => issue.path[path.length]));
  return Math.sign(tags) * WRONG_TAG + (fields.size - 2 * shared) * 100 + Math.min(issues.length, 99);
}

function explainBranches(visit: Visit, failures: Issue[][], context: UnionContext, depth: number): UnionReport {
  const { options = [] } = visit.view;
  const enumKeys = distinguishingKeys(options, context);
  const ranked = options
    .map((option, index) => {
      const issues = failures[index] ?? [];
      return { option, issues, distance: distance(option, issues, visit, context, 0, enumKeys) };
    })
    .sort((a, b) => a.distance - b.distance);
  const branches = ranked.map(({ option, issues }, index): Branch => {
    const start: Visit = { ...visit, schema: option, view: context.adapter.view(option) };
    return {
      name: branchName(option, context),
      closest: index === 0,
      issues: issues.slice(0, MAX_BRANCH_ISSUES).map(({ code, path, message, keys }) => ({
        code,
        path,
        message: shorten(message, LIMITS.messageLength),
        keys,
      })),
      unions: depth < MAX_DEPTH ? explainUnions(start, issues, context, depth + 1) : [],
    };
  });
  return { path: visit.path, summary: "No branch of the union fits. The nearest comes first.", branches };
}

function explainWithoutBranches(visit: Visit, context: UnionContext): UnionReport | undefined {
  const { options = [], discriminator } = visit.view;
  if (discriminator !== undefined && isObject(visit.value)) {
    const allowed = listValues(options.flatMap((option) => tagsOf(option, discriminator, context.adapter)));
    const given = visit.value[discriminator];
    const found = given === undefined ? "is missing" : `is ${previewValue(given)}`;
    return {
      path: visit.path,
      summary: `"${discriminator}" chooses the branch, and it ${found}. Allowed: ${allowed}.`,
      branches: [],
    };
  }
  const fitting = options
    .filter((option) => context.probe(option, visit.value)?.ok)
    .map((option) => branchName(option, context));
  return fitting.length > 1
    ? {
        path: visit.path,
        summary: `Exactly one branch may fit, and these all do: ${fitting.join("; ")}.`,
        branches: [],
      }
    : undefined;
}

function isUnionIssue({ code }: Issue): boolean {
  return code === "invalid_union" || code === "invalid_union_discriminator";
}

/** Explains the union issues among `issues`, which `start` raised. */
export function explainUnions(start: Visit, issues: Issue[], context: UnionContext, depth = 0): UnionReport[] {
  return issues
    .filter(isUnionIssue)
    .slice(0, MAX_UNIONS)
    .flatMap(({ path, branches = [] }) => {
      const unions = visitsFrom(start, context, path).filter(({ view }) => view.options);
      const at = (place: Path): Visit[] => unions.filter((visit) => samePath(visit.path, place));
      if (branches.length > 0) {
        const visit = at(path).find(({ view }) => view.options?.length === branches.length);
        return visit ? explainBranches(visit, branches, context, depth) : [];
      }
      // An unknown discriminator is reported at its key, one level below the union.
      const tagged = at(path.slice(0, -1)).findLast(({ view }) => view.discriminator === path.at(-1));
      const visit = tagged ?? at(path)[0];
      return (visit && explainWithoutBranches(visit, context)) ?? [];
    });
}

/** Explains the union issues of a parse. Each cause gets one explanation before any gets a second. */
export function explainFailedUnions(
  root: Visit,
  issues: Issue[],
  groups: number[][],
  context: UnionContext,
): UnionReport[] {
  const failed = groups.filter(([first = 0]) => isUnionIssue(issues[first] as Issue));
  const wanted = new Set([...sampleOfIssues(failed, 1, 0), ...sampleOfIssues(failed, MAX_UNIONS, 0)]);
  return [...wanted]
    .slice(0, MAX_UNIONS)
    .sort((a, b) => a - b)
    .flatMap((issue) => explainUnions(root, [issues[issue] as Issue], context).map((union) => ({ ...union, issue })));
}
