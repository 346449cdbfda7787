import { useState } from "react";
import type { Input, Snippet } from "../../snippet/snippet";

/** Which file and which input are in the editors. */
export type OpenTabs = {
  activeFile: number;
  activeInput: number;
  input: Input;
  showFile(index: number): void;
  showInput(index: number): void;
};

export function useOpenTabs({ files, inputs, active = 0 }: Snippet, firstInput = active): OpenTabs {
  const [chosenFile, showFile] = useState(0);
  const [chosenInput, showInput] = useState(firstInput);
  // The chosen tab may have been removed since.
  const activeFile = Math.min(chosenFile, files.length - 1);
  const activeInput = Math.min(chosenInput, inputs.length - 1);
  return { activeFile, activeInput, input: inputs[activeInput] as Input, showFile, showInput };
}
