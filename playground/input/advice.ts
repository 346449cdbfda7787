import { isJsonText } from "./json";
import { InputError } from "./reading";

const BARE_TEXT = /^(?!(const|let|var|export|import|new|return)\s)[^\s"'`{[(,][^\r\n"'`{}[\](),]*$/;

function logPrefixOf(text: string): string | undefined {
  const prefix = /^(?:[^{}[\]"']|\[[^{}[\]"']*\])+(?=\{|\[\s*[{"])/.exec(text)?.[0];
  return prefix?.trim() && isJsonText(text.slice(prefix.length)) ? prefix : undefined;
}

/** Names the cause when the text was never meant as JavaScript, where the parser's own words would mislead. */
export function withAdvice(error: InputError, text: string): InputError {
  const start = text.search(/\S/);
  if (logPrefixOf(text))
    return new InputError("There is other text before the JSON, such as a log's prefix. Remove it.", start);
  if (/^\s*[{[\s]+\\"/.test(text))
    return new InputError('This JSON is escaped, as inside a string. Write JSON.parse("…") around it.', error.offset);
  if (BARE_TEXT.test(text.trim()) && !error.message.includes("in quotes"))
    return new InputError("This is not a value as it stands. If it is text, put it in quotes.", error.offset);
  return error;
}
