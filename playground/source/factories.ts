import type { Node } from "@babel/types";
import { contains, isFunction, keyName, unwrap, walk } from "./ast";
import type { InlineSchema } from "./inline";
import { type Looks, looksLikeSchema } from "./looks";
import { boundNames, filledNames, freeNames, mutatedNames, scopeNames } from "./names";

// Some functions decide their schema in their statements, so no single expression in them is what they return.

/** `changes`: it builds the schema up in steps. `decides`: it chooses a schema, or works out values for one. */
export type FactoryKind = "changes" | "decides";

/** The expressions that a function's body may give as its result. */
function resultsOf(body: Node): Node[] {
  const branches = (expression: Node): Node[] => {
    const node = unwrap(expression);
    return node.type === "ConditionalExpression" ? [node.consequent, node.alternate].flatMap(branches) : [node];
  };
  if (body.type !== "BlockStatement") return branches(body);
  const results: Node[] = [];
  walk(body, (node) => {
    if (node.type === "ReturnStatement") results.push(...branches(node.argument ?? node));
    return !isFunction(node);
  });
  return results;
}

/** Says why a function has to run for its schema to be known, if it has to. `inside` are the schemas written in it. */
export function factoryKind(factory: Node, inside: InlineSchema[], looks: Looks): FactoryKind | undefined {
  if (!isFunction(factory) || !("body" in factory) || factory.async || factory.generator) return undefined;
  const { body } = factory;
  const isGivenSchema = (name: string | undefined): boolean =>
    contains(
      body,
      (node) =>
        node.type === "AssignmentExpression" && keyName(node.left) === name && looksLikeSchema(node.right, looks),
    );
  const isSchema = (node: Node): boolean =>
    looksLikeSchema(node, looks) || (node.type === "Identifier" && isGivenSchema(node.name));
  const results = resultsOf(body);
  // Listing a file's schemas runs the body, which must then leave the rest of the program as it was.
  if (results.length === 0 || !results.every(isSchema) || mutatedNames(factory).size > 0) return undefined;
  const statements = body.type === "BlockStatement" ? body.body : [];
  const changed = new Set(statements.flatMap((statement) => [...mutatedNames(statement), ...filledNames(statement)]));
  const parts = [...results, ...inside.flatMap(({ node, locals }) => [node, ...locals])];
  const own = [...scopeNames(factory), ...scopeNames(body)];
  if (parts.some((part) => [...freeNames(part)].some((name) => changed.has(name) && own.includes(name))))
    return "changes";
  const parameters = (factory.params as Node[]).flatMap(boundNames);
  const needsLocal = inside.some(({ needs = [] }) => needs.some((name) => !parameters.includes(name)));
  return results.length > 1 || (needsLocal && parameters.length > 0) ? "decides" : undefined;
}
