import { proxy } from "comlink";
import { type ReactElement, useState } from "react";
import { askEngine } from "../../browser/engine-client";
import type { Case, ToolResult } from "../../engine";
import { messageOf } from "../../text/words";

/** Narrows a change between two bundled versions down to the release that made it. */
export function FindRelease({
  subject,
  before,
  after,
}: {
  subject: Case;
  before: string;
  after: string;
}): ReactElement {
  const [outcome, setOutcome] = useState<Partial<ToolResult<"findRelease">>>();
  const find = async (): Promise<void> => {
    setOutcome({ text: "Asking the registry…" });
    // Progress travels on another channel, and can arrive after the answer.
    const progress = proxy((version: string) =>
      setOutcome((shown) => (shown?.isExact === undefined ? { text: `Running on Zod ${version}…` } : shown)),
    );
    const failed = (error: unknown): ToolResult<"findRelease"> => ({ text: messageOf(error), isExact: false });
    setOutcome(await askEngine((engine) => engine.findRelease(subject, before, after, progress)).catch(failed));
  };
  return (
    <p aria-live="polite" data-testid="release">
      {outcome?.text}{" "}
      {(!outcome || outcome.isExact === false) && (
        <button type="button" className="zl-link" onClick={find}>
          {outcome ? "Try again" : `Find the release between ${before} and ${after} that changed it`}
        </button>
      )}
    </p>
  );
}
