import { isComponentFile } from "../snippet/file-kinds";
import { blank } from "../text/blank";

// The code in a Vue, Svelte or Astro file. All else is blanked, so that lines and offsets stay those of the file.

/** A comment, or a script that starts its line. An indented one belongs to the markup, unless it is the first thing. */
const SCRIPT =
  /<!--[\s\S]*?-->|((?:^|(?<=>)|(?<![\s\S])\s+)<script(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?>)([\s\S]*?)<\/script\s*>/gm;
const FRONT_MATTER = /^(\s*---[ \t]*(?=\r?\n))([\s\S]*?\n)---/;

/** A pasted one keeps the name of the file that it was pasted into, so its first characters count too. */
export function isComponent(name: string, text: string): boolean {
  return isComponentFile(name) || /^\s*(<(script|template|svelte:\w+)[\s>]|<!--|---[ \t]*\r?\n)/.test(text);
}

export function scriptsOf(text: string): string {
  const [matter = "", fence = "", server = ""] = FRONT_MATTER.exec(text) ?? [];
  const blocks = matter ? [{ start: fence.length, code: server }] : [];
  // Astro's scripts run apart from its front matter, so they count only when that has no Zod.
  for (const { 1: tag, 2: code = "", index } of /\bz\s*\.|zod/.test(server) ? [] : text.matchAll(SCRIPT))
    if (tag && index >= matter.length && !/\stype=["']?(?!["']?(module|text\/(java|type)script))/.test(tag))
      blocks.push({ start: index + tag.length, code });
  let kept = "";
  // The semicolon stands where the closing tag began, and keeps one block from running into the next.
  for (const { start, code } of blocks) kept += `${blank(text.slice(kept.length, start))}${code};`;
  return kept + blank(text.slice(kept.length));
}
