import { RootProvider } from "fumadocs-ui/provider/react-router";
import type { ReactElement } from "react";
import { Outlet } from "react-router";
import { siteUrl } from "../../playground/ui/site-url";

/** The default label turns from ⌘ into Ctrl once scripts run, which shifts the page. Both keys work everywhere. */
const SEARCH_KEYS = [
  { key: (event: KeyboardEvent) => event.metaKey || event.ctrlKey, display: "Ctrl" },
  { key: "k", display: "K" },
];

/** Everything but the playground, which does without Fumadocs to keep its first load small. */
export default function SiteLayout(): ReactElement {
  return (
    <RootProvider
      theme={{ enabled: false }}
      search={{ preload: false, hotKey: SEARCH_KEYS, options: { type: "static", api: siteUrl("search.json") } }}
    >
      <Outlet />
    </RootProvider>
  );
}
