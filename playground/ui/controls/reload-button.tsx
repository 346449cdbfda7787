import type { ReactElement } from "react";

/** After a new deployment, the files that an open page still has to fetch may be gone. Only a reload mends that. */
export function ReloadButton(): ReactElement {
  return (
    <button type="button" className="zl-button" onClick={() => location.reload()}>
      Reload the page
    </button>
  );
}
