import { parse as parseShell } from "shell-quote";
import { InputError } from "../reading";
import type { Message } from "./envelope";

// Reads the cURL commands in a piece of a terminal or a shell script. Nothing is run.

/** One command between `|`, `&&` and the like, with the text that it gets on standard input. */
type Command = { words: string[]; input?: string };

/** cURL's one-letter options that take a value, which may be joined to them. */
const JOINED_OPTIONS = /^-[^-AbcCdDeEFHKmoPQrtTuUwxXyYz]*([AbcCdDeEFHKmoPQrtTuUwxXyYz])([\s\S]*)$/;
const HEREDOC = /<<-?[ \t]*(["']?)(\w+)\1(.*)\r?\n([\s\S]*?)\r?\n[ \t]*\2[ \t]*(?=\r?\n|$)/g;
const CAT_OF_HEREDOC = /"?\$\(\s*cat\s*<<-?[ \t]*(["']?)(\w+)\1[ \t]*\r?\n([\s\S]*?)\r?\n[ \t]*\2\s*\)"?/g;

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** Rewrites what the shell parser does not know: bash's `$'…'`, and the carets of Windows. */
function plainShell(text: string): string {
  if (/^[^'"]*\^"/.test(text))
    return text
      .replace(/\^\r?\n\r?\n/g, "\n")
      .replace(/\^\r?\n/g, " ")
      .replace(/\^([\s\S])/g, "$1");
  const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t" };
  const decode = (body: string): string =>
    body.replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|([0-7]{3})|([\s\S]))/gi, (_, unicode, hex, octal, letter) =>
      letter
        ? (ESCAPES[letter] ?? letter)
        : String.fromCharCode(Number.parseInt(unicode ?? hex ?? octal, octal ? 8 : 16)),
    );
  return text.replace(/\$'((?:[^'\\]|\\[\s\S])*)'|'[^']*'|"(?:[^"\\]|\\[\s\S])*"|\\\r?\n/g, (found, body?: string) =>
    body !== undefined ? quoted(decode(body)) : found.startsWith("\\") ? " " : found,
  );
}

/** Makes each heredoc a string, drops comments, and ends a command where a line starts another. */
function oneLine(text: string): string {
  const inlined = text
    .replace(CAT_OF_HEREDOC, (_, _quote, _name, body: string) => quoted(body))
    .replace(HEREDOC, (_, _quote, _name, rest: string, body: string) => `<<< ${quoted(body)} ${rest};`);
  return plainShell(inlined).replace(
    /'[^']*'|"(?:[^"\\]|\\[\s\S])*"|\\.|(?<=\S +)[#%](?= +curl\b)|(?<=^|\s)#.*|\n(?=.*\bcurl\b)/g,
    (found) => (/^["'\\]/.test(found) ? found : " ; "),
  );
}

function commandsIn(text: string): Command[] {
  const commands: Command[] = [{ words: [] }];
  // A shell variable is not known here, so it stays as written.
  const tokens = parseShell(oneLine(text), (name) => `$${name}`);
  for (const [index, token] of tokens.entries()) {
    const [current, before] = [commands.at(-1) as Command, tokens[index - 1]];
    const word = typeof token === "string" ? token : "pattern" in token ? token.pattern : undefined;
    if (word !== undefined) {
      if (typeof before === "object" && "op" in before && before.op === "<<<") current.input = word;
      else current.words.push(word);
    } else if (typeof token === "object" && "op" in token && /^(\|\|?|&&|;)$/.test(token.op)) {
      const printed = current.words.some((name) => /^(echo|printf)$/.test(name)) ? current.words.at(-1) : undefined;
      const passedOn = current.words.includes("cat") ? current.input : printed;
      commands.push({ words: [], input: token.op === "|" ? passedOn : undefined });
    }
  }
  return commands;
}

/** Each option with its value. An option that takes none has the next word, which is never looked at. */
function optionsOf(words: string[]): [name: string, value: string][] {
  const options: [string, string][] = [];
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as string;
    const [, letter, joined] = JOINED_OPTIONS.exec(word) ?? [];
    const [, long, assigned] = /^(--[\w.-]+)(?:=([\s\S]*))?$/.exec(word) ?? [];
    if (letter) options.push([`-${letter}`, joined || (words[++index] ?? "")]);
    else if (long)
      options.push([long, assigned ?? words[/^--(data|json|form)/.test(long) ? ++index : index + 1] ?? ""]);
  }
  return options;
}

function messageOf(text: string, { words, input }: Command): Message {
  const options = optionsOf(words);
  const valuesOf = (option: RegExp): string[] => options.flatMap(([name, value]) => (option.test(name) ? value : []));
  const data = options.flatMap(([name, value]) => {
    if (!/^(-d|--data(-raw|-binary|-ascii|-urlencode)?|--json)$/.test(name)) return [];
    if (/^@(-|\/dev\/stdin)$/.test(value) && input !== undefined) return input;
    if (value.startsWith("@") && name !== "--data-raw")
      throw new InputError(
        `The command sends the file ${value.slice(1)}. Paste that file instead.`,
        text.indexOf(value),
      );
    if (/^\$\w+$/.test(value))
      throw new InputError(`The command sends the variable ${value}. Paste its value instead.`, text.indexOf(value));
    return name === "--data-urlencode" ? value.replace(/(?<==)[\s\S]*/, encodeURIComponent) : value;
  });
  const fields = valuesOf(/^(-F|--form(-string)?)$/).map((field): [string, string] => {
    const [, name = field, value = ""] = /^([^=]*)=([\s\S]*)$/.exec(field) ?? [];
    if (value.startsWith("@"))
      throw new InputError(`The field ${name} is a file, which cannot be read from here.`, text.indexOf(name));
    return [name, value.replace(/^"(.*)"$/, "$1")];
  });
  const body = data.join("&");
  const stated = valuesOf(/^(-H|--header)$/).find((header) => /^content-type:/i.test(header));
  return {
    what: "the cURL command",
    body,
    contentType: stated ?? (/^\s*[{[]/.test(body) ? "json" : "x-www-form-urlencoded"),
    address: words.find((word) => /^[^\s=]*\?\S/.test(word)),
    fields: fields.length > 0 ? fields : undefined,
  };
}

export function curlMessages(text: string): Message[] {
  return commandsIn(text).flatMap(({ words, input }) => {
    const start = words.findIndex((word) => /^curl(\.exe)?$/.test(word));
    return start < 0 ? [] : messageOf(text, { words: words.slice(start + 1), input });
  });
}
