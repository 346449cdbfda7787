import { isIdentifier } from "../../text/path";
import { shorten } from "../../text/words";
import { isJson } from "./containers";

const LINE_WIDTH = 56;

/** How to reach a value from the root, worked out only when a cycle needs it. */
type Route = () => string;
type Printer = { open: Map<object, Route>; patches: string[] };

function printSymbol(symbol: symbol): string {
  const registered = Symbol.keyFor(symbol);
  if (registered !== undefined) return `Symbol.for(${JSON.stringify(registered)})`;
  const { description } = symbol;
  if (description?.startsWith("Symbol.")) return description;
  return `Symbol(${description === undefined ? "" : JSON.stringify(description)})`;
}

function printFunction(value: (...args: never[]) => unknown): string {
  const source = Function.prototype.toString.call(value);
  if (/^class\b/.test(source) || source.includes("[native code]"))
    return isIdentifier(value.name) ? value.name : "function () {}";
  // A method's source does not stand alone, and a body may be long; its name says which it is.
  return `function ${isIdentifier(value.name) ? value.name : ""}() { /* … */ }`;
}

function printPrimitive(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "symbol") return printSymbol(value);
  if (typeof value === "function") return printFunction(value as () => unknown);
  return Object.is(value, -0) ? "-0" : String(value);
}

function printKey(key: string | symbol): string {
  if (typeof key === "symbol") return `[${printSymbol(key)}]`;
  // Any other spelling would set the prototype.
  if (key === "__proto__") return '["__proto__"]';
  return isIdentifier(key) ? key : JSON.stringify(key);
}

function printBuiltIn(value: object): string | undefined {
  const text = JSON.stringify;
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? "new Date(NaN)" : `new Date(${text(value.toISOString())})`;
  if (value instanceof RegExp) return String(value);
  if (value instanceof URL) return `new URL(${text(value.href)})`;
  if (value instanceof URLSearchParams) return `new URLSearchParams(${text(String(value))})`;
  if (value instanceof Promise) return "new Promise(() => { /* … */ })";
  if (value instanceof ArrayBuffer) return `new Uint8Array([${new Uint8Array(value).join(", ")}]).buffer`;
  if (value instanceof Number || value instanceof String || value instanceof Boolean)
    return `Object(${printPrimitive(value.valueOf())})`;
  if (value instanceof Uint8Array && "readUInt8" in value) return `Buffer.from([${value.join(", ")}])`;
  if (ArrayBuffer.isView(value) && !(value instanceof DataView)) {
    return `new ${value.constructor.name}([${Array.from(value as Uint8Array, printPrimitive).join(", ")}])`;
  }
  if (!(value instanceof Blob)) return undefined;
  // A blob's bytes cannot be read synchronously, so only their number is kept.
  const parts = `[new Uint8Array(${value.size}) /* contents not shown */]`;
  const options = `{ type: ${text(value.type)} }`;
  return value instanceof File
    ? `new File(${parts}, ${text(value.name)}, ${options})`
    : `new Blob(${parts}, ${options})`;
}

function layOut(open: string, parts: string[], close: string, indent: string): string {
  if (parts.length === 0) return open + close;
  const padding = open.endsWith("{") ? " " : "";
  const oneLine =
    parts.length <= LINE_WIDTH && parts.every((part) => part.length <= LINE_WIDTH) ? parts.join(", ") : undefined;
  if (oneLine !== undefined && indent.length + oneLine.length <= LINE_WIDTH && !oneLine.includes("\n")) {
    return `${open}${padding}${oneLine}${padding}${close}`;
  }
  return `${open}\n${indent}  ${parts.join(`,\n${indent}  `)},\n${indent}${close}`;
}

