import { useEffect, useState } from "react";

/** False in prerendered HTML, where a form has no handlers and a submit would reload the page. */
export function useHydrated(): boolean {
  const [hydrated, setHydrated] = useState(false);
  useEffect(() => setHydrated(true), []);
  return hydrated;
}
