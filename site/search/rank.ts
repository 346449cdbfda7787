import type { SortedResult } from "fumadocs-core/search";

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

/** The share of the term's words that the text has. */
function coverage(text: string, term: string): number {
  const words = text.toLowerCase().split(/\W+/);
  const wanted = term.split(/\W+/).map((word) => word.slice(0, STEM_LENGTH));
  return wanted.filter((stem) => words.some((word) => word.startsWith(stem))).length / wanted.length;
}

function weightOf({ type, content }: SortedResult, term: string): number {
  const name = NAME_ENTRY.exec(content)?.[1]?.toLowerCase();
  if (name === term) return 4;
  if (type === "page") return 3 * coverage(content, term);
  if (name?.startsWith(term) || name?.endsWith(`.${term}`)) return 2;
  return type === "heading" && coverage(content, term) === 1 ? 1 : 0;
}

/** In both lists a page is followed by its passages. Ties keep the engine's order. */
export function ranked(results: SortedResult[], term: string): SortedResult[] {
  const weight = (result: SortedResult): number => weightOf(result, term.toLowerCase());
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
