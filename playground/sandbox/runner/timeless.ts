import type { Program } from "../../compile/program";

/** Globals that know nothing of the time, and cannot start anything that goes on after the code has run. */
export const TIMELESS: ReadonlySet<string> = new Set(
  (
    "undefined NaN Infinity Object Array String Number Boolean BigInt Symbol Math JSON RegExp Map Set Error TypeError " +
    "RangeError URL URLSearchParams parseInt parseFloat isNaN isFinite encodeURIComponent decodeURIComponent console"
  ).split(" "),
);

/** Whether running the program's modules now would give just what running them later would. */
export function isTimeless({ modules, provided, ports }: Program): boolean {
  return (
    !provided &&
    !ports &&
    modules.every(
      ({ library, undeclared, code }) =>
        !library && undeclared.every((name) => TIMELESS.has(name)) && !/\b(async|await|random|import)\b/.test(code),
    )
  );
}
