import type { ReactElement, ReactNode } from "react";

/** One function or member in the API reference. The build wraps each section of a reference page in it. */
export function ReferenceEntry({ name, children }: { name: string; children: ReactNode }): ReactElement {
  return (
    <section className="reference-entry" data-testid="reference-entry" data-name={name}>
      {children}
    </section>
  );
}

type FactsProps = {
  since: string;
  status?: "Deprecated" | "Internal";
  /** The Zod Mini form, if it differs. */
  children?: ReactNode;
};

export function ReferenceFacts({ since, status, children }: FactsProps): ReactElement {
  return (
    <dl className="reference-facts">
      {status && (
        <>
          <dt>Status</dt>
          <dd>
            <b>{status}</b>
          </dd>
        </>
      )}
      <dt>Zod Mini</dt>
      <dd>{children ?? "It is written the same way."}</dd>
      <dt>Since</dt>
      <dd>{since}</dd>
    </dl>
  );
}
