import type { Snippet } from "../snippet/snippet";
import type { Report } from "./run-report";

/** The snippet with every guess spelled out, so that it means the same in any later release. */
export function pinSnippet(
  snippet: Snippet,
  report: Pick<Report, "version" | "outline" | "formats">,
): Snippet & { zod: string } {
  return {
    ...snippet,
    zod: report.version,
    schema: snippet.schema ?? report.outline?.selected,
    inputs: snippet.inputs.map((input, index) => ({ ...input, format: input.format ?? report.formats[index] })),
  };
}
