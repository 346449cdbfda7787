import type { ReactElement } from "react";
import { lazyModule } from "../../browser/downloads";
import { useModule } from "../state/use-module";
import type { SearchListProps } from "./search-list";

const loadList = lazyModule("the list", () => import("./search-list"));

export function LazySearchList(props: SearchListProps): ReactElement | null {
  const module = useModule(loadList);
  return module ? <module.SearchList {...props} /> : null;
}
