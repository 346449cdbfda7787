import { InputError, NeedsQuotes, ParserError } from "./reading";
import { diagnose, otherLanguage } from "./syntax-errors";

const BARE_TEXT = /^(?!(const|let|var|export|import|new|return)\s)[^\s"'`{[(,][^\r\n"'`{}[\](),]*$/;

/** Names the cause where the JavaScript parser's own words would mislead. */
export function withLikelyCause(error: InputError, text: string): InputError {
  if (error.isFinal || error instanceof NeedsQuotes) return error;
  if (/^[{[\s]+\\"/.test(text))
    return new InputError('This JSON is escaped, as inside a string. Write JSON.parse("…") around it.', error.offset);
  const found = otherLanguage(text) ?? (error instanceof ParserError ? diagnose(text) : undefined);
  if (found || !BARE_TEXT.test(text.trim())) return found ?? error;
  return new InputError("This is not a value as it stands. If it is text, put it in quotes.", error.offset);
}
