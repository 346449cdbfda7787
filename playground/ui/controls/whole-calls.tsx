import type { ReactElement } from "react";

/** A call that is short enough to fit a line, with the calls among its arguments and the punctuation after it. */
const SHORT_CALL = /([\w$.]+\((?:[^()]|\([^()]{0,24}\)){0,32}\)[),;]*)/;

/** A line of code that wraps between calls, and not inside one. */
export function WholeCalls({ code }: { code: string }): ReactElement {
  return (
    <>
      {code.split(SHORT_CALL).map((part, index) =>
        index % 2 === 1 ? (
          // biome-ignore lint/suspicious/noArrayIndexKey: the parts of one string have no other identity
          <span key={index} className="zl-whole">
            {part}
          </span>
        ) : (
          part
        ),
      )}
    </>
  );
}
