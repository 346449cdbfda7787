import { differenceOf } from "../text/difference";
import { countLineBreaks } from "../text/position";
import type { Input, Snippet, SourceFile } from "./snippet";

/** An inline schema is chosen by its line, so the choice must move when lines are added above it. */
function followSchema(schema: string | undefined, prefix: string, before: string, after: string): string | undefined {
  const [, line, rest = ""] = (schema?.startsWith(prefix) && /^@(\d+)(.*)$/.exec(schema.slice(prefix.length))) || [];
  if (line === undefined) return schema;
  const same = differenceOf(before, after).start;
  const editedLine = countLineBreaks(before.slice(0, same)) + 1;
  const atLineStart = /(^|\n)[ \t]*$/.test(before.slice(Math.max(0, same - 200), same));
  if (editedLine > Number(line) || (editedLine === Number(line) && !atLineStart)) return schema;
  return `${prefix}@${Math.max(1, Number(line) + countLineBreaks(after) - countLineBreaks(before))}${rest}`;
}

/** Whether an edit is a keystroke, a deletion or an accepted completion, as opposed to a paste. */
export function isTyping(before: string, after: string): boolean {
  const inserted = differenceOf(before, after).text;
  return inserted.length < 200 && /^\s*[\p{L}\p{N}_$]*\S{0,2}\s*$/u.test(inserted);
}

/** Whether two states of a snippet differ only by typing, or in settings other than the schema. */
export function differByTyping(before: Snippet, after: Snippet): boolean {
  const typed = (old: { text: string }[], now: { text: string }[]): boolean =>
    now.length < old.length ||
    now.every(({ text }, index) => text === old[index]?.text || isTyping(old[index]?.text ?? "", text));
  return typed(before.files, after.files) && typed(before.inputs, after.inputs);
}

export function withFileText(snippet: Snippet, index: number, text: string): Snippet {
  const file = snippet.files[index];
  if (!file) return snippet;
  return {
    ...snippet,
    files: snippet.files.with(index, { ...file, text }),
    schema: followSchema(snippet.schema, index === 0 ? "" : `${file.name}:`, file.text, text),
  };
}

export function withInput(snippet: Snippet, index: number, change: Partial<Input>): Snippet {
  return { ...snippet, inputs: snippet.inputs.map((input, at) => (at === index ? { ...input, ...change } : input)) };
}

/** Appends a file, under a numbered name if its own is taken. */
export function withNewFile(snippet: Snippet, file: SourceFile): Snippet {
  let { name } = file;
  for (let suffix = 2; snippet.files.some((known) => known.name === name); suffix++)
    name = file.name.replace(/(\.\w+)?$/, `-${suffix}$1`);
  return { ...snippet, files: [...snippet.files, { ...file, name }] };
}

export function withNewInput(snippet: Snippet, input: Input): Snippet {
  return {
    ...snippet,
    inputs: [...snippet.inputs.filter(({ text, name }) => text.trim() !== "" || name || input.text === ""), input],
  };
}
