import { grouped, plural } from "./words";

/** `invalid` also counts the records that threw or hung, so that all the others passed. The `skipped` are not in the total. */
export type RecordCounts = { total: number; invalid: number; unreadable: number; skipped?: number };

/** Such as "5,000 records: 4,100 passed, 899 failed, 1 could not be read". */
export function recordCountsText({ total, invalid, unreadable, skipped }: RecordCounts): string {
  const parts = [
    `${grouped(total - invalid - unreadable)} passed`,
    `${grouped(invalid)} failed`,
    ...(unreadable > 0 ? [`${grouped(unreadable)} could not be read`] : []),
  ];
  return `${plural(total, "record")}: ${parts.join(", ")}${skipped ? `; ${plural(skipped, "line")} left out` : ""}`;
}

/**
 * How many of the records that are `failing` pass with a fix. Others can be `broken` by it, as repeats of a mended one.
 * `upToLine` is where the counting ended, if too many records had hung to go on.
 */
export type Mended = { mended: number; failing: number; broken?: number; upToLine?: number };

export function mendedText({ mended, failing, broken, upToLine }: Mended): string {
  const others = broken ? `, and makes ${plural(broken, "other")} fail` : "";
  const reach = upToLine ? `. Counting ended at line ${upToLine}, because too many hung` : "";
  return `Mends ${grouped(mended)} of ${plural(failing, "failing record")}${others}${reach}`;
}

/** Such as "412 records, on lines 3, 9, 14, …". */
export function whereRecordsAre({ count, lines }: { count: number; lines: number[] }): string {
  const shown = [...new Set(lines)].slice(0, 5);
  const more = count > shown.length && shown.length > 1 ? ", …" : "";
  return `${plural(count, "record")}, on ${shown.length > 1 ? "lines" : "line"} ${shown.join(", ")}${more}`;
}
