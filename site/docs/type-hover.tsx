import { type ReactElement, useEffect, useState } from "react";

/** Shows the type that the build attached to a name in a code block, on hover or on a tap. */
export function TypeHover(): ReactElement | null {
  const [shown, setShown] = useState<{ text: string; top: number; left: number }>();
  useEffect(() => {
    const listening = new AbortController();
    const follow = ({ target }: Event): void => {
      const name = target instanceof Element ? target.closest<HTMLElement>("pre [data-type]") : null;
      const { bottom = 0, left = 0 } = name?.getBoundingClientRect() ?? {};
      setShown(name ? { text: name.dataset.type ?? "", top: bottom + 4, left } : undefined);
    };
    for (const event of ["pointerover", "scroll", "keydown"])
      addEventListener(event, follow, { signal: listening.signal, passive: true });
    return () => listening.abort();
  }, []);
  if (!shown) return null;
  return (
    <pre
      role="tooltip"
      className="type-hover"
      style={{ top: shown.top, left: `max(8px, min(${shown.left}px, 100vw - 36rem))` }}
    >
      {shown.text}
    </pre>
  );
}
