import { RootProvider } from "fumadocs-ui/provider/react-router";
import type { ReactElement } from "react";
import { Outlet } from "react-router";
import { siteUrl } from "../../playground/ui/site-url";

/** Everything but the playground, which does without Fumadocs to keep its first load small. */
export default function SiteLayout(): ReactElement {
  return (
    <RootProvider
      theme={{ enabled: false }}
      search={{ preload: false, options: { type: "static", api: siteUrl("search.json") } }}
    >
      <Outlet />
    </RootProvider>
  );
}
