import type { InputFormat } from "../formats";
import type { Reading } from "../reading";

/** The payload inside something else, such as a command or a code fence. */
export type Unwrapped = {
  text: string;
  toOuter(offset: number): number;
  notice: string;
  /** Set where the envelope says what it holds. */
  format?: InputFormat;
  /** Set where the envelope is all there is to read, as with a form's fields. */
  readings?: Reading[];
};

export function sliceOf(text: string, start: number, end: number, notice: string): Unwrapped {
  return { text: text.slice(start, end), toOuter: (offset) => start + offset, notice };
}

/** A request or a response. `what` names it for a notice. */
export type Message = {
  what: string;
  body?: string;
  contentType?: string;
  address?: string;
  fields?: [string, string][];
};
