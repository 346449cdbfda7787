/** The source of a pattern for what a log puts before each of its lines. Times and counters differ, so any digits match. */
export function prefixPattern(prefix: string, spaces?: string): string {
  return prefix.replace(/(\d+)|(\s+)|\W/g, (part, digits, space) =>
    digits ? "\\d+" : space ? (spaces ?? part) : `\\${part}`,
  );
}
