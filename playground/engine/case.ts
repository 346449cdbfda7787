import type { Input, Snippet } from "../snippet/snippet";
import { nearestVersion } from "../zod/versions";
import type { Report } from "./run-report";

/** A snippet as it last ran: on this version, with this schema and this input. It is what a tool works on. */
export type Case = { snippet: Snippet; version: string; input: Input };

/** The report tells which schema and version a snippet ran with, where the snippet leaves that open. */
export function caseOf(snippet: Snippet, report?: Pick<Report, "version" | "outline">, active = 0): Case {
  return {
    snippet: { ...snippet, schema: snippet.schema ?? report?.outline?.selected },
    version: report?.version ?? nearestVersion(snippet.zod),
    input: snippet.inputs[active] ?? { text: "" },
  };
}
