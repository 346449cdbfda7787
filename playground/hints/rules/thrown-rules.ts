import type { Hint, Problem } from "../../report/verdict/replies";
import { insteadOfRemoved, UNMISTAKABLE_CALLS } from "../../zod/removals";

export type ThrownKind = "notASchema" | "throwEscapes" | "removedInZod4";

/** How Zod 4 and Zod 3 fail on a part that is no schema. No parse is left to examine, only these words. */
const NOT_A_SCHEMA = /expected a Zod schema|\._parse(Sync|Async)? is not a function/;
/** Zod 4 reading `._zod.run` of such a part, as Chrome, Firefox and Safari word it. */
const NO_INTERNALS = /undefined \(reading 'run'\)|"run", \S+\._zod is undefined|\._zod\.run'\)/;

/** No schema exists when its definition throws, so the name of the missing method is all there is to go on. */
export function hintsForThrow(problem: Problem, version: string): (Hint & { kind: ThrownKind })[] {
  if (problem.status !== "threw") return [];
  if (NOT_A_SCHEMA.test(problem.message) || NO_INTERNALS.test(problem.message)) {
    return [
      {
        kind: "notASchema",
        text: "Zod found something else where it expected a schema.",
        howToFix:
          "Look for missing parentheses, such as `z.string` for `z.string()`, or a plain object without `z.object()`.",
        page: "objects",
      },
    ];
  }
  if (!problem.early) {
    const cameFromCallback = problem.line !== undefined && problem.errorName !== "ReferenceError";
    if (!cameFromCallback) return [];
    return [
      {
        kind: "throwEscapes",
        text: "Zod does not catch what your callback throws, so even `safeParse` throws here.",
        howToFix:
          "Catch the error inside the callback. A transform or `superRefine` can then report it with `ctx.addIssue`.",
        page: "transforms",
      },
    ];
  }
  const [, method = ""] = /(\w+) is not a function/.exec(problem.message) ?? [];
  const isZods = /\bz\..* is not a function/.test(problem.message) || UNMISTAKABLE_CALLS.includes(method);
  const howToFix = isZods ? insteadOfRemoved(method) : undefined;
  if (!version.startsWith("4.") || !howToFix) return [];
  return [
    {
      kind: "removedInZod4",
      text: `\`.${method}()\` is a Zod 3 method that Zod 4 does not have.`,
      howToFix,
      page: "migrating",
    },
  ];
}
