import { Check, Copy } from "lucide-react";
import { type ReactElement, useState } from "react";
import { copyText } from "../../playground/ui/controls/copy-button";
import { siteUrl } from "../../playground/ui/site-url";

export function CopyMarkdown({ slug }: { slug: string }): ReactElement {
  const [outcome, setOutcome] = useState<{ slug: string; text: string }>();
  const said = outcome?.slug === slug ? outcome.text : undefined;
  const copy = async (): Promise<void> => {
    const response = await fetch(siteUrl(`markdown/${slug || "index"}.md`));
    if (!response.ok) throw new Error(response.statusText);
    await copyText(await response.text());
  };
  return (
    <p className="flex items-center gap-3 border-b pb-4 text-fd-muted-foreground text-sm">
      <button
        type="button"
        className="zl-button"
        onClick={() =>
          copy()
            .then(
              () => "Copied.",
              () => "The page could not be copied.",
            )
            .then((text) => setOutcome({ slug, text }))
        }
      >
        {said === "Copied." ? <Check aria-hidden /> : <Copy aria-hidden />} Copy as Markdown
      </button>
      <span aria-live="polite">{said}</span>
    </p>
  );
}
