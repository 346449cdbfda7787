import type { SortedResult } from "fumadocs-core/search";
import { experimental_useSearch as useSearch } from "fumadocs-core/search/client";
import { staticClient } from "fumadocs-core/search/client/orama-static";
import {
  SearchDialog,
  SearchDialogClose,
  SearchDialogContent,
  SearchDialogHeader,
  SearchDialogIcon,
  SearchDialogInput,
  SearchDialogList,
  SearchDialogOverlay,
  type SharedProps,
} from "fumadocs-ui/components/dialog/search";
import { type ReactElement, useCallback, useState } from "react";
import { siteUrl } from "../../playground/ui/site-url";
import { ranked, searchTerm } from "./rank";

/** All matches are ranked, since the engine's first few may lack the best. */
const EVERY_MATCH = { limit: 5000, groupBy: { properties: ["page_id"], maxResult: 100 } };

async function find(query: string, attempt: number): Promise<SortedResult[]> {
  // Fumadocs remembers a failed download under its address.
  const from = `${siteUrl("search.json")}#${attempt}`;
  const term = searchTerm(query);
  // Typos are allowed for only when the exact words find nothing.
  for (const tolerance of term.length > 4 ? [0, 1, 2] : [0]) {
    const results = await staticClient({ from, search: { ...EVERY_MATCH, tolerance } }).search(term);
    if (results.length > 0) return ranked(results, term);
  }
  return [];
}

export default function DocsSearch(props: SharedProps): ReactElement {
  const [attempt, setAttempt] = useState(0);
  const search = useSearch(useCallback((query) => find(query, attempt), [attempt]));
  return (
    <SearchDialog {...search} {...props}>
      <SearchDialogOverlay />
      <SearchDialogContent>
        <SearchDialogHeader>
          <SearchDialogIcon />
          <SearchDialogInput />
          <SearchDialogClose />
        </SearchDialogHeader>
        {search.error ? (
          <p role="alert" className="p-4 text-sm">
            Could not load the search index. Check the connection.{" "}
            <button type="button" className="cursor-pointer underline" onClick={() => setAttempt(attempt + 1)}>
              Retry
            </button>
          </p>
        ) : (
          <SearchDialogList />
        )}
      </SearchDialogContent>
    </SearchDialog>
  );
}
