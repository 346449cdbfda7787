import { type InputResult, ISSUES_AT_FIRST, type Report, type RunOptions } from "../engine/run-report";
import { differByTyping } from "../snippet/edit";
import { type Snippet, textLength } from "../snippet/snippet";
import { messageOf } from "../text/words";
import { downloadStore } from "./downloads";
import { askEngine, interimListeners, prefetch } from "./engine-client";

/** `attempt` makes a retry after a failed download a new request. */
export type Request = RunOptions & { snippet: Snippet; attempt: number };

/** The newest report, and the last real results for showing dimmed while the text is half typed. */
export type Shown = {
  request: Request;
  report: Report;
  lastResult?: InputResult;
  lastJsonSchema?: Report["jsonSchema"];
  lastOutline?: Report["outline"];
};

export type RunsState = { shown?: Shown; failed?: { request: Request; message: string } };

/** Running this much text at each keystroke would take the processor from the editor, so it waits for a pause. */
const HUGE_LENGTH = 100_000;
/** A little longer than a large draft waits before it is saved, so that saving and running do not compete. */
const TYPING_PAUSE_MS = 240;

/** A little longer than one frame of a 60 Hz display. */
const FRAME_MS = 20;

let lastId = 0;

export function firstRequest(snippet: Snippet, active: number): Request {
  return { snippet, active, issueLimit: ISSUES_AT_FIRST, attempt: downloadStore.attempt() };
}

export function isSameRequest(known: Request | undefined, request: Request): boolean {
  return (["snippet", "active", "issueLimit", "limitMs", "attempt"] as const).every(
    (key) => known?.[key] === request[key],
  );
}

function nextFrameDrawn(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    // A page that is out of sight draws no frames.
    setTimeout(resolve, FRAME_MS);
  });
}

function hasText(part: { text: string } | undefined): boolean {
  return /\S/.test(part?.text ?? "");
}

function isHalfTyped({ status, problem, records }: InputResult): boolean {
  if (records) return false;
  return status === "error" || status === "unreadable" || (status === "threw" && problem?.early === true);
}

/** Until the next report, what an early one lacks stays as it was, or it would blink at each keystroke. */
function filledFrom({ result, statuses }: Report, early: Report): Report {
  return {
    ...early,
    result: { ...early.result, explanation: early.result.explanation ?? result.explanation },
    statuses: early.statuses.map((status, index) => status ?? statuses[index]),
  };
}

/** What to show once a report has arrived. An early report has only the verdict, and borrows the rest from the last one. */
function advance(before: Shown | undefined, request: Request, arrived: Report): Shown {
  const sameInput = before?.request.active === request.active;
  const isFilled = arrived.early && before;
  // An old explanation must not stand beside another verdict, however briefly.
  if (isFilled && !(sameInput && before.report.result.status === arrived.result.status)) return before;
  const report = isFilled ? filledFrom(before.report, arrived) : arrived;
  const { files, inputs } = request.snippet;
  // Emptying an editor starts afresh, so what was last shown for it is not kept.
  const halfTyped = isHalfTyped(report.result) && files.some(hasText);
  const keepsResult = halfTyped && sameInput && hasText(inputs[request.active]);
  return {
    request,
    report,
    lastResult: keepsResult ? before.lastResult : report.result,
    lastJsonSchema: report.jsonSchema ?? (halfTyped || !report.done ? before?.lastJsonSchema : undefined),
    lastOutline: report.outline ?? before?.lastOutline,
  };
}

/** The runs of one playground, as a store. It needs no React, so a page's first run can start before that has loaded. */
export class Runs {
  private readonly session = ++lastId;
  private readonly listeners = new Set<() => void>();
  private state: RunsState = {};
  private latest: Request | undefined;
  private stopLatest: (() => void) | undefined;
  /** The schema last shown, until something is pasted. Typing must not switch it. */
  private keepSchema: string | undefined;

  /** `onBusy` hears of each run's start, and of the end of the last. */
  constructor(private readonly onBusy?: (busy: boolean) => void) {}

  readonly snapshot = (): RunsState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  private publish(state: RunsState, busy: boolean): void {
    this.state = state;
    if (!busy) this.onBusy?.(false);
    for (const listener of this.listeners) listener();
  }

  /** Does nothing if this is what was last asked for. */
  start(request: Request): void {
    if (isSameRequest(this.latest, request)) return;
    const isEdit = this.latest !== undefined && this.latest.snippet !== request.snippet;
    if (this.latest && isEdit && !differByTyping(this.latest.snippet, request.snippet)) this.keepSchema = undefined;
    const { keepSchema } = this;
    this.latest = request;
    const id = ++lastId;
    const { snippet, active, issueLimit, limitMs, attempt } = request;
    let done = false;
    let verdictDrawn: Promise<void> | undefined;
    const show = (report: Report | undefined): void => {
      // An interim report travels on another channel, and can arrive after the final one.
      if (!report || done || this.latest !== request) return;
      done = report.done;
      this.keepSchema = report.outline?.selected ?? this.keepSchema;
      const shown = advance(this.state.shown, request, report);
      if (isEdit && report.early && shown !== this.state.shown) verdictDrawn = nextFrameDrawn();
      this.publish({ shown }, !done);
    };
    // Rendering the rest of the report must not delay the frame that shows its verdict.
    const finish = async (report: Report | undefined): Promise<void> => {
      await verdictDrawn;
      show(report);
    };
    const fail = (error: unknown): void => {
      done = true;
      if (this.latest === request)
        this.publish({ ...this.state, failed: { request, message: messageOf(error) } }, false);
    };
    this.stopLatest = () => {
      const { shown } = this.state;
      if (shown?.request === request) show({ ...shown.report, done: true });
      else fail(new Error("The check was cancelled."));
    };
    interimListeners.set(this.session, (run, report) => run === id && show(report));
    this.onBusy?.(true);
    prefetch(snippet);
    const send = (): void => {
      if (this.latest !== request || done) return;
      askEngine((remote) =>
        remote.run(this.session, id, snippet, { active, issueLimit, limitMs, keepSchema, attempt }),
      ).then(finish, fail);
    };
    if (isEdit && (snippet.inputs[active]?.large || textLength(snippet) > HUGE_LENGTH))
      setTimeout(send, TYPING_PAUSE_MS);
    else send();
  }

  /** Stops the run under way. What it has reported stays on show. */
  readonly cancel = (): void => {
    this.stopLatest?.();
    askEngine((remote) => remote.close(this.session)).catch(() => undefined);
  };

  /** Frees the sandbox. A later `start` opens a new one. */
  close(): void {
    if (!this.latest) return;
    this.latest = undefined;
    this.onBusy?.(false);
    interimListeners.delete(this.session);
    // A run that has started meanwhile needs the session.
    askEngine(async (remote) => (this.latest ? undefined : remote.close(this.session))).catch(() => undefined);
  }
}
