import { ExternalLink, RotateCcw } from "lucide-react";
import { type MouseEvent, type ReactElement, type ReactNode, useEffect, useState } from "react";
import type { Snippet } from "../snippet/snippet";
import { Playground } from "./playground";
import { siteUrl } from "./site-url";
import { type BenchOptions, useBench } from "./state/use-bench";
import { SchemaPicker } from "./toolbar/schema-picker";
import { linkFor } from "./toolbar/share";

export type InlinePlaygroundProps = {
  snippet: Snippet;
  /** What Reset goes back to, if not `snippet`. */
  original?: Snippet;
  fill?: boolean;
  runs?: BenchOptions["runs"];
  /** Called with each finished run. */
  onRun?(snippet: Snippet, statuses: (string | undefined)[]): void;
  /** More buttons for the toolbar. */
  children?: ReactNode;
};

/** A playground inside a docs page or another site's frame. It stores nothing. */
export function InlinePlayground({
  snippet: first,
  original = first,
  fill,
  runs,
  onRun,
  children,
}: InlinePlaygroundProps): ReactElement {
  const [snippet, setSnippet] = useState(first);
  const bench = useBench({ snippet, onChange: setSnippet, runs, eager: !fill });
  const finished = bench.run.settled ? bench.run.report : undefined;
  // biome-ignore lint/correctness/useExhaustiveDependencies: once for each finished run
  useEffect(() => {
    if (finished) onRun?.(snippet, finished.statuses);
  }, [finished]);
  // Packing a large snippet on every keystroke would slow typing, so then it waits for the click.
  const isSmall = [...snippet.files, ...snippet.inputs].every(({ text }) => text.length < 10_000);
  const aim = ({ currentTarget }: MouseEvent<HTMLAnchorElement>): void =>
    currentTarget.setAttribute("href", linkFor(bench));
  const toolbar = (
    <>
      <SchemaPicker bench={bench} />
      <small>Zod {bench.subject.version}</small>
      <span className="zl-spacer" />
      <button type="button" className="zl-button" onClick={() => setSnippet(original)}>
        <RotateCcw aria-hidden /> Reset
      </button>
      <a
        className="zl-button"
        href={isSmall ? linkFor(bench) : siteUrl("playground/")}
        target={fill ? "_blank" : undefined}
        onClick={aim}
        onAuxClick={aim}
      >
        <ExternalLink aria-hidden /> Open in playground
      </a>
      {children}
    </>
  );
  return <Playground bench={bench} toolbar={toolbar} fill={fill} />;
}
