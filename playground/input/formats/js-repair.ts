import { applyEdits, type Edit, type Edited } from "../edits";
import { InputError, NeedsQuotes } from "../reading";
import { MONGO_CALL, mongoObject, PYTHON_OBJECT, pythonObject } from "./printed-objects";

// Rewrites what Node's console.log and Python's repr print into JavaScript. Strings and comments are
// matched first, so nothing inside them is ever touched.

export type Dialect = "curly" | "node" | "python" | "mongo";

/** What Node and browsers print in place of a value that is too deep or too long. */
const OMITTED = [
  String.raw`\[(?:Object|Array|Map|Set|Getter|Setter|Getter\/Setter|Circular[^\]]*|File|Blob|Date|Promise|Error|URL|FormData|Headers|Buffer|\w+Array|Object: null prototype\](?! \{)|object Object)\]?(?<=\])`,
  String.raw`\.\.\. \d+ more \w+|<ref \*\d+>|…|\{\.\.\.\}|\[\.\.\.\]|(?=[AO])(?<=[:,[]\s*)(?:Array\(\d+\)|Object)(?=\s*[,}\]])`,
].join("|");

/** As a browser's console prints one: `Sun Mar 01 2026 10:00:00 GMT+0100 (Central European Time)`. */
const BROWSER_DATE = String.raw`\b(?:Date )?[A-Z][a-z]{2} [A-Z][a-z]{2} \d\d \d{4} \d\d:\d\d:\d\d GMT[+-]\d{4}(?: \([^()\r\n]*\))?(?: \{\})?`;

const STRING = String.raw`"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'`;
const TOKENS = new RegExp(
  [
    String.raw`(?<skip>\/\/[^\r\n]*|\/\*[\s\S]*?\*\/|\`(?:[^\`\\]|\\.)*\`)`.replaceAll("\\`", "`"),
    `(?<string>(?:\\b[ub])?(?:${STRING}))`,
    String.raw`(?<curly>[“”„][^\r\n]*?(?<!\\)[”“"](?=\s*(?:[,:\]})]|$))|[‘’][^\r\n]*?(?<!\\)[’‘'](?=\s*(?:[,:\]})]|$)))`,
    `(?<omitted>${OMITTED})`,
    String.raw`(?<count>(?=\()(?<=^\s*|[:,[]\s*)\(\d+\) (?=\[))`,
    `(?<mongo>${MONGO_CALL.source})`,
    String.raw`(?<date>\b\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z|Invalid Date|${BROWSER_DATE})`,
    String.raw`(?<bareDate>\b\d{4}-\d\d-\d\d\b)`,
    String.raw`(?<callable>\[(?:Async|Generator)?Function(?:: [^\]]*| \(anonymous\))\]|\[class [^\]]*\])`,
    String.raw`(?<buffer><Buffer(?: [\da-f]{2})* ?>)`,
    String.raw`(?<holes><\d+ empty items?>)`,
    String.raw`(?<symbol>\bSymbol\([\w .-]*\))`,
    `(?<python>${PYTHON_OBJECT})`,
    String.raw`(?<instance>\b(?:[A-Z]\w*|dict)\((?=\s*\w+=(?![=>])))`,
    String.raw`(?<keyword>\b\w+=(?![=>]))`,
    String.raw`(?<label>(?:\[Object: null prototype\]|(?<!(?:new|class|extends|interface|enum) )\b[A-Z][\w$]*(?:\(\d+\))?) [{[])`,
    String.raw`(?<word>[A-Za-z_$][\w$]*)`,
    String.raw`(?<mark>=>|[{}[\](),:])`,
  ].join("|"),
  "g",
);

const PYTHON_WORDS = new Map([
  ["True", "true"],
  ["False", "false"],
  ["None", "null"],
  ["nan", "NaN"],
  ["inf", "Infinity"],
]);

/** An open bracket. `close` replaces its closing bracket. */
type Open = {
  kind: "map" | "group" | "brace" | "instance" | "other";
  at: number;
  close?: string;
  commas: number;
  colons: number;
};

/** Python marks some strings with `u`, and has an escape of its own for large code points. */
function pythonString(token: string): [Dialect, string] | undefined {
  const rewritten = token
    .replace(/^u/, "")
    .replace(/\\(?:U([\da-f]{8})|.)/g, (found, code?: string) => (code ? `\\u{${code}}` : found));
  return rewritten === token ? undefined : ["python", rewritten];
}

function labelled(token: string): [open: string, close?: string] {
  const [, name = "", size] = /^([\w$]*)(\(\d+\))?/.exec(token) ?? [];
  if (name === "Map" && size) return ["new Map([[", "]])"];
  if (name === "Set" && size) return ["new Set([", "])"];
  if (name === "URLSearchParams") return ["new URLSearchParams([[", "]])"];
  if (size && /.Array$/.test(name) && token.endsWith("[")) return [`new ${name}([`, "])"];
  return [token.slice(-1)];
}

