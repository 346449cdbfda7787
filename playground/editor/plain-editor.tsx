import { type ReactElement, type Ref, useEffect, useImperativeHandle, useRef } from "react";
import { countLineBreaks, positionAt } from "../text/position";
import type { EditorProps } from "./editor";

/** A text box lays out all of its text at once, which takes seconds for megabytes. */
const MAX_LENGTH = 300_000;

/** Shows the code at once while Monaco loads, and stays on touch screens, where Monaco works poorly. */
export function PlainEditor({
  label,
  text,
  onChange,
  placeholder,
  reveal,
  ref,
}: EditorProps & { ref: Ref<HTMLTextAreaElement | null> }): ReactElement {
  const box = useRef<HTMLTextAreaElement>(null);
  useImperativeHandle(ref, () => box.current as HTMLTextAreaElement);
  useEffect(() => {
    const area = box.current;
    if (!reveal || !area) return;
    if (reveal.focus) area.focus();
    area.setSelectionRange(reveal.range.start, reveal.range.end);
    // A text box does not scroll to its selection, nor say where that is, so the place is estimated.
    const share = (positionAt(area.value, reveal.range.start).line - 0.5) / (countLineBreaks(area.value) + 1);
    area.scrollTop = share * area.scrollHeight - area.clientHeight / 2;
  }, [reveal]);
  const isTooLong = text.length > MAX_LENGTH;
  return (
    <textarea
      ref={box}
      className="zl-plain-editor"
      aria-label={label}
      value={isTooLong ? `${text.slice(0, 5000)}\n… (the rest appears in the full editor)` : text}
      readOnly={isTooLong}
      placeholder={placeholder}
      onChange={(event) => onChange(event.target.value)}
      wrap="off"
      spellCheck={false}
      autoCapitalize="off"
      autoCorrect="off"
    />
  );
}

export function suitsPlainEditor(text: string): boolean {
  return text.length <= MAX_LENGTH && matchMedia("(pointer: coarse) and (max-width: 767px)").matches;
}