function printEntries(
  value: Map<unknown, unknown> | Set<unknown>,
  route: Route,
  indent: string,
  printer: Printer,
): string {
  const parts: string[] = [];
  const inner = `${indent}  `;
  for (const [key, item] of value.entries()) {
    const index = parts.length;
    const part = (entry: unknown, list: string): string =>
      printAt(entry, () => `[...${route()}.${list}()][${index}]`, inner, printer);
    const backTo = (entry: unknown): string | undefined => printer.open.get(entry as object)?.();
    if (value instanceof Set) {
      if (backTo(item)) printer.patches.push(`${route()}.add(${backTo(item)});`);
      else parts.push(part(item, "values"));
    } else if (backTo(key)) {
      printer.patches.push(`${route()}.set(${backTo(key)}, ${backTo(item) ?? part(item, "values")});`);
    } else {
      if (backTo(item)) printer.patches.push(`${route()}.set([...${route()}.keys()][${index}], ${backTo(item)});`);
      parts.push(layOut("[", [part(key, "keys"), part(item, "values")], "]", inner));
    }
  }
  return layOut(value instanceof Set ? "new Set([" : "new Map([", parts, "])", indent);
}

function printMember(owner: object, key: PropertyKey, route: Route, indent: string, printer: Printer): string {
  const item: unknown = Reflect.get(owner, key);
  if (typeof item !== "object" || item === null) return printPrimitive(item);
  const here: Route = () =>
    typeof key === "string" && isIdentifier(key) ? `${route()}.${key}` : `${route()}[${printPrimitive(key)}]`;
  const back = printer.open.get(item);
  if (back) printer.patches.push(`${here()} = ${back()};`);
  return printAt(item, here, `${indent}  `, printer);
}

function printContainer(value: object, route: Route, indent: string, printer: Printer): string {
  if (value instanceof Map || value instanceof Set) return printEntries(value, route, indent, printer);
  if (Array.isArray(value)) {
    const parts = Array.from(value, (_, index) =>
      index in value ? printMember(value, index, route, indent, printer) : "/* empty */",
    );
    const list = layOut("[", parts, "]", indent);
    // A final hole exists only if a comma follows it.
    return list.endsWith("/* empty */]") ? `${list.slice(0, -1)},]` : list;
  }
  const keys = Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));
  const parts = keys.map((key) => `${printKey(key)}: ${printMember(value, key, route, indent, printer)}`);
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return layOut("{", parts, "}", indent);
  if (prototype === null) return layOut("{", ["__proto__: null", ...parts], "}", indent);
  const name = isIdentifier(prototype.constructor?.name ?? "") ? prototype.constructor.name : "Object";
  const base =
    value instanceof Error ? `new ${name}(${JSON.stringify(value.message)})` : `Object.create(${name}.prototype)`;
  return parts.length === 0 ? base : layOut(`Object.assign(${base}, {`, parts, "})", indent);
}

function printAt(value: unknown, route: Route, indent: string, printer: Printer): string {
  if (typeof value !== "object" || value === null) return printPrimitive(value);
  if (printer.open.has(value)) return "undefined /* a cycle, closed below */";
  const isOrdinary = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  const builtIn = isOrdinary ? undefined : printBuiltIn(value);
  if (builtIn) return builtIn;
  printer.open.set(value, route);
  const text = printContainer(value, route, indent, printer);
  printer.open.delete(value);
  return text;
}

/** A JavaScript expression that evaluates to an equal value. */
export function printValue(value: unknown): string {
  const printer: Printer = { open: new Map(), patches: [] };
  const text = printAt(value, () => "value", "", printer);
  if (printer.patches.length === 0) return text;
  const body = [`const value = ${text};`, ...printer.patches, "return value;"].join("\n");
  return `(() => {\n  ${body.replaceAll("\n", "\n  ")}\n})()`;
}

/** JSON where JSON can hold the value, since that is what most people paste elsewhere. */
export function printAsInput(value: unknown): string {
  return isJson(value) ? JSON.stringify(value, null, 2) : printValue(value);
}

/** One short line, for a sentence or a list. */
export function previewValue(value: unknown, length = 80): string {
  return shorten(
    printValue(value)
      .slice(0, length * 20)
      .replace(/,?\n\s*(?=[\]}])/g, " ")
      .replace(/\n\s*/g, " "),
    length,
  );
}
