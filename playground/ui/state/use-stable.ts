import { useRef, useState } from "react";

/** A function that never changes and calls the newest `handler`, so that passing it down causes no render. */
export function useStable<Args extends unknown[]>(handler: (...args: Args) => void): (...args: Args) => void {
  const newest = useRef(handler);
  newest.current = handler;
  const [stable] = useState(
    () =>
      (...args: Args): void =>
        newest.current(...args),
  );
  return stable;
}
