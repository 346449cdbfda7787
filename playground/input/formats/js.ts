import { type ParserOptions, parse, parseExpression } from "@babel/parser";
import type { Node } from "@babel/types";
import { keyName, rangeOf, walk } from "../../source/ast";
import { boundNames, forEachFreeName } from "../../source/names";
import { parserMessage } from "../../source/parse";
import { isPlain } from "../../source/plain";
import { blank } from "../../text/blank";
import { shorten } from "../../text/words";
import { applyEdits, type Edit, type Edited, unedited } from "../edits";
import { InputError, NeedsQuotes, once, ParserError, type Reading } from "../reading";
import { CURLY_NOTICE, Warnings } from "../warnings";
import { splitDeep } from "./js-depth";
import { type Dialect, repair } from "./js-repair";
import { computedInJson, slipIn } from "./js-slips";
import { spanOf } from "./js-spans";
import { MONGO_CALL } from "./printed-objects";

const OPTIONS: ParserOptions = {
  sourceType: "module",
  plugins: ["typescript"],
  attachComment: false,
  allowReturnOutsideFunction: true,
};

const NOTICES: Record<Dialect, string> = {
  curly: CURLY_NOTICE,
  node: "Read as console.log output. Class names before braces are dropped.",
  python:
    "Read as Python: True, False and None are true, false and null, tuples are arrays, and instances are objects.",
  mongo: "Read as MongoDB shell output: an ObjectId is its string, and an ISODate is a Date.",
};

/** `value` is the expression the text ends with; `edits` turn the text into a body that returns it in an array. */
type Script = { source: Edited; statements: Node[]; value: Node; edits: Edit[] };

const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

function parseStatements(source: Edited): Script {
  const { body } = parse(source.text, OPTIONS).program;
  const edits: Edit[] = [];
  const statements = body.map((statement): Node => {
    const inner = "declaration" in statement ? statement.declaration : undefined;
    if (statement.type === "ImportDeclaration") edits.push({ ...rangeOf(statement), text: "" });
    if (!inner) return statement;
    const start = typeof inner.extra?.parenStart === "number" ? inner.extra.parenStart : rangeOf(inner).start;
    edits.push({ start: rangeOf(statement).start, end: start, text: "" });
    return inner;
  });
  const last = statements.findLast(({ type }) => type !== "EmptyStatement");
  const declarator = last?.type === "VariableDeclaration" ? last.declarations.at(-1) : undefined;
  const stray = statements.find(({ type }) => /^(Block|Labeled|Expression)Statement$/.test(type));
  if (!last || (stray && !statements.some((statement) => statement.type.endsWith("Declaration"))))
    throw new SyntaxError("Not a declaration");
  if (declarator?.init && declarator.id.type === "Identifier") {
    return {
      source,
      statements,
      value: declarator.init,
      edits: [...edits, insert(source.text.length, `\n;return [${declarator.id.name}];`)],
    };
  }
  const value =
    last.type === "ExpressionStatement" ? last.expression : last.type === "ReturnStatement" ? last.argument : last;
  if (!value || /(Statement|Declaration)$/.test(value.type))
    throw new InputError("The input must end with a value.", source.originalOffset(rangeOf(last).start));
  const start = typeof value.extra?.parenStart === "number" ? value.extra.parenStart : rangeOf(value).start;
  const tail = rangeOf(body[statements.indexOf(last)] as Node).end;
  const opening = {
    start: last.type === "ReturnStatement" ? rangeOf(last).start : start,
    end: start,
    text: ";return [",
  };
  return {
    source,
    statements,
    value,
    edits: [...edits, opening, insert(source.text[tail - 1] === ";" ? tail - 1 : tail, "]")],
  };
}

