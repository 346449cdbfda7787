import { listOf } from "../text/words";

const SKIPPED_NAMED = 5;

/** A sentence that names the skipped folders, or undefined if there are none. */
export function skippedNote(skipped: string[]): string | undefined {
  const more = skipped.length - SKIPPED_NAMED;
  const names = [...skipped.slice(0, SKIPPED_NAMED).map((path) => `${path}/`), ...(more > 0 ? [`${more} more`] : [])];
  return names.length > 0 ? `Skipped as build output: ${listOf(names)}.` : undefined;
}
