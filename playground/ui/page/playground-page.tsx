import { type ReactElement, useEffect, useState } from "react";
import { InlinePlayground } from "../inline-playground";
import { Notice } from "../notices";
import { followHistory, isEmbedded, openVisit, type Visit } from "./visit";
import { type Chrome, Workspace } from "./workspace";

/** It stores nothing. */
function Embed({ visit: { entry, runs, notice } }: { visit: Visit }): ReactElement {
  const [snippet, setSnippet] = useState(entry.start);
  return (
    <InlinePlayground snippet={snippet} onChange={setSnippet} original={entry.start} runs={runs}>
      {notice && <Notice text={notice} />}
    </InlinePlayground>
  );
}

/** The page at /playground/. */
export function PlaygroundPage({ first, ...chrome }: Chrome & { first: Visit }): ReactElement {
  const [visit, setVisit] = useState(first);
  useEffect(() => followHistory(setVisit), []);
  if (!isEmbedded)
    return <Workspace key={visit.key} visit={visit} onOpen={(opened) => setVisit(openVisit(opened))} {...chrome} />;
  return <Embed key={visit.key} visit={visit} />;
}
