import { useEffect, useState, useSyncExternalStore } from "react";
import { downloadStore } from "../../browser/downloads";

/** A chunk from `lazyModule`, once it has arrived. A failed download gets the usual notice and its Retry. */
export function useModule<Module extends object>(load: () => Promise<Module>): Module | undefined {
  const [module, setModule] = useState<Module>();
  const attempt = useSyncExternalStore(downloadStore.subscribe, downloadStore.attempt);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a retry must ask again
  useEffect(() => void load().then(setModule, () => undefined), [load, attempt]);
  return module;
}
