import { InputError } from "../reading";

// The .http files of VS Code's REST Client and of JetBrains: requests between `###` lines, with `@name = value` variables.

const VARIABLE = /^@([\w.-]+) *= *(.*?)[ \t]*\r?$/gm;
const ASIDE = /^[ \t]*(#|\/\/|@[\w.-]+ *=).*(\r?\n|$)/gm;
/** A script or a file name for the response, which follows the body. */
const RESPONSE_HANDLER = /^(> \{%|>>?!? |<> )[\s\S]*/m;

/** Each request as a raw HTTP message. A text that is one already stays as it is. */
export function requestsInFile(text: string): string[] {
  if (/^\s*HTTP\//.test(text)) return [text];
  const variables = new Map(Array.from(text.matchAll(VARIABLE), ([, name = "", value = ""]) => [name, value]));
  const filled = (part: string): string =>
    part.replace(/\{\{ *([\w.-]+) *\}\}/g, (whole, name) => variables.get(name) ?? whole);
  return text.split(/^###.*/m).flatMap((section) => {
    const start = section.search(/^[ \t]*[A-Z]+ \S/m);
    if (start < 0) return [];
    const [, head = "", rest = ""] = /^([\s\S]*?)(\r?\n[ \t]*\r?\n[\s\S]*)?$/.exec(section.slice(start)) ?? [];
    const body = filled(
      rest
        .replace(RESPONSE_HANDLER, "")
        .replace(/\r?\n(?=&[\w%.[\]-]+=)/g, "")
        .replace(/(\n(#|\/\/|@[\w.-]+ *=).*\s*)+$/, ""),
    );
    const [, file] = /^\s*<@? +(\S+)\s*$/.exec(body) ?? [];
    if (file) throw new InputError(`The request sends the file ${file}. Paste that file instead.`, text.indexOf(file));
    // In a raw message such braces are data. An .http file shows itself by its separators or variables.
    const [unknown] = (/^(###|@)|^[A-Z]+ \{\{/m.test(text) && /\{\{[^{}\n]+\}\}/.exec(body)) || [];
    if (unknown)
      throw new InputError(
        `${unknown} is not defined in this file. Write its value in its place.`,
        text.indexOf(unknown),
      );
    return (
      filled(
        head
          .replace(ASIDE, "")
          .trimEnd()
          .replace(/\r?\n[ \t]+(?=[?&])/g, ""),
      ) + body
    );
  });
}
