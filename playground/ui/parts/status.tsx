import { Ban, Check, CircleAlert, Ellipsis, Timer, X } from "lucide-react";
import type { ReactElement } from "react";
import type { Status } from "../../report/report";

const LOOKS = {
  valid: ["Valid", Check],
  invalid: ["Invalid", X],
  threw: ["Threw", CircleAlert],
  blocked: ["Blocked", Ban],
  timeout: ["Timed out", Timer],
  unreadable: ["Unreadable", CircleAlert],
  error: ["Error", CircleAlert],
  pending: ["Not run yet", Ellipsis],
} as const;

/** A status as a shape and a word, so that colour is never the only sign. */
export function StatusBadge({ status, compact }: { status: Status | undefined; compact?: boolean }): ReactElement {
  const [word, Icon] = LOOKS[status ?? "pending"];
  return (
    <span
      className="zl-badge"
      data-tone={status ?? "pending"}
      data-compact={compact}
      title={compact ? word : undefined}
    >
      <Icon aria-hidden />
      <span className={compact ? "zl-unseen" : undefined}>{word}</span>
    </span>
  );
}
