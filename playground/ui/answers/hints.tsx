import { Lightbulb, Wrench } from "lucide-react";
import type { ReactElement } from "react";
import type { Fix } from "../../advice/edits";
import type { Hint } from "../../report/verdict/replies";
import { Sentence } from "../controls/coloured";
import { siteUrl } from "../site-url";
import type { Bench } from "../state/use-bench";

/** The edit, and the button that makes it. */
export function FixOffer({ fix, bench }: { fix: Fix; bench: Bench }): ReactElement {
  return (
    <div className="zl-fix">
      <del className="zl-code">{fix.preview.before}</del>
      <ins className="zl-code">{fix.preview.after}</ins>
      <button type="button" className="zl-button" data-testid="fix" onClick={() => bench.applyFix(fix)}>
        <Wrench aria-hidden /> {fix.label}
      </button>
    </div>
  );
}

export function Hints({ hints, bench }: { hints: Hint[]; bench: Bench }): ReactElement {
  return (
    <>
      {hints.map(({ rule, text, fix, page }) => (
        <div key={text} className="zl-hint" data-testid="hint" data-rule={rule}>
          <Lightbulb aria-hidden />
          <div>
            <p>
              <Sentence text={text} />{" "}
              <b>
                <Sentence text={fix} />
              </b>{" "}
              <a href={siteUrl(`docs/${encodeURIComponent(page)}/`)} target="_blank" rel="noreferrer">
                Read more
              </a>
            </p>
            {bench.fixes.map(
              (offered) => offered.hint === text && <FixOffer key={offered.label} fix={offered} bench={bench} />,
            )}
          </div>
        </div>
      ))}
    </>
  );
}
