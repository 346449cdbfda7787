import type { RootContent } from "mdast";

/** The syntax tree of `<name {...attributes}>{children}</name>`. */
export function element(name: string, attributes: Record<string, string>, children: unknown[]): RootContent {
  const list = Object.entries(attributes).map(([key, value]) => ({ type: "mdxJsxAttribute", name: key, value }));
  return { type: "mdxJsxFlowElement", name, attributes: list, children } as unknown as RootContent;
}
