import { availableParallelism } from "node:os";
import pLimit, { type LimitFunction } from "p-limit";
import type { Report } from "../../playground/engine";
import { runSnippet } from "../../playground/node/run";
import { LIMITS } from "../../playground/snippet/limits";
import type { Snippet } from "../../playground/snippet/snippet";
import { docsHost } from "./docs-host";

/** All the examples are asked for at once, and each would otherwise start a thread. */
export const inTurn: LimitFunction = pLimit(Math.min(availableParallelism(), 4));

/** One report for each of an example's inputs, with only what a page prints. */
export function reportsOf(snippet: Snippet, show: string[]): Promise<Report[]> {
  return inTurn(() =>
    runSnippet(snippet, docsHost, {
      // A busy machine must not turn an example into a timeout, which would fail the build and with it an install from git.
      limitMs: LIMITS.longRunMs,
      brief: show.includes("json-schema") ? undefined : "output",
      unexplained: true,
    }),
  );
}
