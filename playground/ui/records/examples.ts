import type { Case } from "../../engine";
import { inputLabel } from "../../snippet/snippet";
import type { OpenFile } from "../state/use-large-file";

// A record that is opened as an input is named after its line. That name is also the way back to the other records.

export function exampleName(source: string, line: number): string {
  return `${source}, line ${line}`;
}

/** The case whose records the input on show was taken from, if they are still open. */
export function recordsBehind(subject: Case, file: OpenFile | undefined): Case | undefined {
  const [, source] = /^(.+), line \d+$/.exec(subject.input.name ?? "") ?? [];
  if (source === undefined) return undefined;
  if (file?.input.name === source) return { ...subject, input: file.input };
  const input = subject.snippet.inputs.find((one, index) => inputLabel(one, index) === source);
  return input && { ...subject, input };
}