function parseScript(source: Edited): Script {
  const isDeclaration =
    /^\s*(?:(?:\/\/.*\r?\n|\/\*(?:[^*]|\*(?!\/))*\*\/)\s*)*(const|let|var|export|import|type|interface|enum|return|class \w+)\s/.test(
      source.text,
    );
  if (isDeclaration) return parseStatements(source);
  // A value copied out of code often brings its semicolon or comma along.
  const end = source.text.trimEnd().replace(/[;,]$/, "").length;
  const value = parseExpression(source.text.slice(0, end), OPTIONS);
  if (value.type === "SequenceExpression" && !value.extra?.parenthesized) {
    throw new InputError(
      "There is more than one value here. Put [ and ] around them to make a list.",
      source.originalOffset(rangeOf(value.expressions[1] as Node).start),
    );
  }
  return {
    source,
    statements: [value],
    value,
    edits: [insert(0, "return [("), { start: end, end: source.text.length, text: "\n)];" }],
  };
}

function parseOrExplain(source: Edited): Script {
  try {
    return parseScript(source);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const { pos = 0, reasonCode = "" } = error as { pos?: number; reasonCode?: string };
    const offset = source.originalOffset(pos);
    if (pos >= source.text.trimEnd().length)
      throw new ParserError("The input ends too early; it may have been cut off.", offset);
    if (reasonCode === "StrictOctalLiteral")
      throw new NeedsQuotes("A number cannot start with 0. If it is text, put it in quotes.", offset);
    const hasMore = reasonCode === "ParseExpressionExpectsEOF";
    throw new ParserError(hasMore ? "There is more text after the value." : `${parserMessage(error)}.`, offset);
  }
}

/** Real code, as opposed to printed data, is left exactly as written. */
function hasCode(statements: Node[]): boolean {
  let found = false;
  for (const statement of statements) {
    walk(statement, (node) => {
      found ||=
        /Function|Method|RegExp/.test(node.type) ||
        (node.type === "NewExpression" && node.arguments.some(({ type }) => type === "Identifier"));
      return !found;
    });
  }
  return found;
}

