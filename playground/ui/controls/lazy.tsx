import { memo, type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";
import { Coloured } from "./coloured";

const CHARACTERS_AT_ONCE = 20_000;
const ITEMS_AT_ONCE = 100;

const BLOCK_OF_LINES = /(?:[^\n]*\n|[^\n]+$){1,40}/g;
const COLOURED_BLOCKS = 5;

/** An edit usually changes one block, and the browser then lays out only that one. */
const Block = memo(function Block({ text, coloured }: { text: string; coloured: boolean }): ReactElement {
  return <span className="zl-block">{coloured ? <Coloured text={text} /> : text}</span>;
});

/** Asks for more when it is clicked or scrolled into view. */
export function More({ label, onMore }: { label: string; onMore(): void }): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    const observer = new IntersectionObserver(([entry]) => entry?.isIntersecting && button.current?.click());
    if (button.current) observer.observe(button.current);
    return () => observer.disconnect();
  }, []);
  return (
    <button ref={button} type="button" className="zl-button zl-more" onClick={onMore}>
      {label}
    </button>
  );
}

/** Code of any length; a long text is laid out a piece at a time. */
export const CodeText = memo(function CodeText({
  text,
  testId,
  whole,
  unwrapped,
}: {
  text: string;
  testId?: string;
  whole?: boolean;
  /** Long lines scroll sideways. */
  unwrapped?: boolean;
}): ReactElement {
  const [pieces, setPieces] = useState(1);
  const length = whole ? text.length : pieces * CHARACTERS_AT_ONCE;
  return (
    <>
      <pre className="zl-code" data-testid={testId} data-unwrapped={unwrapped}>
        {(text.slice(0, length).match(BLOCK_OF_LINES) ?? []).map((lines, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a block is known by its position
          <Block key={index} text={lines} coloured={index < COLOURED_BLOCKS} />
        ))}
      </pre>
      {text.length > length && (
        <More
          key={pieces}
          label={`Show more (${(text.length - length).toLocaleString("en")} characters left)`}
          onMore={() => setPieces(pieces + 1)}
        />
      )}
    </>
  );
});

export function LazyList<Item>({
  items,
  className,
  children,
}: {
  items: Item[];
  className: string;
  children(item: Item, index: number): ReactNode;
}): ReactElement {
  const [count, setCount] = useState(ITEMS_AT_ONCE);
  return (
    <>
      <ul className={className}>{items.slice(0, count).map(children)}</ul>
      {items.length > count && (
        <More
          key={count}
          label={`Show more (${items.length - count} left)`}
          onMore={() => setCount(count + ITEMS_AT_ONCE)}
        />
      )}
    </>
  );
}
