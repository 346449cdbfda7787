import { LIMITS } from "../../snippet/limits";
import { messageOf } from "../../text/words";
import type { Adapter, Parsed } from "../../zod/adapter";
import { toJsonText } from "../values/containers";
import { printValue } from "../values/print-value";
import { QUIET } from "./empty-replies";
import type { Issue, Verdict } from "./replies";

/** A failure to show something must not change the verdict. */
function shown(write: () => string, instead: (reason: string) => string): string {
  try {
    return write();
  } catch (error) {
    return instead(messageOf(error));
  }
}

function plainIssue({ code, path, message, keys }: Issue): Issue {
  return keys ? { code, path, message, keys } : { code, path, message };
}

/** `brief` leaves out the error's forms, and for "issues" also the output and the issues that will not be printed. */
export function verdictOf(
  parsed: Parsed,
  groups: number[][],
  { errorForms }: Adapter,
  brief?: "issues" | "output",
): Verdict {
  if (parsed.ok && brief === "issues") return { ...QUIET, status: "valid" };
  if (parsed.ok) {
    return {
      ...QUIET,
      status: "valid",
      output: shown(
        () => printValue(parsed.value),
        (reason) => `/* The value cannot be printed: ${reason} */`,
      ),
    };
  }
  const failed = (reason: string): string => `Zod throws when asked for this form: ${reason}`;
  const json = (form: "flattened" | "tree" | "raw"): string =>
    shown(
      () => toJsonText(errorForms[form](parsed.error)),
      (reason) => JSON.stringify(failed(reason)),
    );
  const issues = brief === "issues" ? parsed.issues.slice(0, LIMITS.printedIssues) : parsed.issues;
  return {
    ...QUIET,
    status: "invalid",
    droppedIssues: parsed.issues.length - issues.length,
    issues: issues.map(plainIssue),
    groups,
    laterIssues: groups.flatMap(([position = 0]) =>
      position < issues.length ? [] : { position, issue: plainIssue(parsed.issues[position] as Issue) },
    ),
    errors: brief
      ? undefined
      : {
          flattened: json("flattened"),
          tree: json("tree"),
          raw: json("raw"),
          pretty: shown(() => errorForms.pretty(parsed.error), failed),
        },
  };
}
