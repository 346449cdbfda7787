import { prefetch } from "../../browser/engine-client";
import { nearestVersion, wantsLocales } from "../../zod/versions";
import { linkedSnippet } from "./visit";

/** Starts the engine before React has rendered anything. */
export function headStart(): void {
  const { snippet = { files: [], zod: undefined } } = linkedSnippet();
  prefetch(nearestVersion(snippet.zod), wantsLocales(snippet));
}
