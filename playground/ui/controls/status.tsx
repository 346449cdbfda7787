import { Ban, Check, CircleAlert, Ellipsis, Timer, X } from "lucide-react";
import { memo, type ReactElement } from "react";
import type { Status } from "../../engine";
import { STATUS_WORDS } from "./status-words";

const ICONS = {
  valid: Check,
  invalid: X,
  threw: CircleAlert,
  blocked: Ban,
  timeout: Timer,
  unreadable: CircleAlert,
  error: CircleAlert,
  pending: Ellipsis,
};

/** A status as a shape and a word, so that colour is never the only sign. */
export const StatusBadge = memo(function StatusBadge({
  status,
  compact,
}: {
  status: Status | undefined;
  compact?: boolean;
}): ReactElement {
  const word = STATUS_WORDS[status ?? "pending"];
  const Icon = ICONS[status ?? "pending"];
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
});
