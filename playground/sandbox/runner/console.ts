import { printValue } from "../../report/values/print-value";
import type { Log } from "../../report/verdict/replies";
import { LIMITS } from "../../snippet/limits";
import { shorten } from "../../text/words";

const MAX_LOG_LENGTH = 10_000;
const LEVELS = ["log", "info", "debug", "warn", "error", "table", "dir", "trace", "group"];

export type Recorder = { console: object; logs: Log[]; dropped: number; muted: boolean };

/** A console whose lines are kept for the report. Its other methods do nothing. */
export function createRecorder(): Recorder {
  const methods: Record<string, (...values: unknown[]) => void> = Object.fromEntries(
    Object.keys(console).map((name) => [name, () => undefined]),
  );
  const recorder: Recorder = { console: methods, logs: [], dropped: 0, muted: false };
  for (const level of LEVELS) {
    methods[level] = (...values) => {
      if (recorder.muted) return;
      if (recorder.logs.length >= LIMITS.consoleLines) recorder.dropped++;
      else
        recorder.logs.push({
          level,
          text: shorten(
            values.map((value) => (typeof value === "string" ? value : printValue(value))).join(" "),
            MAX_LOG_LENGTH,
          ),
        });
    };
  }
  return recorder;
}
