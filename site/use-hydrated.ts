import { useSyncExternalStore } from "react";

const neverChanges = (): (() => void) => () => undefined;

/** False in the prerendered HTML and while React takes it over. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
}
