import { codeBlock } from "../text/words";
import { cursorInLines, cursorInLiteral, type InputCursor } from "./input-cursor";
import { InputSchema } from "./input-schema";
import { propsOfModel, rangeConverter } from "./language";
import { monaco } from "./monaco";

// Completion and hovers in the input editor.

type Model = monaco.editor.ITextModel;

const LANGUAGES = ["javascript", "yaml", "ini"];
/** Finding the cursor reads the whole text, which in a longer one would slow typing. */
const MAX_LENGTH = 100_000;

let last: { text: string; schema: InputSchema } | undefined;

function situation(
  model: Model,
  position: monaco.IPosition,
): (InputCursor & { schema: InputSchema; text: string; isLiteral: boolean }) | undefined {
  const exported = propsOfModel.get(model)?.jsonSchema;
  if (!exported || model.getValueLength() > MAX_LENGTH) return undefined;
  if (last?.text !== exported) last = { text: exported, schema: new InputSchema(exported) };
  const text = model.getValue();
  const isLiteral = /^\s*[{[]/.test(text) || model.getLanguageId() === "javascript";
  const cursor = (isLiteral ? cursorInLiteral : cursorInLines)(text, model.getOffsetAt(position));
  return cursor?.levels.length || /^\s*["']/.test(text)
    ? cursor && { ...cursor, text, isLiteral, schema: last.schema }
    : undefined;
}

monaco.languages.registerCompletionItemProvider(LANGUAGES, {
  triggerCharacters: ['"', "'"],
  provideCompletionItems(model, position) {
    const found = situation(model, position);
    if (!found) return undefined;
    const { schema, levels, text, isLiteral } = found;
    const range = rangeConverter(model, text)(found.range);
    const written = text.slice(found.range.start, found.range.end);
    const [quote = ""] = /^["']/.exec(written) ?? [];
    const { Field, EnumMember } = monaco.languages.CompletionItemKind;
    if (!found.isKey) {
      const suggestions = schema.values(levels).map((value) => {
        const insertText = typeof value === "string" && !isLiteral && !quote ? value : JSON.stringify(value);
        return { label: insertText, insertText, filterText: quote + String(value) + quote, kind: EnumMember, range };
      });
      return { suggestions };
    }
    const hasColon = /^\s*[:=]/.test(text.slice(found.range.end, found.range.end + 5));
    const colon = hasColon ? "" : model.getLanguageId() === "ini" ? "=" : ": ";
    const absent = schema.fields(levels).filter(({ name }) => !levels.at(-1)?.siblings.has(name));
    return {
      suggestions: absent.map(({ name, type, description, isRequired }, index) => ({
        ...{ label: name, kind: Field, range, documentation: description },
        detail: isRequired ? type : `${type}, optional`,
        insertText:
          (isLiteral && (quote || /^\W*"/.test(text) || !/^\w+$/.test(name)) ? JSON.stringify(name) : name) + colon,
        filterText: quote + name + quote,
        sortText: `${Number(!isRequired)}${String(index).padStart(4, "0")}`,
      })),
    };
  },
});

monaco.languages.registerHoverProvider(LANGUAGES, {
  provideHover(model, position) {
    const found = situation(model, position);
    if (!found) return undefined;
    const { schema, levels, text, range, isKey } = found;
    const name = isKey ? text.slice(range.start, range.end).replace(/^["']|["']$/g, "") : levels.at(-1)?.key;
    const field = schema.fields(levels).find((known) => known.name === name);
    if (!field) return undefined;
    // The description is the user's text, so none of it becomes markup.
    const description = field.description?.replace(/[^\p{L}\p{N}\s]/gu, (mark) => (mark <= "~" ? `\\${mark}` : mark));
    return {
      contents: [
        { value: codeBlock(`${name}${field.isRequired ? "" : "?"}: ${field.type}`, "typescript") },
        { value: description ?? "" },
      ],
    };
  },
});
