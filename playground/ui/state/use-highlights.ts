import { useState } from "react";
import { askEngine } from "../../browser/engine-client";
import type { EditorProps } from "../../editor/editor";
import type { Case } from "../../engine/tools";
import type { Issue, Place } from "../../report/verdict/replies";
import type { Input, SourceFile } from "../../snippet/snippet";
import type { Range } from "../../text/position";
import type { OpenTabs } from "./use-open-tabs";

/** The places that a click has highlighted in the editors. Each lasts until the text that it points into changes. */
export type Highlights = {
  /** The index of the issue that was clicked, or -1. */
  selectedIssue: number;
  revealInFile?: EditorProps["reveal"];
  revealInInput?: EditorProps["reveal"];
  showPlace(place: Place, focus?: boolean): void;
  showInInput(range: Range): void;
  /** With `index`, one of Zod's own issues, whose rule is highlighted too. */
  showIssue(issue: Issue, index?: number): void;
};

export function useHighlights(subject: Case, { activeFile, input, showFile }: OpenTabs): Highlights {
  const { files } = subject.snippet;
  const [inFile, setInFile] = useState<Place & { focus: boolean; files: SourceFile[] }>();
  const [inInput, setInInput] = useState<{ range: Range; focus: boolean; input: Input; issue?: number }>();
  const showPlace: Highlights["showPlace"] = (place, focus = false) => {
    const index = files.findIndex(({ name }) => name === place.file);
    showFile(Math.max(0, index));
    setInFile({ ...place, focus, files });
  };
  const revealInInput = inInput?.input === input ? inInput : undefined;
  return {
    selectedIssue: revealInInput?.issue ?? -1,
    revealInFile: inFile?.files === files && inFile.file === files[activeFile]?.name ? inFile : undefined,
    revealInInput,
    showPlace,
    showInInput: (range) => setInInput({ range, focus: true, input }),
    showIssue({ ranges }, index) {
      setInInput({ range: ranges?.[0] ?? { start: 0, end: 0 }, focus: true, input, issue: index });
      if (index === undefined) return;
      // The rule's highlight is an extra, so failing to find it needs no message.
      askEngine((engine) => engine.findRule(subject, index)).then(
        (place) => place && showPlace(place),
        () => undefined,
      );
    },
  };
}
