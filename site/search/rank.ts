import type { SortedResult } from "fumadocs-core/search";
import { EVERYDAY_PREFIX } from "./everyday-words";

// The search engine favours short passages that repeat a word. A reader wants the page that is about it.

const MAX_RESULTS = 40;
/** Enough of a word for "recursive" to meet "Recursion". */
const STEM_LENGTH = 6;
/** An entry that routes/search.ts adds for an API name, such as `z.email(): A sign-up form`. */
const NAME_ENTRY = /^z?\.([\w.]+)(?:\(\))?: /;

/** What each kind of match is worth, best first. One that has only some of the query's words is worth less. */
const WORTH = {
  apiName: 4,
  everydayPhrase: 3.5,
  pageTitle: 3,
  phraseInHeading: 2.8,
  wholeHeading: 2.5,
  partOfApiName: 2,
  everydayWords: 2,
  wordsInHeading: 2,
  wordsInMessage: 1.5,
  wordInHeading: 1,
  phraseInProse: 1,
  wordsInProse: 0.5,
};

/** A current name comes before the deprecated one that it replaced, and a message's own section before other examples. */
const STANDING = { deprecated: 0.4, messageSection: 1.1 };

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
  if (name === term) return WORTH.apiName;
  const share = coverage(content, term) ** 2;
  if (content.startsWith(EVERYDAY_PREFIX)) {
    const phrases = content.slice(EVERYDAY_PREFIX.length).split(", ");
    return phrases.some((phrase) => coverage(phrase, term) === 1 && coverage(term, phrase.toLowerCase()) === 1)
      ? WORTH.everydayPhrase
      : WORTH.everydayWords * share;
  }
  if (type === "page") return WORTH.pageTitle * share;
  if (name?.startsWith(term) || name?.endsWith(`.${term}`)) return WORTH.partOfApiName;
  const [text, wanted] = [wordsOf(content), wordsOf(term)];
  const isPhrase = term.includes(" ");
  if (type === "heading") {
    // A pasted message is often longer than the heading that names it.
    if (isPhrase && text.trim().includes(" ") && (text.includes(wanted) || wanted.includes(text)))
      return WORTH.phraseInHeading;
    if (text === wanted) return WORTH.wholeHeading * share;
    return (isPhrase ? WORTH.wordsInHeading : WORTH.wordInHeading) * share;
  }
  const forWords = isPhrase && content.startsWith("“") ? WORTH.wordsInMessage : WORTH.wordsInProse;
  return (isPhrase && text.includes(wanted) ? WORTH.phraseInProse : 0) + forWords * share;
}

function weightOf(result: SortedResult, term: string): number {
  const match = matchOf(result, term);
  if (result.url.includes("/deprecated")) return match * STANDING.deprecated;
  const isMessageSection = /\/(issue-codes|error-messages)/.test(result.url) && result.type !== "page";
  return isMessageSection ? match * STANDING.messageSection : match;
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
