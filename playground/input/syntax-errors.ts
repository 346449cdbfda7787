import { shorten } from "../text/words";
import { InputError } from "./reading";

// A parser reports the token at which it gave up. This looks for the slip that a person made.

const TOKEN =
  /\/\/[^\r\n]*|\/\*[\s\S]*?\*\/|"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'|=>|\d{4}-\d\d-\d\d[T ][\d:.]+(?:Z|[+-][\d:]+)?|[a-z]+:\/\/[^\s,\]}]+|[^\s{}[\](),:"'=]+|\S/g;
const CLOSERS: Record<string, string> = { "{": "}", "[": "]", "(": ")" };
const LITERAL = /^(["']|[-+]?(\d[\d_]*\.?\d*|\.\d+)(e[-+]?\d+)?n?$|0[xob][\da-f]+$|[A-Za-z_$][\w$.]*$|-Infinity$)/i;

const OTHER_LANGUAGES: [RegExp, string, string][] = [
  [/^\s*<[?!]?[A-Za-z][^>]*>/, "XML or HTML", "Convert it to JSON."],
  [
    /^\s*(array\s*\(|Array\s*\(\s*\[|array\(\d+\)\s*\{|stdClass Object|\[\s*["']\w+["']\s*=>)/,
    "PHP",
    "Print it with json_encode.",
  ],
  [/^\s*%\w*\{/, "Elixir", "Print it with Jason.encode!."],
  [/^\s*\[?\{\s*(:\w+|"[^"]*")\s*=>|^\s*#<[A-Z]/, "Ruby", "Print it with to_json."],
  [/^\s*(map\[\w|&?\w+\.\w+\{\w+:|&\{)/, "Go", "Print it with json.Marshal."],
  [/^\s*\[?([\w.]+ ?)?\{ ?\w+ ?= ?[^>=]/, "Java, C# or Lua", "Print it as JSON."],
];

/** Names the language when the text is in one that is not read here. */
export function otherLanguage(text: string): InputError | undefined {
  const [, name, candidate] = OTHER_LANGUAGES.find(([pattern]) => pattern.test(text.slice(0, 500))) ?? [];
  return name
    ? new InputError(`This looks like ${name}, which is not read here. ${candidate}`, text.search(/\S/))
    : undefined;
}

type Open = { bracket: string; expects: "key" | "colon" | "value" | "comma" };

/** The first slip in a literal. Undefined if there is none, or if the text is code rather than data. */
export function diagnose(text: string): InputError | undefined {
  const open: Open[] = [];
  let previous = "";
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (/^\/[/*]/.test(token)) continue;
    const top = open.at(-1);
    const slip = (message: string): InputError => new InputError(message, index);
    const isLast = index + token.length >= text.trimEnd().length;
    if (/^(=>|\(|=|`.*|new|function|\.\.\..*)$/.test(token) || (!top && previous !== "" && !/^[}\]]$/.test(token)))
      return undefined;
    if (token === '"' || token === "'")
      return /[\r\n]/.test(text.slice(index).trimEnd()) || /[}\]]\s*$/.test(text)
        ? slip("This string is not closed before the end of its line.")
        : undefined;
    if (/^[}\])]$/.test(token)) {
      if (!top) return slip(`This ${token} closes nothing.`);
      if (token !== CLOSERS[top.bracket])
        return slip(
          `This ${token} does not match the ${top.bracket} that is still open. A ${CLOSERS[top.bracket]} must come first.`,
        );
      if (previous === ":") return slip("A value is missing after the colon.");
      if (top.expects === "colon" && /^["']/.test(previous))
        return slip(`A colon and a value are missing after ${shorten(previous, 40)}.`);
      open.pop();
    } else if (token === "," && top) {
      if (previous === ",") return slip("There is a doubled comma here.");
      if (previous === ":") return slip("A value is missing after the colon.");
      if (previous === top.bracket) return slip("There is a comma here with no value before it.");
      if (top.expects === "colon" && /^["']/.test(previous))
        return slip(`A colon is missing after ${shorten(previous, 40)}, where this comma stands.`);
      top.expects = top.bracket === "{" ? "key" : "value";
    } else if (token === ":" && top) {
      if (top.expects !== "colon")
        return slip(
          top.bracket === "["
            ? "A list cannot hold keys. Use { and } for an object."
            : "There is a colon too many here. If this is text, put it in quotes.",
        );
      top.expects = "value";
    } else {
      if (top?.expects === "colon") return slip(`A colon is missing after ${shorten(previous, 40)}.`);
      if (top?.expects === "comma") {
        if (token === ";") return slip("Values are separated by a comma, not a semicolon.");
        if (/^[-+*/%?|&]+$|^(as|satisfies)$|^\./.test(token)) return undefined;
        return slip(
          /^[A-Za-z]\w*$/.test(previous) && /^\w/.test(token) && !/^(true|false|null)$/.test(previous)
            ? "This looks like text. Put it in quotes."
            : "A comma is missing before this.",
        );
      }
      if (top && !isLast && !CLOSERS[token] && !LITERAL.test(token) && !/^[\d.e+\-*/]+$/.test(token))
        return slip(
          token.startsWith("#")
            ? "A comment starts with // here, not with #."
            : `${shorten(token, 40)} is not a value as it stands. Put it in quotes.`,
        );
      if (top) top.expects = top.expects === "key" ? "colon" : "comma";
      if (Object.hasOwn(CLOSERS, token)) open.push({ bracket: token, expects: token === "{" ? "key" : "value" });
    }
    previous = token;
  }
  return undefined;
}
