import type { ReactElement, ReactNode } from "react";
import { CopyButton } from "../controls/copy-button";

type PanelProps = { title: string; controls?: ReactNode; copy: string | undefined; children: ReactNode };

export function Panel({ title, controls, copy, children }: PanelProps): ReactElement {
  return (
    <section className="zl-pane" aria-label={title}>
      <header className="zl-bar">
        <h2>{title}</h2>
        {controls}
        <CopyButton label={`Copy ${title}`} text={copy} />
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
      <div className="zl-body" tabIndex={0}>
        {children}
      </div>
    </section>
  );
}

/** An earlier result, kept while the text is half typed. */
export function Dimmed({ when, children }: { when: boolean; children: ReactNode }): ReactElement {
  return (
    <div className="zl-stack" data-stale={when || undefined} title={when ? "From the last run that worked" : undefined}>
      {children}
    </div>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactElement {
  return <p className="zl-empty">{children}</p>;
}
