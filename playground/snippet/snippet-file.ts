import { type Snippet, toSnippet } from "./snippet";

export const SNIPPET_FILE_NAME = "snippet.zodlab.json";
const FORMAT = 1;

/** The form in which drafts and downloaded snippets are stored. */
export function serialise(snippet: Snippet, savedAt?: number): string {
  return JSON.stringify({ zodlab: FORMAT, savedAt, snippet });
}

export function isSnippetFile(text: string): boolean {
  return /^\s*\{\s*"zodlab"\s*:\s*\d/.test(text);
}

export function deserialise(text: string): { snippet: Snippet; savedAt: number } {
  const stored: { zodlab?: unknown; savedAt?: unknown; snippet?: unknown } = JSON.parse(text);
  if (stored.zodlab !== FORMAT)
    throw new Error(`it is in format ${stored.zodlab}, and this site reads format ${FORMAT}`);
  return { snippet: toSnippet(stored.snippet), savedAt: Number(stored.savedAt ?? 0) };
}
