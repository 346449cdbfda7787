import type { ReactElement } from "react";
import { describeResult, type ToolResult } from "../../engine";
import { shorten } from "../../text/words";
import { Dialog } from "../controls/dialog";
import { StatusBadge } from "../controls/status";

function Remarks({
  title,
  remarks,
}: {
  title: string;
  remarks: ToolResult<"moveToZod4">["done"];
}): ReactElement | null {
  if (remarks.length === 0) return null;
  return (
    <div>
      <h3>{title}</h3>
      <ul>
        {[...new Set(remarks.map(({ file, line, text }) => `${file}, line ${line}: ${text}`))].map((text) => (
          <li key={text}>{text}</li>
        ))}
      </ul>
    </div>
  );
}

/** What moving to Zod 4 did, what it left, and what became of each input. */
export function MoveReport({
  move: { done, left, inputs, snippet },
  onClose,
}: {
  move: ToolResult<"moveToZod4">;
  onClose(): void;
}): ReactElement {
  return (
    <Dialog title={`Moved to Zod ${snippet.zod}`} onClose={onClose}>
      {inputs.map(({ label, before, after, change }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: two inputs may share a name
        <div key={index} data-testid="moved-input">
          <p className="zl-row">
            <b>{label}</b> <StatusBadge status={before.status} /> → <StatusBadge status={after.status} />{" "}
            {change ? `Changed: ${change}` : "Unchanged"}
          </p>
          {change && (
            <div className="zl-fix">
              <del className="zl-code">{shorten(describeResult(before), 300)}</del>
              <ins className="zl-code">{shorten(describeResult(after), 300)}</ins>
            </div>
          )}
        </div>
      ))}
      <Remarks title="Left for you" remarks={left} />
      <Remarks title="Rewritten" remarks={done} />
      {done.length === 0 && <p>Nothing needed rewriting.</p>}
    </Dialog>
  );
}
