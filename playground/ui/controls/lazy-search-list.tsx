import { type ReactElement, useSyncExternalStore } from "react";
import { downloadStore, lazyModule } from "../../browser/downloads";
import { useModule } from "../state/use-module";
import { ReloadButton } from "./reload-button";
import type { SearchListProps } from "./search-list";

const loadList = lazyModule("the list", () => import("./search-list"));

export function LazySearchList(props: SearchListProps): ReactElement {
  const module = useModule(loadList);
  const hasFailure = useSyncExternalStore(downloadStore.subscribe, downloadStore.list).some(({ failed }) => failed);
  return (
    <>
      {/* A dialog keeps the page's own notice out of reach. */}
      {hasFailure && (
        <p>
          A part of the playground could not be loaded. <ReloadButton />
        </p>
      )}
      {module && <module.SearchList {...props} />}
    </>
  );
}
