import { Check, Copy } from "lucide-react";
import { memo, type ReactElement, useEffect, useState } from "react";

/** The clipboard API exists only on secure pages and may be refused in a frame; the old command covers both. */
export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const copied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    if (!copied) throw new Error("The browser refused to copy. Select the text and copy it by hand.");
  }
}

export const CopyButton = memo(function CopyButton({
  label,
  text,
}: {
  label: string;
  text: string | undefined;
}): ReactElement {
  const [outcome, setOutcome] = useState("");
  useEffect(() => {
    const timer = outcome ? setTimeout(() => setOutcome(""), 1500) : undefined;
    return () => clearTimeout(timer);
  }, [outcome]);
  const copy = (): Promise<void> =>
    copyText(text ?? "").then(
      () => setOutcome("Copied"),
      () => setOutcome("Not copied"),
    );
  return (
    <button type="button" className="zl-icon" aria-label={label} title={label} disabled={!text} onClick={copy}>
      {outcome === "Copied" ? <Check /> : <Copy />}
      <span aria-live="polite" className={outcome === "Copied" ? "zl-unseen" : undefined}>
        {outcome}
      </span>
    </button>
  );
});
