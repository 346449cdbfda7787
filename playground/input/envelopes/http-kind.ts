export type HttpKind = "curl" | "fetch" | "form" | "message";

/** `curl` at the start of a line, behind a prompt or variables, or behind a command that feeds it. */
export const CURL =
  /^[ \t]*(?:[^\n"'{}]{0,80}?[$%#>❯➜✗] +|➜ .*? )?(?:\w+=\S* +)*(?:(?:echo|printf|cat|cd|jq)\b[^\n]*?(?:\||&&) *)?curl(?:\.exe)?\s+\S/;

const MESSAGE =
  /^(HTTP\/[\d.]+ \d{3}|(GET|POST|PUT|PATCH|DELETE) \S+[ \t]*( HTTP\/[\d.]+|\r?\n[\w-]+:|(?<=(\/\/|\}\})\S*)\s*(\n|$)))/;
/** Comments, and the variables of a shell or of an .http file. */
const PREAMBLE = /^(?:(?:#|\/\/|@[\w.-]+ *=|(?:export +)?\w+=(?:"[^"\n]*"|\S*)[ \t]*(?=[\r\n])|set +-).*\s*)*/;

/** What kind of request a text holds, if any. This is apart from the readers, which are downloaded only when needed. */
export function httpKind(text: string): HttpKind | undefined {
  const head = text.trimStart().slice(0, 4000);
  const body = head.replace(PREAMBLE, "");
  if (CURL.test(body) || /^(echo|printf) +'[^']*'[\s\\]*\|\s*curl\s/.test(body)) return "curl";
  if (/^(await )?fetch\(/.test(head)) return "fetch";
  if (/^--\S+[ \t]*\r?\ncontent-disposition:/i.test(head)) return "form";
  return MESSAGE.test(body) ? "message" : undefined;
}
