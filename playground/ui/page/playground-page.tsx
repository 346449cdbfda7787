import { type ReactElement, useEffect, useState } from "react";
import { InlinePlayground } from "../inline-playground";
import { Notice } from "../notices";
import { currentVisit, isEmbedded, openVisit, type Visit } from "./visit";
import { type Chrome, Workspace } from "./workspace";

/** The page at /playground/. */
export function PlaygroundPage({ first, ...chrome }: Chrome & { first: Visit }): ReactElement {
  const [visit, setVisit] = useState(first);
  useEffect(() => {
    // This also fires when a link is pasted into the address bar.
    const follow = (): void => setVisit(currentVisit());
    addEventListener("popstate", follow);
    // The address may have changed while the interface loaded.
    if (location.href !== first.address) follow();
    return () => removeEventListener("popstate", follow);
  }, [first]);
  if (!isEmbedded)
    return (
      <Workspace
        key={visit.key}
        visit={visit}
        onOpen={(snippet, draft) => setVisit(openVisit(snippet, draft))}
        {...chrome}
      />
    );
  return (
    <InlinePlayground key={visit.key} snippet={visit.snippet} runs={visit.runs} fill>
      {visit.notice && <Notice text={visit.notice} />}
    </InlinePlayground>
  );
}
