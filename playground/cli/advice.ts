import type { Case } from "../engine/case";
import type { Report } from "../engine/run-report";
import type { Fix } from "../hints/edits/edits";
import type { Loaded } from "../node/load-snippet";
import type { Input } from "../snippet/snippet";
import { formatPath } from "../text/path";
import { positionAt } from "../text/position";
import { plural } from "../text/words";
import { PROVIDER_NAMES } from "../tools/providers/names";
import type { ProviderReport } from "../tools/providers/provider-check";

export type PrintedFix = { label: string; file: string; line: number; before: string; after: string };

function caseOf({ snippet }: Loaded, input: Input, { outline, version }: Report): Case {
  return { snippet: { ...snippet, schema: outline?.selected }, version, input };
}

function printedFix({ snippet, paths }: Loaded, input: Input, { label, file, edits, preview }: Fix): PrintedFix {
  const { name = "", text } = snippet.files[file ?? -1] ?? input;
  return {
    label,
    file: file === undefined ? name : (paths.get(name) ?? name),
    line: positionAt(text, edits[0]?.start ?? 0).line,
    ...preview,
  };
}

export function fixLines({ label, file, line, before, after }: PrintedFix): string[] {
  return [`  fix: ${label} (${file}:${line})`, `    - ${before}`, `    + ${after}`];
}

export async function fixesFor(loaded: Loaded, input: Input, report: Report): Promise<PrintedFix[]> {
  if (!report.result.explanation?.hints.length) return [];
  const { findFixes } = await import("../hints/fixes/find-fixes");
  const fixes = await findFixes(loaded.host, caseOf(loaded, input, report)).catch(() => []);
  return fixes.map((fix) => printedFix(loaded, input, fix));
}

/** The provider check as `--json` prints it, and as lines of text. Undefined if none was asked for. */
export async function providerCheck(
  loaded: Loaded,
  report: Report,
): Promise<{ json: object; lines: string[]; isBroken: boolean } | undefined> {
  const { provider, inputs } = loaded.snippet;
  if (!provider || !report.outline || report.outline.problem) return undefined;
  const input = inputs[0] as Input;
  const { checkProvider } = await import("../tools/providers/provider-check");
  const found: ProviderReport = await checkProvider(loaded.host, caseOf(loaded, input, report), provider);
  const issues = found.issues.map(({ path, text, place, fix }) => ({
    ...{ path, message: text, file: loaded.paths.get(place?.file ?? ""), line: place?.line },
    fix: fix && printedFix(loaded, input, fix),
  }));
  return {
    json: { name: provider, issues, sources: found.sources },
    isBroken: issues.length > 0,
    lines: [
      `${PROVIDER_NAMES[provider]}: ${issues.length > 0 ? plural(issues.length, "broken rule") : "no known rule is broken"}`,
      ...issues.flatMap(({ file, line, path, message, fix }) => [
        `  ${file}:${line}: ${formatPath(path)}: ${message}`,
        ...(fix ? fixLines(fix) : []),
      ]),
      `  note: The service was not called. This rests on ${found.sources.map(({ name, read }) => `${name}, as of ${read}`).join("; ")}.`,
    ],
  };
}
