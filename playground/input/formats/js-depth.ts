import { blank } from "../../text/blank";
import { checkDepth } from "../warnings";

/** A browser gives its workers a smaller stack than Node has, and the parser needs many frames for each level. */
const LEVELS_AT_ONCE = 40;
const TOKEN = /\/\/[^\r\n]*|\/\*[\s\S]*?\*\/|"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'|`(?:[^`\\]|\\.)*`|[{}[\]]/g;
/** A part must be long enough for its name to fit in its place. */
const SHORTEST_PART = 40;

export type DeepPart = { name: string; start: number; end: number };

/** The text with each literal that starts far down replaced by a name. Offsets stay. Throws past the limit on depth. */
export function splitDeep(text: string): { outer: string; parts: DeepPart[] } {
  const parts: DeepPart[] = [];
  let outer = "";
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === "{" || token === "[") {
      checkDepth(++depth, index);
      if (depth === LEVELS_AT_ONCE) start = index;
    } else if ((token === "}" || token === "]") && depth-- === LEVELS_AT_ONCE && index - start >= SHORTEST_PART) {
      const name = `__zl_deep${start}`;
      outer += text.slice(outer.length, start) + name + blank(text.slice(start + name.length, index + 1));
      parts.push({ name, start, end: index + 1 });
    }
  }
  return { outer: outer + text.slice(outer.length), parts };
}
