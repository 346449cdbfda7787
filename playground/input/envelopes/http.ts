import { parseExpression } from "@babel/parser";
import type { Node } from "@babel/types";
import { parse as parseShell } from "shell-quote";
import { keyName, rangeOf } from "../../source/ast";
import { formatOfMediaType } from "../formats";
import { type Field, fieldReadings } from "../formats/query";
import { InputError } from "../reading";
import { sliceOf, type Unwrapped } from "./envelope";

// Takes the body out of a cURL command, a call of fetch, or a raw HTTP message, and reads it by its content type.

type Message = { what: string; body?: string; contentType?: string; address?: string; fields?: [string, string][] };

function multipartFields(body: string): [string, string][] {
  const [boundary = ""] = body.trimStart().split(/\r?\n/, 1);
  return body.split(boundary).flatMap((part): [string, string][] => {
    const [, headers = "", value = ""] = /^([\s\S]*?)\r?\n\r?\n([\s\S]*?)(?:\r?\n)?$/.exec(part) ?? [];
    const [, name] = /[; ]name="([^"]*)"/.exec(headers) ?? [];
    if (/filename=/.test(headers))
      throw new InputError(
        `The field ${name} is a file, which cannot be read from here. Write the input as JavaScript with new File(…).`,
      );
    return name === undefined ? [] : [[name, value]];
  });
}

function unwrap(text: string, { what, body, contentType = "", address = "", fields: given }: Message): Unwrapped {
  // An escaped body is not in the text as it stands, so all its issues point at its start.
  const locate = (part: string): number => text.lastIndexOf(part);
  const notice = `Only the body of ${what} was read.`;
  const pairs = given ?? (body && /multipart/i.test(contentType) ? multipartFields(body) : undefined);
  if (pairs) {
    const fields = pairs.map(([name, value]): Field => {
      const start = Math.max(0, text.indexOf(value, text.indexOf(name)));
      return { name, value, span: { range: { start, end: Math.min(text.length, start + value.length) } } };
    });
    return { text, toOuter: (offset) => offset, notice, readings: fieldReadings("Form data", text, fields, []) };
  }
  const payload = body?.trim() ? body : /\?.*/.exec(address)?.[0];
  if (payload === undefined) throw new InputError(`There is nothing to check: ${what} has no body and no query.`);
  const start = locate(payload);
  const rough = Math.max(0, text.search(/--data|--json|\s-d\b|"?body"?:/));
  const place = start < 0 ? { text: payload, toOuter: () => rough } : sliceOf(text, start, start + payload.length, "");
  return payload === body
    ? { ...place, notice, format: formatOfMediaType(contentType) }
    : { ...place, notice: `Only the query of ${what} was read, since it has no body.`, format: "query" };
}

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
    body !== undefined ? `'${decode(body).replaceAll("'", "'\\''")}'` : found.startsWith("\\") ? " " : found,
  );
}

function curlMessage(text: string): Message {
  // A shell variable is not known here, so it stays as written.
  const parsed = parseShell(plainShell(text), (name) => `$${name}`);
  const pipe = parsed.findIndex((word) => typeof word === "object" && "op" in word && word.op === "|");
  const words = parsed.slice(0, pipe < 0 ? undefined : pipe).flatMap((word) => {
    const plain = typeof word === "string" ? word : "pattern" in word ? word.pattern : "";
    return (
      /^(--[\w-]+)=([\s\S]*)$|^(-[dHF])([\s\S]+)$/
        .exec(plain)
        ?.slice(1)
        .filter((part) => part !== undefined) ?? plain
    );
  });
  const valuesOf = (option: RegExp): string[] => words.filter((_, index) => option.test(words[index - 1] ?? ""));
  const data = words.flatMap((word, index) => {
    const option = words[index - 1] ?? "";
    if (!/^(-d|--data(-raw|-binary|-ascii|-urlencode)?|--json)$/.test(option)) return [];
    if (word.startsWith("@") && option !== "--data-raw")
      throw new InputError(`The command sends the file ${word.slice(1)}. Paste that file instead.`, text.indexOf(word));
    return option === "--data-urlencode" ? word.replace(/(?<==)[\s\S]*/, encodeURIComponent) : word;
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

function propertyOf(object: Node | undefined, name: string): Node | undefined {
  const properties = object?.type === "ObjectExpression" ? object.properties : [];
  return properties.flatMap((item) =>
    item.type === "ObjectProperty" && keyName(item.key)?.toLowerCase() === name ? item.value : [],
  )[0];
}

function fetchMessage(text: string): Message | undefined {
  let call: Node;
  try {
    call = parseExpression(text.replace(/;\s*$/, ""), { allowAwaitOutsideFunction: true });
  } catch {
    return undefined;
  }
  if (call.type === "AwaitExpression") call = call.argument;
  if (call.type !== "CallExpression" || keyName(call.callee) !== "fetch") return undefined;
  const [address, options] = call.arguments;
  const stringOf = (node: Node | undefined): string | undefined =>
    node?.type === "StringLiteral" ? node.value : undefined;
  const body = propertyOf(options, "body");
  const message = { what: "the fetch call", address: stringOf(address) };
  const [value] =
    body?.type === "CallExpression" && text.startsWith("JSON.stringify", rangeOf(body).start) ? body.arguments : [];
  if (value) return { ...message, body: text.slice(rangeOf(value).start, rangeOf(value).end), contentType: "json" };
  if (body && body.type !== "StringLiteral" && body.type !== "NullLiteral")
    throw new InputError("The body of this fetch call is neither a string nor JSON.stringify(…).", rangeOf(body).start);
  return {
    ...message,
    body: stringOf(body),
    contentType: stringOf(propertyOf(propertyOf(options, "headers"), "content-type")),
  };
}

const HEAD =
  /\s*(?:HTTP\/[\d.]+ \d{3}.*|[A-Z]+ (\S+)(?: HTTP\/[\d.]+)?)(?:\r?\n[\w:-]+:.*)*(?:\s*$|\r?\n(?:[ \t]*\r?\n|(?=[{[])))/y;

function withoutChunkSizes(body: string): string {
  return /^[\da-f]+\r?\n[\s\S]*\n0\s*$/i.test(body) ? body.replace(/(^|\r?\n)[\da-f]+(\r?\n|\s*$)/gi, "") : body;
}

function rawMessage(text: string): Message {
  let head: RegExpExecArray | undefined;
  let end = 0;
  // After a redirect or "100 Continue", one set of headers follows another.
  do {
    HEAD.lastIndex = end;
    head = HEAD.exec(text) ?? undefined;
    if (!head) throw new InputError("An empty line must stand between the HTTP headers and the body.", end);
    end = HEAD.lastIndex;
  } while (/^\s*HTTP\/\d/.test(text.slice(end, end + 20)));
  const body = text.slice(end).trimEnd();
  return {
    what: head[1] ? "the HTTP request" : "the HTTP response",
    body: /^transfer-encoding:\s*chunked/im.test(head[0]) ? withoutChunkSizes(body) : body,
    contentType: /^content-type:(.*)/im.exec(head[0])?.[1],
    address: head[1],
  };
}

export function httpBody(text: string): Unwrapped | undefined {
  const message = /^\s*(\$ )?curl/.test(text)
    ? curlMessage(text)
    : /^\s*(await )?fetch/.test(text)
      ? fetchMessage(text)
      : rawMessage(text);
  return message && unwrap(text, message);
}
