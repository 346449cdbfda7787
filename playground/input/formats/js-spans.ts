import type { Node } from "@babel/types";
import { keyName, unwrap } from "../../source/ast";
import type { Range } from "../../text/position";
import { once, type Span } from "../reading";

/** Where a node stands in the user's text, and what a name declared in the input stands for. */
export type SpanSource = { rangeOf(node: Node): Range; declared: Map<string, Node> };

function listOf(node: Node | null | undefined): (Node | null)[] {
  const list = node && unwrap(node);
  if (list?.type !== "ArrayExpression") return [];
  // Past a spread, positions in the text no longer match positions in the value.
  const spread = list.elements.findIndex((element) => element?.type === "SpreadElement");
  return spread < 0 ? list.elements : list.elements.slice(0, spread);
}

export function spanOf(expression: Node, source: SpanSource, key?: Node): Span {
  const written = unwrap(expression);
  const node = unwrap((written.type === "Identifier" && source.declared.get(written.name)) || written);
  const span: Span = { range: source.rangeOf(node), key: key && source.rangeOf(key) };
  const indexed = (items: (Node | null)[]): Map<string, Span> =>
    new Map(items.flatMap((item, index) => (item ? [[String(index), spanOf(item, source)] as const] : [])));
  const named = (pairs: [name: Node, value: Node, computed: boolean][]): Map<string, Span> =>
    new Map(pairs.map(([name, value, computed]) => [keyName(name, computed) ?? "", spanOf(value, source, name)]));

  if (node.type === "ArrayExpression") span.children = once(() => indexed(listOf(node)));
  if (node.type === "ObjectExpression") {
    span.children = once(() =>
      named(
        node.properties
          .slice(node.properties.findLastIndex(({ type }) => type === "SpreadElement") + 1)
          .flatMap((item) => (item.type === "ObjectProperty" ? [[item.key, item.value, item.computed]] : [])),
      ),
    );
  }
  const built = node.type === "NewExpression" ? keyName(node.callee) : undefined;
  const items = node.type === "NewExpression" ? listOf(node.arguments[0]) : [];
  if (built === "Set") span.children = once(() => indexed(items));
  if (built === "Map") {
    const entries = items
      .map(listOf)
      .flatMap(([name, value]): [Node, Node, boolean][] => (name && value ? [[name, value, true]] : []));
    span.children = once(() => named(entries));
    span.entries = once(() =>
      entries.map(([name, value]) => ({
        range: source.rangeOf(name),
        children: () =>
          new Map([
            ["key", spanOf(name, source)],
            ["value", spanOf(value, source)],
          ]),
      })),
    );
  }
  return span;
}
