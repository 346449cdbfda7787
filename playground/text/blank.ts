/** Spaces in place of the text, so that every later offset and line number stays true. */
export function blank(text: string): string {
  return text.replace(/[^\r\n]/g, " ");
}

const OPENING_FENCE = /^\s*(`{3,}|~{3,})[^`\r\n]*(?=[\r\n])/;

/** Blanks a Markdown fence around the whole text. The closing fence may have been left behind. */
export function blankFence(text: string): string {
  const opening = OPENING_FENCE.exec(text);
  if (!opening) return text;
  const body = text.slice(opening[0].length);
  const lastLine = body.trimEnd().lastIndexOf("\n") + 1;
  const closed = /^\s*(`{3,}|~{3,})\s*$/.test(body.slice(lastLine));
  return blank(opening[0]) + (closed ? body.slice(0, lastLine) + blank(body.slice(lastLine)) : body);
}
