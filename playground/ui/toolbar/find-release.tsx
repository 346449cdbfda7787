import { proxy } from "comlink";
import { type ReactElement, useState } from "react";
import { askEngine } from "../../browser/engine-client";
import type { Case } from "../../engine/tools";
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
  const [outcome, setOutcome] = useState<string>();
  const find = async (): Promise<void> => {
    setOutcome("Asking the registry…");
    const progress = proxy((version: string) =>
      setOutcome((shown) => (shown?.endsWith("…") ? `Running on Zod ${version}…` : shown)),
    );
    setOutcome(await askEngine((engine) => engine.findRelease(subject, before, after, progress)).catch(messageOf));
  };
  return (
    <p aria-live="polite" data-testid="release">
      {outcome ?? (
        <button type="button" className="zl-link" onClick={find}>
          Find the release between {before} and {after} that changed it
        </button>
      )}
    </p>
  );
}
