import { useMemo, useState } from "react";
import { withInput } from "../../snippet/edit";
import type { LargeFile } from "../../snippet/large-file";
import type { Input, Snippet } from "../../snippet/snippet";
import type { Editing } from "./use-editing";
import type { OpenTabs } from "./use-open-tabs";

/** A dropped file that is too large for the editor. `input` has its name, its settings and its first lines. */
export type OpenFile = { input: Input & { large: LargeFile }; bytes: number };

/** The file has a tab among the inputs, but is no part of the snippet, and so of no draft and no link. */
export type LargeFileTab = Pick<OpenTabs, "showInput"> & {
  largeFile?: OpenFile;
  isFileShown: boolean;
  showLargeFile(): void;
  /** Opens a file in place of the last, or with undefined closes it. Each call has it checked afresh. */
  setLargeFile(file: OpenFile | undefined): void;
  /** Changes the settings of the input or the file on show. */
  changeInput(fields: Partial<Input>): void;
};

let lastId = 0;

/** Also gives what is to be run, which while the file is on show has it as one more input. */
export function useLargeFile(
  snippet: Snippet,
  { activeInput, showInput }: OpenTabs,
  { edit }: Editing,
): [LargeFileTab, Snippet, { active: number }] {
  const [largeFile, setFile] = useState<OpenFile>();
  const [isChosen, setChosen] = useState(false);
  const shown = isChosen ? largeFile : undefined;
  const running = useMemo(
    () => (shown ? { ...snippet, inputs: [...snippet.inputs, shown.input] } : snippet),
    [snippet, shown],
  );
  const setLargeFile: LargeFileTab["setLargeFile"] = (file) => {
    setFile(file && { ...file, input: { ...file.input, large: { ...file.input.large, id: ++lastId } } });
    setChosen(true);
  };
  const tab: LargeFileTab = {
    ...{ largeFile, setLargeFile, isFileShown: shown !== undefined },
    showLargeFile: () => setChosen(true),
    showInput(index) {
      setChosen(false);
      showInput(index);
    },
    changeInput(fields) {
      if (shown) setLargeFile({ ...shown, input: { ...shown.input, ...fields } });
      else edit((latest) => withInput(latest, activeInput, fields));
    },
  };
  return [tab, running, { active: shown ? snippet.inputs.length : activeInput }];
}
