import type { Node } from "@babel/types";
import { keyName, unwrap } from "../../source/ast";
import type { Range } from "../../text/position";
import { once, type Spot } from "../reading";

/** Where a node stands in the user's text, and what a name declared in the input stands for. */
export type SpotSource = { rangeOf(node: Node): Range; declared: Map<string, Node> };

function listOf(node: Node | null | undefined): (Node | null)[] {
  const list = node && unwrap(node);
  if (list?.type !== "ArrayExpression") return [];
  // Past a spread, positions in the text no longer match positions in the value.
  const spread = list.elements.findIndex((element) => element?.type === "SpreadElement");
  return spread < 0 ? list.elements : list.elements.slice(0, spread);
}

export function spotOf(expression: Node, source: SpotSource, key?: Node): Spot {
  const written = unwrap(expression);
  const node = unwrap((written.type === "Identifier" && source.declared.get(written.name)) || written);
  const spot: Spot = { range: source.rangeOf(node), key: key && source.rangeOf(key) };
  const indexed = (items: (Node | null)[]): Map<string, Spot> =>
    new Map(items.flatMap((item, index) => (item ? [[String(index), spotOf(item, source)] as const] : [])));
  const named = (pairs: [name: Node, value: Node, computed: boolean][]): Map<string, Spot> =>
    new Map(pairs.map(([name, value, computed]) => [keyName(name, computed) ?? "", spotOf(value, source, name)]));

  if (node.type === "ArrayExpression") spot.children = once(() => indexed(listOf(node)));
  if (node.type === "ObjectExpression") {
    spot.children = once(() =>
      named(
        node.properties
          .slice(node.properties.findLastIndex(({ type }) => type === "SpreadElement") + 1)
          .flatMap((item) => (item.type === "ObjectProperty" ? [[item.key, item.value, item.computed]] : [])),
      ),
    );
  }
  const built = node.type === "NewExpression" ? keyName(node.callee) : undefined;
  const items = node.type === "NewExpression" ? listOf(node.arguments[0]) : [];
  if (built === "Set") spot.children = once(() => indexed(items));
  if (built === "Map") {
    const entries = items
      .map(listOf)
      .flatMap(([name, value]): [Node, Node, boolean][] => (name && value ? [[name, value, true]] : []));
    spot.children = once(() => named(entries));
    spot.entries = once(() =>
      entries.map(([name, value]) => ({
        range: source.rangeOf(name),
        children: () =>
          new Map([
            ["key", spotOf(name, source)],
            ["value", spotOf(value, source)],
          ]),
      })),
    );
  }
  return spot;
}
