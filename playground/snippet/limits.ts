const MB = 1024 * 1024;

export const LIMITS = {
  fileBytes: MB,
  files: 200,
  projectModules: 2000,
  packages: 100,
  packageBytes: 200 * MB,
  inputBytes: 10 * MB,
  inputs: 50,
  inputDepth: 1000,
  linkBytes: 16 * MB,
  runMs: 5000,
  longRunMs: 60_000,
  consoleLines: 1000,
  /** By the command, without --json. */
  printedIssues: 1000,
} as const;

export function megabytes(bytes: number): string {
  return `${Math.ceil((bytes / MB) * 10) / 10} MB`;
}

/** The refusal for a text over its limit, or undefined if it fits. */
export function sizeRefusal(what: string, text: string, limit: number): string | undefined {
  // A UTF-16 unit takes at most three bytes, so most texts need no encoding to tell.
  if (text.length * 3 <= limit) return undefined;
  const bytes = new TextEncoder().encode(text).length;
  return bytes > limit ? `${what} is ${megabytes(bytes)}, and the limit is ${megabytes(limit)}.` : undefined;
}
