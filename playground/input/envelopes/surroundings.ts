import { shorten } from "../../text/words";
import { applyEdits, unedited } from "../edits";
import { prefixPattern } from "../prefix-pattern";
import { InputError } from "../reading";
import { sliceOf, type Unwrapped } from "./envelope";

// What terminals, chats and editors put around a payload.

// biome-ignore lint/suspicious/noControlCharactersInRegex: colour codes start with the escape character
const COLOUR = /\u001b\[[\d;]*[mK]/g;
/** A log that lost its escape characters, or spells them out, keeps the rest of each code. */
const SPELLED_COLOUR = /(?:\\u001b|\\x1[bB]|\\033|\^\[|␛|\ufffd)?\[\d\d?(?:;\d+)*m/g;
const INVISIBLE = /"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'|([\u200b\u200e\u200f\u2060\ufeff\u202a-\u202e]+)/g;

function without(text: string, matches: RegExpExecArray[], notice: string): Unwrapped | undefined {
  if (matches.length === 0) return undefined;
  const edited = applyEdits(
    unedited(text),
    matches.map(({ 0: found, index }) => ({ start: index, end: index + found.length, text: "" })),
  );
  return { text: edited.text, toOuter: edited.originalOffset, notice };
}

export function withoutColours(text: string): Unwrapped | undefined {
  return without(
    text,
    [...text.matchAll(text.includes("\u001b") || !/\[(0|39|22)m/.test(text) ? COLOUR : SPELLED_COLOUR)],
    "Terminal colour codes were removed.",
  );
}

/** Only outside quotes, and only in a literal. Anywhere else they may be what is wrong with the value. */
export function withoutInvisibles(text: string): Unwrapped | undefined {
  if (!/[\u200b\u200e\u200f\u2060\ufeff\u202a-\u202e]/.test(text) || !/^[\s\p{Cf}]*[{["]/u.test(text)) return undefined;
  return without(
    text,
    [...text.matchAll(INVISIBLE)].filter(([, found]) => found),
    "Invisible characters outside the strings were removed.",
  );
}

/** zsh marks output that lacks a final line break with %, and bash puts its prompt straight after it. */
export function withoutPrompt(text: string): Unwrapped | undefined {
  const tail = text.slice(-200);
  const [mark] = /(?<=[}\]])(%|⏎|[\w.-]+@[\w.-]+[: ][^\n{}"]*[$#%])\s*$/.exec(tail) ?? [];
  return mark && /^\s*[{[]/.test(text)
    ? sliceOf(text, 0, text.length - mark.length, "The shell's mark after the value was left out.")
    : undefined;
}

/** A Markdown code block with prose around it. One that is indented may be part of a YAML string. */
export function insideFence(text: string): Unwrapped | undefined {
  if (!text.includes("```") || /^\s*([{["'`](?!``)|---)/.test(text)) return undefined;
  const blocks = [...text.matchAll(/^(```+[\w-]*[ \t]*\r?\n)([\s\S]*?)^```+[ \t]*$/gm)];
  const [block, second] = blocks;
  if (second)
    throw new InputError(`There are ${blocks.length} code blocks here. Keep only the one to check.`, second.index);
  const start = (block?.index ?? 0) + (block?.[1]?.length ?? 0);
  return (
    block &&
    sliceOf(text, start, start + (block[2]?.length ?? 0), "Only the code block was read, not the text around it.")
  );
}

/** The settings at the top of a Markdown file: YAML between `---` lines, or TOML between `+++` lines. */
export function frontMatter(text: string): (Unwrapped & { body: string }) | undefined {
  const match = /^(\s*(---|\+\+\+)[ \t]*\r?\n)([\s\S]*?)^\2[ \t]*$/my.exec(text);
  if (!match) return undefined;
  const [whole, opening = "", fence, settings = ""] = match;
  const inside = sliceOf(
    text,
    opening.length,
    opening.length + settings.length,
    "Only the front matter was read, not the text below it.",
  );
  return { ...inside, format: fence === "+++" ? "toml" : "yaml", body: text.slice(whole.length) };
}

/** A closing bracket that stands behind other text on its line, as in `api-1  | }`. */
const CLOSING_LINE =
  /^((?:[^\s"'{}[\]]|\[[^\]\n"'{[]*\])(?:[^\n"'{}[\]]|\[[^\]\n"'{[]*\])*?)[ \t]+[}\]]+(?![^\s,;)])/gm;
const TAIL_LENGTH = 5000;

/**
 * A value of several lines, each behind a name or a time, as Docker and Kubernetes print them. The line that closes the
 * value shows what that prefix looks like. Its digits may differ from line to line.
 */
export function withoutLinePrefixes(text: string): Unwrapped | undefined {
  if (/^\s*(?:[{"'`]|\[\s*[{["'\r\n])/.test(text)) return undefined;
  const tailStart = Math.max(0, text.trimEnd().length - TAIL_LENGTH);
  const last = [...text.slice(tailStart).trimEnd().matchAll(CLOSING_LINE)].at(-1);
  const prefix = last?.[1];
  if (!last || prefix === undefined) return undefined;
  const shape = prefixPattern(prefix, "[ \\t]+");
  const start = text.search(new RegExp(`^${shape}[ \\t].*[{[][ \\t]*\\r?\\n${shape}[ \\t]`, "m"));
  if (start < 0) return undefined;
  const notice = `Only the value was read, without the prefix of each line, such as ${JSON.stringify(shorten(prefix, 40))}.`;
  const lines = text.slice(start, tailStart + last.index + last[0].length);
  const inner = without(lines, [...lines.matchAll(new RegExp(`^${shape}(?:[ \\t]|$)`, "gm"))], notice);
  return inner && { ...inner, toOuter: (offset) => start + inner.toOuter(offset) };
}

/** An object that was unfolded in Chrome's console repeats its keys and leaves parts out, and YAML would take it as words. */
export function refuseUnfoldedObject(text: string): void {
  const at = text.indexOf("[[Prototype]]");
  if (at >= 0 && /(^|\n)[ \t▶▼]*$/.test(text.slice(Math.max(0, at - 80), at)))
    throw new InputError(
      "This is an object that was unfolded in a browser's console. Right-click it there and choose Copy object.",
      at,
    );
}
