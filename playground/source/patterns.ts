import type { Node } from "@babel/types";
import { messageOf } from "../text/words";
import { lineOf, walk } from "./ast";
import { type ParsedFile, SourceError } from "./parse";

/** The parser does not look inside a regular expression, and a broken one stops the whole file from loading. */
export function checkPatterns({ name, program }: ParsedFile): void {
  walk(program, (node: Node) => {
    if (node.type !== "RegExpLiteral") return;
    try {
      new RegExp(node.pattern, node.flags);
    } catch (error) {
      throw new SourceError(messageOf(error), name, lineOf(node), (node.loc?.start.column ?? 0) + 1);
    }
  });
}
