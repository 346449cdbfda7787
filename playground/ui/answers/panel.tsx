import type { ComponentProps, ReactElement, ReactNode } from "react";
import { CopyButton } from "../controls/copy-button";

type HeaderProps = { title: string; copy: string | undefined; children?: ReactNode };

export function PanelHeader({ title, copy, children }: HeaderProps): ReactElement {
  return (
    <header className="zl-bar">
      <h2>{title}</h2>
      {children}
      <CopyButton label={`Copy ${title}`} text={copy} />
    </header>
  );
}

export function PanelBody({ className = "", ...props }: ComponentProps<"div">): ReactElement {
  // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
  return <div className={`zl-body ${className}`} tabIndex={0} {...props} />;
}

export function Panel({ title, controls, copy, children }: HeaderProps & { controls?: ReactNode }): ReactElement {
  return (
    <section className="zl-pane" aria-label={title}>
      <PanelHeader title={title} copy={copy}>
        {controls}
      </PanelHeader>
      <PanelBody>{children}</PanelBody>
    </section>
  );
}

/** An earlier result, kept until there is a new one. */
export function Dimmed({ when, children }: { when: boolean; children: ReactNode }): ReactElement {
  return (
    <div className="zl-stack" data-stale={when || undefined} title={when ? "From an earlier run" : undefined}>
      {children}
    </div>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactElement {
  return <p className="zl-empty">{children}</p>;
}
