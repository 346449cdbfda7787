import { type ReactElement, useEffect, useState } from "react";
import { FIRST_SNIPPET } from "../../snippet/starters";
import { InlinePlayground } from "../inline-playground";
import { Notice } from "../notices";
import { currentVisit, linkedSnippet, openVisit, type Visit } from "./visit";
import { type Chrome, Workspace } from "./workspace";

function embeddedVisit(): Visit {
  const { snippet = FIRST_SNIPPET, notice } = linkedSnippet();
  return { key: location.hash, snippet, notice };
}

/** The page at /playground/. With `?embed` it is for another site's frame, and leaves drafts alone. */
export function PlaygroundPage(chrome: Chrome): ReactElement {
  const [embedded] = useState(() => new URLSearchParams(location.search).has("embed"));
  const load = embedded ? embeddedVisit : currentVisit;
  const [visit, setVisit] = useState(load);
  useEffect(() => {
    const { pathname } = location;
    // This also fires when a link is pasted into the address bar.
    const follow = (): void => {
      if (location.pathname === pathname) setVisit(load());
    };
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, [load]);
  if (!embedded)
    return (
      <Workspace
        key={visit.key}
        visit={visit}
        onOpen={(snippet, draft) => setVisit(openVisit(snippet, draft))}
        {...chrome}
      />
    );
  return (
    <InlinePlayground key={visit.key} snippet={visit.snippet} fill>
      {visit.notice && <Notice text={visit.notice} />}
    </InlinePlayground>
  );
}
