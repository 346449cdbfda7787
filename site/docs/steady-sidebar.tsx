import { type ReactElement, useEffect, useLayoutEffect, useRef } from "react";
import { useHydrated } from "../use-hydrated";

const LIST = "#nd-sidebar [data-radix-scroll-area-viewport]";

// Not scrollIntoView, which also moves the place where Tab starts.
const SHOW_CURRENT_PAGE = `{
  const list = document.querySelector("${LIST}");
  const below = list?.querySelector("[data-active=true]")?.getBoundingClientRect().bottom - list?.getBoundingClientRect().bottom;
  if (below > 0) list.scrollTop += below + list.clientHeight / 2;
}`;

/**
 * Fumadocs scrolls to the current page's link as React takes over, which pulls another link from under a click.
 * This scrolls before the first paint instead. It must follow the layout, so that its effect runs after the sidebar's.
 */
export function SteadySidebar(): ReactElement | null {
  const isHydrated = useHydrated();
  const readersPlace = useRef<number>(undefined);
  useLayoutEffect(() => {
    readersPlace.current = isHydrated ? undefined : document.querySelector(LIST)?.scrollTop;
  }, [isHydrated]);
  useEffect(() => {
    if (readersPlace.current !== undefined) document.querySelector(LIST)?.scrollTo({ top: readersPlace.current });
  }, []);
  return isHydrated ? null : <script>{SHOW_CURRENT_PAGE}</script>;
}
