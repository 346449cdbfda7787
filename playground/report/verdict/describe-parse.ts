import { LIMITS } from "../../snippet/limits";
import { messageOf, shorten } from "../../text/words";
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

function plainIssue({ code, path, message: whole, keys }: Issue): Issue {
  const message = shorten(whole, LIMITS.messageLength);
  return keys ? { code, path, message, keys } : { code, path, message };
}

const MEMBERS_SHOWN = 20;

/** Each issue of an enum repeats all its members twice, which for thousands of them would be megabytes. */
function abridged(key: string, item: unknown): unknown {
  if (typeof item === "string") return shorten(item, LIMITS.messageLength);
  const isLong = /^(values|options)$/.test(key) && Array.isArray(item) && item.length > MEMBERS_SHOWN;
  return isLong ? [...item.slice(0, MEMBERS_SHOWN), `… ${item.length - MEMBERS_SHOWN} more`] : item;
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
  const isWordy = parsed.issues.some(({ message }) => message.length > LIMITS.messageLength);
  const json = (form: "flattened" | "tree" | "raw"): string =>
    shown(
      () => toJsonText(errorForms[form](parsed.error), isWordy ? abridged : undefined),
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
          pretty: shown(
            () => errorForms.pretty(parsed.error).replace(/.+/g, (line) => shorten(line, LIMITS.messageLength)),
            failed,
          ),
        },
  };
}
