import { ChevronLeft, ChevronRight, CircleHelp } from "lucide-react";
import type { ReactElement } from "react";
import type { Cause } from "../../engine";
import { formatPath } from "../../text/path";
import { shorten } from "../../text/words";
import { Coloured } from "../controls/coloured";
import { siteUrl } from "../site-url";
import type { PlaygroundState } from "../state/use-playground-state";

/** A cause's row has room for about this much of a message. */
const ROW_LENGTH = 70;
const EXCERPT_LENGTH = 60;

/** One place of the open cause: its path and its text in the input, with buttons to step to the others. */
export function CausePlace({ cause, state }: { cause: Cause; state: PlaygroundState }): ReactElement {
  const { step, run } = state;
  const { code, path, message, ranges: [range] = [] } = cause.issues[step] as Cause["issues"][number];
  const text = run.ran?.inputs[run.ranInput ?? 0]?.text ?? "";
  const excerpt = range && text.slice(range.start, Math.min(range.end, range.start + EXCERPT_LENGTH * 4));
  const stepper = (label: string, to: number, icon: ReactElement): ReactElement => {
    const isPastEnd = to < 0 || to >= cause.count;
    return (
      <button
        type="button"
        className="zl-icon"
        aria-label={label}
        title={label}
        // Unlike `disabled`, this lets the button keep the focus at the last place.
        aria-disabled={isPastEnd}
        onClick={() => isPastEnd || state.showCause(cause, to)}
      >
        {icon}
      </button>
    );
  };
  return (
    <div className="zl-place">
      <div className="zl-row">
        <code className="zl-path">{formatPath(path)}</code>
        <a
          href={siteUrl(`docs/issue-codes/#${encodeURIComponent(code)}`)}
          target="_blank"
          rel="noreferrer"
          aria-label={`What ${code} means`}
          title={`What ${code} means`}
        >
          {code} <CircleHelp aria-hidden />
        </a>
        {cause.count > 1 && (
          <div className="zl-stepper">
            {stepper("Previous place", step - 1, <ChevronLeft />)}
            <small aria-live="polite">
              {(step + 1).toLocaleString("en")} of {cause.count.toLocaleString("en")}
            </small>
            {stepper("Next place", step + 1, <ChevronRight />)}
          </div>
        )}
      </div>
      {excerpt && (
        <p className="zl-one-line">
          <small>In the input</small>{" "}
          <code>
            <Coloured text={shorten(excerpt.replace(/\s*\n\s*/g, " "), EXCERPT_LENGTH)} />
          </code>
        </p>
      )}
      {(cause.varies || cause.path.length + message.length > ROW_LENGTH) && <p>{message}</p>}
    </div>
  );
}
