import type { ReactElement } from "react";
import type { InputResult } from "../../engine";
import { plural } from "../../text/words";
import { LazyList } from "../controls/lazy";

export function ConsoleStrip({ result }: { result: InputResult | undefined }): ReactElement | null {
  if (!result || result.logs.length === 0) return null;
  const { logs, droppedLogs } = result;
  return (
    <details className="zl-console" data-testid="console" open>
      <summary>
        Console{" "}
        <small>
          {plural(logs.length, "line")}
          {droppedLogs > 0 && `, and ${droppedLogs.toLocaleString("en")} more not kept`}
        </small>
      </summary>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
      <div tabIndex={0}>
        <LazyList items={logs} className="zl-code">
          {({ level, text }, index) => (
            <li key={index} data-level={level}>
              {["warn", "error"].includes(level) && `${level}: `}
              {text}
            </li>
          )}
        </LazyList>
      </div>
    </details>
  );
}
