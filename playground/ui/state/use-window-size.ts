import { useSyncExternalStore } from "react";

// The same widths as in styles/layout.css.
const wide = matchMedia("(min-width: 1024px)");
const phone = matchMedia("(max-width: 639px)");

function watch(changed: () => void): () => void {
  const listening = new AbortController();
  for (const query of [wide, phone]) query.addEventListener("change", changed, { signal: listening.signal });
  return () => listening.abort();
}

export function useWindowSize(): "wide" | "medium" | "phone" {
  return useSyncExternalStore(watch, () => (wide.matches ? "wide" : phone.matches ? "phone" : "medium"));
}
