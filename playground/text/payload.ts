import { bytesOfBase64 } from "./base64";

// Finds the payload inside a record, by a path such as `req.body`.

const BRACKETS = /\[(?:("(?:[^"\\]|\\.)*")|'([^']*)'|(\d+)|\*?)\]/g;

/** The ways in which a string can hold JSON. A `line` of a log has it behind a time, a level or other text. */
export type Packing = "json" | "base64" | "line";

const SIGNS: [Packing, RegExp][] = [
  ["json", /^\s*(\{\s*["}]|\[\s*[{["\]])/],
  // These are how a brace and a quote, a space or a line break begin in base64. A JWT has dots, and so stays a string.
  ["base64", /^(eyJ|eyA|ewo|ew0)[\w+/-]*=*$/],
  // A printed value counts too, though `unpacked` throws on it. `inner-log.ts` reads those.
  ["line", /^([^{]{0,500}[\s:=|])?\[?\{\s*(["}]|[\w$']+:|$)/],
];

function unquoted(quoted: string): string {
  try {
    return JSON.parse(quoted);
  } catch {
    return quoted.slice(1, -1);
  }
}

/**
 * The keys of a path such as `a.b[0]["c d"]`, in a new list after each `[]`. The empty path, and a lone dot, mean the
 * record itself. Any other bracket is a part of its key, so that a mistyped path leads nowhere.
 */
export function stepsOfPath(written: string): string[][] {
  const path = written.trim();
  const steps: string[][] = [[]];
  const add = (...keys: string[]): unknown => steps.at(-1)?.push(...keys);
  const addNames = (start: number, end?: number): unknown => add(...path.slice(start, end).split(".").filter(Boolean));
  let read = 0;
  for (const { index, 0: whole, 1: quoted, 2: singleQuoted, 3: position } of path.matchAll(BRACKETS)) {
    addNames(read, index);
    const key = quoted ? unquoted(quoted) : (singleQuoted ?? position);
    if (key === undefined) steps.push([]);
    else add(key);
    read = index + whole.length;
  }
  addNames(read);
  return steps;
}

export function packingOf(value: unknown): Packing | undefined {
  return typeof value === "string" ? SIGNS.find(([, sign]) => sign.test(value))?.[0] : undefined;
}

const JSON_IN: Record<Packing, (text: string) => string> = {
  json: (text) => text,
  base64: (text) => new TextDecoder("utf-8", { fatal: true }).decode(bytesOfBase64(text)),
  line: (text) => {
    const start = text.search(/\[?\{/);
    return text.slice(start, text.lastIndexOf(text[start] === "[" ? "]" : "}") + 1);
  },
};

/** Loggers and queues often keep a body as a string. It throws if the JSON in that is broken. */
export function unpacked(value: unknown): unknown {
  const packing = packingOf(value);
  return packing ? JSON.parse(JSON_IN[packing](value as string)) : value;
}

/** `unpacks`: a payload that is a string of JSON stands for what it holds. */
export type PayloadPlace = { keys: string[]; unpacks: boolean };

/** The payload in a list, or undefined if the record has none. It throws if a string of JSON on the way is broken. */
export function payloadIn(record: unknown, { keys, unpacks }: PayloadPlace): [unknown] | undefined {
  let value = record;
  for (let index = 0; index < keys.length; ) {
    const holder = unpacked(value);
    if (typeof holder !== "object" || holder === null) return undefined;
    let key = keys[index++] as string;
    // Some loggers write the whole path as one key.
    while (!Object.hasOwn(holder, key)) {
      if (index === keys.length) return undefined;
      key += `.${keys[index++]}`;
    }
    value = (holder as Record<string, unknown>)[key];
  }
  // Among bodies of plain JSON, text in front of one is a fault.
  return [unpacks && packingOf(value) !== "line" ? unpacked(value) : value];
}