function parseLeniently(text: string, asMongo: boolean): Script & { dialects: Set<Dialect> } {
  let asWritten: Script | undefined;
  try {
    asWritten = parseScript(unedited(text));
  } catch (error) {
    if (!(error instanceof SyntaxError) && !/^\s*\(\d+\)|\w\(\w+=/.test(text)) throw error;
  }
  if (asWritten && hasCode(asWritten.statements)) return { ...asWritten, dialects: new Set() };
  const repaired = repair(unedited(text), asMongo);
  const { dialects } = repaired;
  return { ...(asWritten && dialects.size === 0 ? asWritten : parseOrExplain(repaired)), dialects };
}

/** Warns of what is lost, refuses what JavaScript would misread, and returns the edits that keep keys as data. */
function inspect({ statements, source, dialects }: Script & { dialects: Set<Dialect> }, warnings: Warnings): Edit[] {
  const edits: Edit[] = [];
  const isData = !hasCode(statements);
  const at = (node: Node): number => source.originalOffset(rangeOf(node).start);
  for (const statement of statements) {
    walk(statement, (node, ancestors) => {
      if (node.type === "NumericLiteral") warnings.number(String(node.extra?.raw), node.value, at(node));
      const slip = isData ? slipIn(node, ancestors.length > 0, source.text, dialects.has("node")) : undefined;
      if (slip)
        throw new (slip.needsQuotes ? NeedsQuotes : InputError)(slip.message, source.originalOffset(slip.offset));
      if (node.type === "Import" || node.type === "MetaProperty")
        throw new InputError("An input cannot import.", at(node));
      const seen = new Set<string>();
      for (const property of node.type === "ObjectExpression" ? node.properties : []) {
        const key = property.type === "ObjectProperty" && !property.computed ? keyName(property.key) : undefined;
        if (key === undefined || property.type !== "ObjectProperty") continue;
        warnings.key(seen, key, at(property));
        // In JSON this is a key like any other; in a literal it would set the prototype.
        if (key === "__proto__" && property.key.type === "StringLiteral")
          edits.push({ ...rangeOf(property.key), text: '["__proto__"]' });
      }
    });
    const computed = computedInJson(statement, source.text);
    if (computed)
      throw new NeedsQuotes(
        `${shorten(source.text.slice(rangeOf(computed).start, rangeOf(computed).end), 40)} is not a JSON value. If it is text, put it in quotes. To have it computed as JavaScript, put ( and ) around the whole input.`,
        at(computed),
      );
  }
  return edits;
}

const KINDS: Record<string, Reading["kind"]> = {
  ObjectExpression: "object",
  ArrayExpression: "array",
  StringLiteral: "string",
  TemplateLiteral: "string",
};

function readScript(text: string, asMongo: boolean): Reading {
  // In `data = {…}`, the value is what was meant.
  const bare = text.replace(/^\s*[A-Za-z_$][\w$.]*\s*=\s*(?=[{[])/, blank);
  const script = parseLeniently(bare, asMongo);
  const { source, statements, dialects } = script;
  const kind = KINDS[script.value.type] ?? "other";
  const warnings = new Warnings(text);
  const edits = inspect(script, warnings);
  const own = new Set(statements.filter(({ type }) => type.endsWith("Declaration")).flatMap(boundNames));
  const names = new Map<string, number>();
  for (const statement of statements.filter(({ type }) => type !== "ImportDeclaration")) {
    forEachFreeName(statement, (name, node) => {
      if (!own.has(name) && !names.has(name)) names.set(name, source.originalOffset(rangeOf(node).start));
    });
  }
  const code = applyEdits(source, [...script.edits, ...edits]).text;
  const declarators = statements.flatMap((statement) =>
    statement.type === "VariableDeclaration" ? statement.declarations : [],
  );
  const declared = new Map(
    declarators.flatMap(({ id, init }) => (id.type === "Identifier" && init ? [[id.name, init] as const] : [])),
  );
  const originalRange = (node: Node): { start: number; end: number } => ({
    start: source.originalOffset(rangeOf(node).start),
    end: source.originalOffset(rangeOf(node).end),
  });
  return {
    ...{ format: "js", kind, isLiteral: kind !== "other" && names.size === 0 && bare === text },
    mayBeText:
      /^return \[\([\s\d+\-./()]+\)\];$/.test(code) || (dialects.has("node") && /^\s*\d{4}-\S+\s*$/.test(text)),
    label: dialects.has("mongo")
      ? "MongoDB shell"
      : dialects.has("python")
        ? "Python"
        : dialects.has("node")
          ? "console.log"
          : "JavaScript",

    program: {
      kind: "code",
      code,
      isTypeScript: !statements.every((statement) => statement.type === "ImportDeclaration" || isPlain(statement)),
      names: [...names.keys()],
    },
    notices: [...[...dialects].map((dialect) => NOTICES[dialect]), ...warnings.notices],
    root: once(() => spanOf(script.value, { rangeOf: originalRange, declared })),
    findName: (name) => names.get(name),
  };
}

/** The parser runs out of stack at a few hundred levels, so the deep parts of a text are read on their own. */
function readInParts(text: string, asMongo: boolean): Reading {
  const { outer, parts } = splitDeep(text);
  const reading = readScript(outer, asMongo);
  if (reading.program.kind !== "code") return reading;
  const { program, notices } = reading;
  for (const { name, start, end } of parts) {
    const inner = readInParts(blank(text.slice(0, start)) + text.slice(start, end), asMongo);
    if (inner.program.kind !== "code") continue;
    program.code = `const [${name}] = (() => { ${inner.program.code} })();\n${program.code}`;
    program.isTypeScript ||= inner.program.isTypeScript;
    program.names = [...program.names.filter((used) => used !== name), ...inner.program.names];
    notices.push(...inner.notices.filter((notice) => !notices.includes(notice)));
  }
  return reading;
}

/**
 * JavaScript or TypeScript, which takes in JSON with comments, console.log output and Python literals. MongoDB's
 * `ObjectId(…)` gives a second reading, since the schema's file may define that name itself.
 */
export function readJs(text: string): Reading[] {
  const asWritten = readInParts(text, false);
  return MONGO_CALL.test(text) ? [asWritten, { ...readInParts(text, true), variant: "mongo" }] : [asWritten];
}
