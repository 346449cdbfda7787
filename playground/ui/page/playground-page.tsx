import { type ReactElement, useEffect, useState } from "react";
import { InlinePlayground } from "../inline-playground";
import { Notice } from "../notices";
import { followHistory, isEmbedded, openVisit, type Visit } from "./visit";
import { type Chrome, Workspace } from "./workspace";

/** The page at /playground/. */
export function PlaygroundPage({ first, ...chrome }: Chrome & { first: Visit }): ReactElement {
  const [visit, setVisit] = useState(first);
  useEffect(() => followHistory(setVisit), []);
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
    <InlinePlayground key={visit.key} snippet={visit.snippet} runs={visit.runs}>
      {visit.notice && <Notice text={visit.notice} />}
    </InlinePlayground>
  );
}
