import { type ComponentType, type ReactElement, useState } from "react";
import { downloadStore, lazyModule } from "../../playground/browser/downloads";
import type { InlinePlaygroundProps } from "../../playground/ui/inline-playground";

const loadPlayground = lazyModule("the playground", () => import("../../playground/ui/inline-playground"));

export type InlineEditor = {
  /** Set while the example is being edited. */
  Playground?: ComponentType<InlinePlaygroundProps>;
  /** Says that the playground is loading, or that it failed to. */
  progress: ReactElement | null;
  open(): void;
  close(): void;
};

/** Nothing of the playground is downloaded until `open` is called. */
export function useEditor(): InlineEditor {
  const [state, setState] = useState<"closed" | "loading" | "failed" | { Playground: InlineEditor["Playground"] }>(
    "closed",
  );
  const open = (): void => {
    if (state === "failed") downloadStore.retry();
    setState("loading");
    loadPlayground().then(
      ({ InlinePlayground }) => setState({ Playground: InlinePlayground }),
      () => setState("failed"),
    );
  };
  const failure = (
    <div className="zl-notice" role="alert">
      <p>The playground could not be loaded. Check the connection, or reload if the site has been updated.</p>
      <button type="button" className="zl-button" onClick={open}>
        Retry
      </button>
      <button type="button" className="zl-button" onClick={() => location.reload()}>
        Reload the page
      </button>
    </div>
  );
  return {
    Playground: typeof state === "object" ? state.Playground : undefined,
    progress:
      state === "failed" ? (
        failure
      ) : state === "loading" ? (
        <div className="zl-loading" role="status">
          Loading the playground…
        </div>
      ) : null,
    open,
    close: () => setState("closed"),
  };
}
