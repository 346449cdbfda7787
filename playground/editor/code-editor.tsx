import { type ComponentType, type ReactElement, useEffect, useRef, useState, useSyncExternalStore } from "react";
import { downloadStore, lazyModule } from "../browser/downloads";
import type { EditorProps } from "./editor";
import type { MonacoEditorProps } from "./monaco-editor";
import { PlainEditor, suitsPlainEditor } from "./plain-editor";

const loadMonaco = lazyModule("the editor", () => import("./monaco-editor"));

/** A plain text box that becomes Monaco once `upgrade` is set, keeping the text, focus and selection. */
export function CodeEditor({ upgrade, ...props }: EditorProps & { upgrade: boolean }): ReactElement {
  const [Monaco, setMonaco] = useState<ComponentType<MonacoEditorProps>>();
  const [mounted, setMounted] = useState(false);
  const plain = useRef<HTMLTextAreaElement>(null);
  const attempt = useSyncExternalStore(downloadStore.subscribe, downloadStore.attempt);
  const wanted = upgrade && !Monaco && !suitsPlainEditor(props.text);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a retry must load again
  useEffect(() => {
    // A failure is shown by the download store, and the text box keeps working.
    if (wanted)
      loadMonaco().then(
        (module) => setMonaco(() => module.MonacoEditor),
        () => undefined,
      );
  }, [wanted, attempt]);
  const takeOver = (): { start: number; end: number } | undefined => {
    const box = plain.current;
    setMounted(true);
    return box && document.activeElement === box ? { start: box.selectionStart, end: box.selectionEnd } : undefined;
  };
  return (
    <div className="zl-editor">
      {Monaco && <Monaco {...props} takeOver={takeOver} />}
      {!mounted && <PlainEditor {...props} ref={plain} />}
    </div>
  );
}
