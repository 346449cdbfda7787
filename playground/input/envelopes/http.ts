import { parseExpression } from "@babel/parser";
import type { Node } from "@babel/types";
import { keyName, rangeOf } from "../../source/ast";
import { formatOfMediaType } from "../formats";
import { type Field, fieldReadings } from "../formats/query";
import { InputError } from "../reading";
import { curlMessages } from "./curl";
import { type Message, sliceOf, type Unwrapped } from "./envelope";
import { requestsInFile } from "./http-file";
import type { HttpKind } from "./http-kind";

// Takes the body out of a cURL command, a call of fetch, a raw HTTP message or an .http file, and reads it by its content type.

const MAX_REQUESTS = 10;
const MULTIPART = /^\s*--\S+[ \t]*\r?\ncontent-/i;

function multipartFields(body: string): [string, string][] {
  const [boundary = ""] = body.trimStart().split(/[ \t]*\r?\n/, 1);
  if (!body.includes(`${boundary}--`))
    throw new InputError(`This form has no closing line, ${boundary}--, so it may have been cut off.`);
  return body.split(boundary).flatMap((part): [string, string][] => {
    const [, headers = "", value = ""] = /^([\s\S]*?)\r?\n\r?\n([\s\S]*?)(?:\r?\n)?$/.exec(part) ?? [];
    const [, name] = /[; ]name="?((?<=")[^"]*|[^\s";]+)/.exec(headers) ?? [];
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
  const pairs = given ?? (body && MULTIPART.test(body) ? multipartFields(body) : undefined);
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
  /\s*(?:HTTP\/[\d.]+ \d{3}.*|[A-Z]+ (\S+)(?: HTTP\/[\d.]+)?[ \t]*)(?:\r?\n[\w:-]+:.*)*(?:\s*$|\r?\n(?:[ \t]*\r?\n|(?=[{[])))/y;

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

function messagesIn(text: string, kind: HttpKind): Message[] {
  if (kind === "curl") return curlMessages(text);
  if (kind === "fetch") return [fetchMessage(text) ?? []].flat();
  if (kind === "form") return [{ what: "the multipart form", body: text }];
  return requestsInFile(text).map(rawMessage);
}

/** The body of each message that has one, or failing that the first one's query. */
export function httpBodies(text: string, kind: HttpKind): Unwrapped[] {
  const all = messagesIn(text, kind);
  const withBody = all.flatMap((message, index) => {
    const what = all.length > 1 ? `request ${index + 1} of ${all.length}` : message.what;
    return message.body?.trim() || message.fields ? { ...message, what } : [];
  });
  return (withBody.length > 0 ? withBody.slice(0, MAX_REQUESTS) : all.slice(0, 1)).map((message) =>
    unwrap(text, message),
  );
}