/** Rewrites a single token; undefined leaves it as it is. */
function rewriteToken(kind: string, token: string, at: number): [Dialect, string] | undefined {
  switch (kind) {
    case "omitted":
      throw new InputError(
        `console.log left part of the value out and printed ${token} here. Log it again with console.dir(value, { depth: null }) or JSON.stringify.`,
        at,
        true,
      );
    case "count":
      return ["node", ""];
    case "bareDate":
      throw new NeedsQuotes(`${token} would be read as a subtraction. Put the date in quotes.`, at);
    case "curly":
      return ["curly", `"${token.slice(1, -1).replace(/\\.|"/g, (found) => (found === '"' ? '\\"' : found))}"`];
    case "string":
      if (token[0] === "b") throw new InputError("Python bytes have no JavaScript form. Decode them first.", at);
      return pythonString(token);
    case "date":
      return ["node", `new Date("${token.replace(/^Date | [({].*/g, "")}")`];
    case "callable":
      return ["node", "function () {}"];
    case "buffer":
      return [
        "node",
        `Buffer.from([${
          token
            .slice(7)
            .match(/[\da-f]{2}/g)
            ?.map((byte) => `0x${byte}`) ?? ""
        }])`,
      ];
    case "holes":
      return ["node", ",".repeat(Math.min(Number.parseInt(token.slice(1), 10), 1e6) - 1)];
    case "symbol":
      return token === "Symbol()" ? undefined : ["node", `Symbol(${JSON.stringify(token.slice(7, -1))})`];
    case "python":
      return ["python", pythonObject(token, at)];
    default:
      return undefined;
  }
}

export function repair(source: Edited, asMongo: boolean): Edited & { dialects: Set<Dialect> } {
  const { text } = source;
  const edits: Edit[] = [];
  const dialects = new Set<Dialect>();
  const open: Open[] = [];
  /** Where the last token ended if it was a string, and otherwise where it began. */
  let lastString = 0;
  const change = (dialect: Dialect, start: number, length: number, replacement: string): void => {
    edits.push({ start, end: start + length, text: replacement });
    dialects.add(dialect);
  };
  const close = (token: string, at: number): void => {
    const opened = open.pop();
    if (!opened) return;
    const isEmpty = at - opened.at < 200 && text.slice(opened.at + 1, at).trim() === "";
    const isTuple =
      opened.kind === "group" &&
      (opened.commas > 0 || isEmpty) &&
      !/^\s*(=>|:[^,]*=>|\{)/.test(text.slice(at + 1, at + 60));
    const isSet =
      opened.kind === "brace" &&
      opened.colons === 0 &&
      /^\s*['"\d][^(]*$/.test(text.slice(opened.at + 1, at)) &&
      text[at - 1] !== " " &&
      !text.slice(opened.at, at).includes('"');
    if (opened.close) change(opened.kind === "instance" ? "python" : "node", at, token.length, opened.close);
    else if (isTuple || isSet) {
      change("python", opened.at, 1, isSet ? "new Set([" : "[");
      change("python", at, 1, isSet ? "])" : "]");
    }
  };
  for (const match of text.matchAll(TOKENS)) {
    const { 0: token, index: at, groups = {} } = match;
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined) ?? "";
    const top = open.at(-1);
    // Python joins strings that stand side by side, which is how pprint wraps a long one.
    if (
      kind === "string" &&
      top &&
      token.startsWith("'") &&
      /^[^\S\r\n]*[\r\n]\s*$/.test(text.slice(lastString, at)) &&
      !/^\s*:/.test(text.slice(at + token.length, at + token.length + 4)) &&
      (top?.kind !== "other" || dialects.has("python") || text.trimStart().startsWith("{'"))
    )
      change("python", at, 0, "+");
    lastString = kind === "string" ? at + token.length : at;
    if (kind === "instance") {
      change("python", at, token.length, "{");
      open.push({ kind: "instance", at, close: "}", commas: 0, colons: 0 });
    } else if (kind === "keyword") {
      if (top?.kind === "instance") change("python", at + token.length - 1, 1, ":");
    } else if (kind === "mongo") {
      if (asMongo) change("mongo", at, token.length, mongoObject(token));
    } else if (kind === "word") {
      const word = PYTHON_WORDS.get(token);
      const isKeyOrMember = text[at - 1] === "." || /^\s*:/.test(text.slice(at + token.length, at + token.length + 8));
      if (word && !isKeyOrMember) change("python", at, token.length, word);
    } else if (kind === "label") {
      const [opening, closing] = token.startsWith("Map(0)")
        ? ["new Map([", "])"]
        : text.startsWith("URLSearchParams {}", at)
          ? ["new URLSearchParams(", ")"]
          : labelled(token);
      change("node", at, token.length, opening);
      open.push({ kind: opening.endsWith("([[") ? "map" : "other", at, close: closing, commas: 0, colons: 0 });
    } else if (token[0] === "`" && top?.kind !== "map" && text[at + token.length] === ":") {
      // Node puts a key that holds both kinds of quote in backticks.
      change("node", at, token.length, `[${token}]`);
    } else if (kind !== "mark") {
      const rewritten = rewriteToken(kind, token, source.originalOffset(at));
      if (rewritten) change(rewritten[0], at, token.length, rewritten[1]);
    } else if ("{[(".includes(token)) {
      const startsValue = /(^|[:,[({=])\s*$/.test(text.slice(Math.max(0, at - 200), at));
      open.push({
        kind: startsValue && token === "(" ? "group" : startsValue && token === "{" ? "brace" : "other",
        at,
        commas: 0,
        colons: 0,
      });
    } else if ("}])".includes(token)) close(token, at);
    else if (top?.kind === "map" && token !== ":") change("node", at, token.length, token === "," ? "], [" : ",");
    else if (top && token !== "=>") top[token === "," ? "commas" : "colons"]++;
  }
  return { ...applyEdits(source, edits), dialects };
}
