import { askEngine } from "../../browser/engine-client";
import { formatOfFile } from "../../engine";
import { withNewFile, withNewInput } from "../../snippet/edit";
import { isCodeFile } from "../../snippet/file-kinds";
import { LIMITS, megabytes, tooLarge } from "../../snippet/limits";
import type { Snippet } from "../../snippet/snippet";
import { deserialise, isSnippetFile } from "../../snippet/snippet-file";
import { FIRST_SNIPPET } from "../../snippet/starters";
import { decodeText } from "../../text/decode";
import { messageOf } from "../../text/words";
import type { OpenFile } from "./use-large-file";
import type { PlaygroundState } from "./use-playground-state";

function addCode(snippet: Snippet, name: string, text: string): Snippet {
  if (snippet.files.length >= LIMITS.files) throw new Error(`the limit is ${LIMITS.files} files`);
  const [entry, ...others] = snippet.files;
  // A placeholder gives way, so that the first real file becomes the entry.
  const isPlaceholder =
    others.length === 0 && (entry?.text.trim() === "" || entry?.text === FIRST_SNIPPET.files[0]?.text);
  return withNewFile(isPlaceholder ? { ...snippet, files: [], schema: undefined } : snippet, { name, text });
}

function addInput(snippet: Snippet, name: string, text: string): Snippet {
  if (snippet.inputs.length >= LIMITS.inputs) throw new Error(`the limit is ${LIMITS.inputs} inputs`);
  return withNewInput(snippet, { name, text, format: formatOfFile(name) });
}

function largeFileOf(file: File, head: string, { inputs }: Snippet): OpenFile {
  const { name, size } = file;
  if (inputs.length >= LIMITS.inputs) throw new Error(`the limit is ${LIMITS.inputs} inputs`);
  const refusal =
    size > LIMITS.inputBytes
      ? tooLarge(name, size, LIMITS.inputBytes)
      : `${name} is damaged, or unzips to more than the limit of ${megabytes(LIMITS.inputBytes)}.`;
  const large = { id: 0, content: file, refusal };
  return { input: { name, text: head, format: formatOfFile(name), large }, bytes: size };
}

/** Adds dropped or chosen files: code as files, anything else as inputs. A snippet file opens as a whole. */
export async function openFiles(
  files: File[],
  state: PlaygroundState,
  openSnippet: (snippet: Snippet) => void,
): Promise<void> {
  const notes: string[] = [];
  let hasLargeFile = false;
  for (const file of files) {
    try {
      const isCode = isCodeFile(file.name);
      const isInput = !isCode && !file.name.includes(".zodlab");
      const limit = isCode ? LIMITS.fileBytes : LIMITS.linkBytes * 2;
      if (!isInput && file.size > limit)
        throw new Error(`it is ${megabytes(file.size)}, and the limit is ${megabytes(limit)}`);
      const { text, encoding, isWhole } =
        isInput && (file.size > LIMITS.inputBytes || /\.gz$/i.test(file.name))
          ? await askEngine((engine) => engine.openFile(file))
          : { ...decodeText(new Uint8Array(await file.arrayBuffer())), isWhole: true };
      if (!isWhole) {
        if (hasLargeFile) throw new Error(`only one file of more than ${megabytes(LIMITS.inputBytes)} can be open`);
        state.setLargeFile(largeFileOf(file, text, state.snippet));
        hasLargeFile = true;
        continue;
      }
      if (encoding === "Windows-1252") notes.push(`${file.name} is not UTF-8, so it was read as Windows-1252.`);
      if (isSnippetFile(text)) return openSnippet(deserialise(text));
      state.edit((snippet) => {
        const next = (isCode ? addCode : addInput)(snippet, file.name, text);
        if (isCode) state.showFile(next.files.length - 1);
        else state.showInput(next.inputs.length - 1);
        return next;
      });
    } catch (error) {
      notes.push(`${file.name} was not opened: ${messageOf(error)}.`);
    }
  }
  if (notes.length > 0) state.say({ text: notes.join(" ") });
}
