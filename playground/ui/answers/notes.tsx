import type { ReactElement } from "react";

/** Remarks on an answer, folded into the first line of the first, so that the answer itself stays in view. */
export function Notes({ children: [first, ...rest] }: { children: ReactElement[] }): ReactElement | null {
  if (!first) return null;
  return (
    <details className="zl-note zl-notes">
      <summary>
        {rest.length > 0 && <b>{rest.length + 1} notes: </b>}
        {first}
      </summary>
      {rest}
    </details>
  );
}
