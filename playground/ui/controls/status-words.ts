import type { Status } from "../../report/verdict/replies";

export const STATUS_WORDS: Record<Status | "pending", string> = {
  valid: "Valid",
  invalid: "Invalid",
  threw: "Threw",
  blocked: "Blocked",
  timeout: "Timed out",
  unreadable: "Unreadable",
  error: "Error",
  pending: "Not run yet",
};
