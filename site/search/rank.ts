import type { SortedResult } from "fumadocs-core/search";
import { EVERYDAY_PREFIX } from "./everyday-words";

// The search engine favours short passages that repeat a word. A reader wants the page that is about it.

const MAX_RESULTS = 40;
/** Enough of a word for "recursive" to meet "Recursion". */
const STEM_LENGTH = 6;
/** An entry that routes/search.ts adds for an API name, such as `z.email(): A sign-up form`. */
const NAME_ENTRY = /^z?\.([\w.]+)(?:\(\))?: /;

/** The query without the `z.` and the brackets of a call, which would match nearly everything. */
export function searchTerm(query: string): string {
  return query.trim().replace(/^z?\.(?=\w)|\(\)?$/g, "");
}

/** Whether two long words differ in one letter at most. */
function isNearly(word: string, typed: string): boolean {
  const isComparable = typed.length > STEM_LENGTH + 2 && word.length === typed.length;
  return isComparable && [...typed].filter((letter, index) => letter !== word[index]).length <= 1;
}

/** The share of the term's words that the text has. */
function coverage(text: string, term: string): number {
  const words = text.toLowerCase().split(/\W+/);
  const wanted = term.toLowerCase().match(/\w+/g) ?? [term];
  const isFound = (typed: string): boolean =>
    words.some((word) => word.startsWith(typed.slice(0, STEM_LENGTH)) || isNearly(word, typed));
  return wanted.filter(isFound).length / wanted.length;
}

/** Only the words count, so that a pasted message matches whatever its quotes and spacing. */
function wordsOf(text: string): string {
  return ` ${text
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join(" ")} `;
}

function matchOf({ type, content }: SortedResult, term: string): number {
  const name = NAME_ENTRY.exec(content)?.[1]?.toLowerCase();
  if (name === term) return 4;
  if (content.startsWith(EVERYDAY_PREFIX)) {
    const phrases = content.slice(EVERYDAY_PREFIX.length).split(", ");
    return phrases.some((phrase) => coverage(phrase, term) === 1 && coverage(term, phrase.toLowerCase()) === 1)
      ? 3.5
      : 2 * coverage(content, term) ** 2;
  }
  if (type === "page") return 3 * coverage(content, term) ** 2;
  if (name?.startsWith(term) || name?.endsWith(`.${term}`)) return 2;
  const [text, wanted] = [wordsOf(content), wordsOf(term)];
  const isPhrase = term.includes(" ");
  // A pasted message is often longer than the heading that names it.
  if (type === "heading" && isPhrase && text.trim().includes(" ") && (text.includes(wanted) || wanted.includes(text)))
    return 2.8;
  if (type === "heading") return (text === wanted ? 2.5 : isPhrase ? 2 : 1) * coverage(content, term) ** 2;
  const isMessage = content.startsWith("“");
  return (
    (isPhrase && text.includes(wanted) ? 1 : 0) + (isMessage && isPhrase ? 1.5 : 0.5) * coverage(content, term) ** 2
  );
}

function weightOf(result: SortedResult, term: string): number {
  // A current name comes before the deprecated one that it replaced, and a message's own section before other examples.
  const standing = result.url.includes("/deprecated")
    ? 0.4
    : /\/(issue-codes|error-messages)/.test(result.url) && result.type !== "page"
      ? 1.1
      : 1;
  return matchOf(result, term) * standing;
}

/** In both lists a page is followed by its passages. Ties keep the engine's order. */
export function ranked(results: SortedResult[], term: string): SortedResult[] {
  const weights = new Map(results.map((result) => [result, weightOf(result, term.toLowerCase())]));
  const weight = (result: SortedResult): number => weights.get(result) ?? 0;
  const pages: SortedResult[][] = [];
  for (const result of results) {
    if (result.type === "page") pages.push([]);
    pages.at(-1)?.push(result);
  }
  const best = (page: SortedResult[]): number => Math.max(...page.map(weight));
  return pages
    .sort((a, b) => best(b) - best(a))
    .flatMap((page) => [
      ...page.slice(0, 1),
      ...page
        .slice(1)
        .sort((a, b) => weight(b) - weight(a))
        .slice(0, 4),
    ])
    .slice(0, MAX_RESULTS);
}
