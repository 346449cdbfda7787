import type { Range } from "../text/position";

// Finds where the cursor is in a half-typed input. No parser accepts such text, so this only follows its outline.

/** An object or a list around the cursor: the key that leads further in, and the plain values that stand beside it. */
export type Level = { key?: string; isList: boolean; siblings: Map<string, string> };

/** `range` is the word at the cursor, quotes included. */
export type InputCursor = { levels: Level[]; isKey: boolean; range: Range };

const TOKEN = /\/\/[^\r\n]*|"(?:[^"\\\r\n]|\\.)*"?|'(?:[^'\\\r\n]|\\.)*'?|[{}[\]:,]|[^\s{}[\]:,"']+/g;

const unquoted = (word: string): string => word.replace(/^(["'])(.*?)\1?$/, "$2");

export function cursorInLiteral(text: string, offset: number): InputCursor | undefined {
  const open: (Level & { isKey: boolean })[] = [];
  let found: InputCursor | undefined;
  const here = (range: Range): InputCursor => ({
    levels: open.map((level) => ({ ...level })),
    isKey: open.at(-1)?.isKey ?? false,
    range,
  });
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const isWord = !"{}[]:,".includes(token);
    const isAtCursor = !found && isWord && index <= offset && offset <= index + token.length;
    if (isAtCursor) found = here({ start: index, end: index + token.length });
    else if (index >= offset) found ??= here({ start: offset, end: offset });
    const top = open.at(-1);
    if (token === "{" || token === "[") open.push({ isList: token === "[", isKey: token === "{", siblings: new Map() });
    else if (token === "}" || token === "]") open.pop();
    else if (!top || top.isList || token.startsWith("//")) continue;
    else if (!isWord) top.isKey = token === ",";
    else if (top.isKey) top.key = unquoted(token);
    if (top && isWord && !isAtCursor && top.key !== undefined)
      top.siblings.set(top.key, top.isKey ? "" : unquoted(token));
  }
  return found ?? here({ start: offset, end: offset });
}

/** For YAML, whose indentation gives its outline, and for .env, which is one level of the same. */
export function cursorInLines(text: string, offset: number): InputCursor | undefined {
  const open: (Level & { indent: number })[] = [];
  let found: InputCursor | undefined;
  for (const { 1: lead = "", 2: key = "", 3: colon = "", 4: value = "", index, 0: line } of text.matchAll(
    /^([ -]*)([^\s:=#]*)([:=] *)?(.*)/gm,
  )) {
    const isOwn = !found && offset >= index && offset <= index + line.length;
    if (!isOwn && key === "") continue;
    const dash = lead.indexOf("-");
    while ((open.at(-1)?.indent ?? -1) > (dash < 0 ? lead.length : dash + 1)) open.pop();
    if (dash >= 0 && !open.at(-1)?.isList) open.push({ isList: true, indent: dash + 1, siblings: new Map() });
    if ((open.at(-1)?.indent ?? -1) < lead.length)
      open.push({ isList: false, indent: lead.length, siblings: new Map() });
    const top = open.at(-1) as Level;
    const keyEnd = index + lead.length + key.length;
    const isKey = !colon || offset <= keyEnd;
    top.key = unquoted(key);
    if (!isOwn) top.siblings.set(top.key, unquoted(value.trim()));
    else
      found = {
        levels: open.map((level) => ({ ...level })),
        isKey,
        range: isKey
          ? { start: index + lead.length, end: keyEnd }
          : { start: keyEnd + colon.length, end: index + line.length },
      };
  }
  return found;
}
