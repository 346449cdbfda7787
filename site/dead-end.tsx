import type { ReactElement } from "react";
import { siteUrl } from "../playground/ui/site-url";

/** Its links load a whole page, which also recovers from a failed or outdated script. */
export function DeadEnd({
  title = "Page not found",
  text = "There is no page at this address.",
  offersReload = false,
}: {
  title?: string;
  text?: string;
  offersReload?: boolean;
}): ReactElement {
  return (
    <main className="m-auto flex flex-col items-center gap-4 p-8 text-center">
      <title>{`${title} · Zodlab`}</title>
      <h1 className="font-semibold text-3xl">{title}</h1>
      <p className="text-fd-muted-foreground">{text}</p>
      <p className="flex flex-wrap justify-center gap-3">
        {offersReload && (
          <button type="button" className="call-to-action" data-primary onClick={() => location.reload()}>
            Reload the page
          </button>
        )}
        <a className="call-to-action" data-primary={!offersReload || undefined} href={siteUrl("docs/")}>
          Read the docs
        </a>
        <a className="call-to-action" href={siteUrl("playground/")}>
          Open the playground
        </a>
      </p>
    </main>
  );
}
