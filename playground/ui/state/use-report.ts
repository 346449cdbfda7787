import { useEffect, useLayoutEffect, useMemo, useState, useSyncExternalStore } from "react";
import { flushSync } from "react-dom";
import { downloadStore } from "../../browser/downloads";
import { engine, interimListeners, prefetch } from "../../browser/engine-client";
import type { InputResult, Report, RunOptions } from "../../engine/report";
import type { JsonSchemaReport, Outline } from "../../report/report";
import type { Snippet } from "../../snippet/snippet";
import { messageOf } from "../../text/words";
import { nearestVersion, wantsLocales } from "../../zod/versions";

type Request = { id: number; snippet: Snippet; options: RunOptions };

/** The newest report, and the last real results for showing dimmed while the text is half typed. */
type Shown = {
  request: Request;
  report: Report;
  lastResult?: InputResult;
  lastJsonSchema?: JsonSchemaReport;
  lastOutline?: Outline;
};

export type Run = Partial<Omit<Shown, "request">> & {
  /** The report is for the text now in the editors. */
  current: boolean;
  settled: boolean;
  /** The snippet that the report is about. */
  ran?: Snippet;
  /** Why the current text could not be run at all. */
  failure?: string;
};

let lastId = 0;

export function isHalfTyped({ status, problem }: InputResult): boolean {
  return status === "error" || status === "unreadable" || (status === "threw" && problem?.early === true);
}

function advance(before: Shown | undefined, request: Request, report: Report): Shown {
  const halfTyped = isHalfTyped(report.result);
  const sameInput = before?.request.options.active === request.options.active;
  return {
    request,
    report,
    lastResult: halfTyped ? (sameInput ? before.lastResult : undefined) : report.result,
    lastJsonSchema: report.jsonSchema ?? (halfTyped || !report.done ? before?.lastJsonSchema : undefined),
    lastOutline: report.outline ?? before?.lastOutline,
  };
}

/** Runs the snippet after every change. */
export function useReport(snippet: Snippet, { active, limitMs, issueLimit }: RunOptions, paused: boolean): Run {
  const [session] = useState(() => ++lastId);
  const [shown, setShown] = useState<Shown>();
  const [failed, setFailed] = useState<{ request: Request; message: string }>();
  const attempt = useSyncExternalStore(downloadStore.subscribe, downloadStore.attempt);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a retry is a new request
  const request = useMemo(
    (): Request => ({ id: ++lastId, snippet, options: { active, limitMs, issueLimit } }),
    [snippet, active, limitMs, issueLimit, attempt],
  );

  useLayoutEffect(() => {
    if (paused) return undefined;
    let wanted = true;
    const show = (report: Report | undefined): void => {
      // At once: React would otherwise wait until after the next frame.
      if (wanted && report) flushSync(() => setShown((before) => advance(before, request, report)));
      // An interim report travels on another channel, and can arrive after the final one.
      if (report?.done) wanted = false;
    };
    interimListeners.set(session, (id, report) => id === request.id && show(report));
    prefetch(nearestVersion(request.snippet.zod), wantsLocales(request.snippet));
    engine()
      .then((remote) => remote.run(session, request.id, request.snippet, request.options))
      .then(show, (error: unknown) => setFailed({ request, message: messageOf(error) }));
    return () => {
      wanted = false;
    };
  }, [request, session, paused]);

  useEffect(
    () => () => {
      interimListeners.delete(session);
      engine().then(
        (remote) => remote.close(session),
        () => undefined,
      );
    },
    [session],
  );

  const current = shown?.request === request;
  const failure = failed?.request === request ? failed.message : undefined;
  // A result for other text must not pass for this one's when no new result is coming.
  return {
    ...(failure ? {} : shown),
    ran: shown?.request.snippet,
    current,
    settled: current && shown.report.done,
    failure,
  };
}
