import { visibly } from "../../report/explain/facts";
import { bytesOfBase64 } from "../../text/base64";
import { nameOfCharacter, plainFormOf } from "../../text/characters";
import type { Way } from "../rules/rule";
import { type Operator, onText, type RepairStep, slip } from "./operator";
import { likelyMeant } from "./typo";

// What happens to a text on its way, and leaves it a text.

const INVISIBLE = /\p{Cf}|(?!\s)\p{Cc}/gu;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " };

/** Undefined unless the result is readable. */
export function fromBase64(text: string): string | undefined {
  if (!/^[\w+/-]{4,}={0,2}$/.test(text) || text.replace(/=+$/, "").length % 4 === 1) return undefined;
  const decoded = new TextDecoder().decode(bytesOfBase64(text));
  return /\ufffd|(?!\s)\p{Cc}/u.test(decoded) ? undefined : decoded;
}

/** A method of Zod's strings that does the same, put before the checks. */
function method(name: string, schema: string): Partial<RepairStep> {
  const leeway = { accepts: ["format", "limit", "value", "custom"], rejects: ["format", "limit"], output: true };
  const advice = `call \`.${name}()\` before the checks`;
  const ways: Way[] = [
    ["append", `.${name}()`, "string"],
    ["replace", `z.string().${name}().pipe($)`],
  ];
  return { code: `value.${name}()`, ways, leeway, advice, labels: { schema } };
}

const padded: Operator = (value, { checks }) => {
  if (typeof value !== "string" || value.trim() === "" || value.trim() === value) return;
  const isLate = checks.some((check) => check.kind === "overwrite" && check.trims());
  const [space = "", side] = value === value.trimStart() ? [value.at(-1), "ends"] : [value[0], "starts"];
  const says = `${side} with ${nameOfCharacter(space)}${isLate ? ", and checks run in the order written, so `.trim()` comes too late" : ""}`;
  return { to: value.trim(), says, ...method("trim", "Trim first") };
};

/** Names the first character that `change` does not leave as it is. */
function odd(change: (character: string) => string, code?: string): Operator {
  return (value) => {
    const found = typeof value === "string" ? value.slice(0, 2000).match(/[^ -~\n\t]/gu) : undefined;
    const first = found?.find((character) => change(character) !== character);
    return first
      ? { to: [...String(value)].map(change).join(""), says: `has ${nameOfCharacter(first)}`, code }
      : undefined;
  };
}

function entity(found: string, name: string): string {
  return name.startsWith("#") ? String.fromCodePoint(Number(`0${name.slice(1)}`)) : (ENTITIES[name] ?? found);
}

/** These only take away what was added to a text, so they may also be why it is too long. */
export const CLEANING: Operator[] = [
  padded,
  odd((character) => character.replace(INVISIBLE, ""), `value.replace(${INVISIBLE}, "")`),
  odd(plainFormOf, 'value.normalize("NFKC")'),
  onText("has an accent as a separate character", (text) => text.normalize(), { code: "value.normalize()" }),
  slip("has quotes inside the text", /^\s*=?\\?["'`“‘](.*?)\\?["'`”’][\s;,]*$/s, "$1", {
    weight: 1,
    code: `value.replace(/^(["'])(.*)\\1$/, "$2")`,
  }),
  slip("starts with a spreadsheet's apostrophe", /^'(?=[^']+$)/, ""),
  slip("has a comment after it", /\s+(#|\/\/).*$/, ""),
  slip("has Markdown around it", /^\*\*(.+)\*\*$|^\[.*\]\((.+)\)$|^[-*] (.+)$/, "$1$2$3"),
  slip("has a prefix", /^(Bearer |Basic |mailto:|tel:|urn:uuid:|data:[^,]*base64,)/i, ""),
  slip("has more than the value in it", /^[^<]*<([^>]+)>$|^\{([\w-]+)\}$/, "$1$2"),
  slip("has a line break written as `\\n`", /\\n/g, "\n"),
  slip("has backslashes left over from escaping", /\\(?=[/"'@.])/g, ""),
  onText("is percent-encoded", decodeURIComponent),
  onText("has HTML entities", (text) => text.replace(/&(\w+|#x?[\da-f]+);/gi, entity)),
  onText("is UTF-8 that was read as Latin-1", (text) => (/[Â-ô]/.test(text) ? decodeURIComponent(escape(text)) : text)),
  onText(
    "is base64",
    (text, { checks }) =>
      checks.some((check) => /base64/.test(Reflect.get(check, "format"))) ? text : fromBase64(text),
    { trust: "guess" },
  ),
];

/** Some letters become others, as `ß` becomes `SS`, and that is no change of case alone. */
function inCase(text: string, changed: string): string {
  return changed.toLowerCase() === text.toLowerCase() && changed.toUpperCase() === text.toUpperCase() ? changed : text;
}

const nearValue: Operator = (value, { values, members }) => {
  if (typeof value !== "string") return;
  const meant = likelyMeant(value, values);
  if (meant !== undefined) return { to: meant, says: `is close to the allowed \`${visibly(meant)}\``, weight: 1.25 };
  const name = likelyMeant(value.replace(/^\w+(\.|::)(?=\w+$)/, ""), [...members.keys()]);
  return name === undefined
    ? undefined
    : { to: members.get(name), says: "is one of the enum's names, and the schema takes its values" };
};

const withZeros: Operator = (value, { checks }) => {
  const lengths = checks.map((check) =>
    check.kind === "size" && check.min === check.max
      ? check.min
      : /\{(\d+)\}/.exec(String(Reflect.get(check, "pattern")))?.[1],
  );
  const length = Number(lengths.find(Boolean));
  if (typeof value !== "string" || !/^[1-9]\d*$/.test(value) || !(length - value.length <= 3)) return;
  const says = "may have lost its leading zeros, as it does when it is stored as a number";
  return { to: value.padStart(length, "0"), says, code: `value.padStart(${length}, "0")` };
};

/** `change` is given the text without its padding and line breaks. */
function base64(format: string, change: (text: string) => string): Operator {
  return onText(`does not have the letters and padding of ${format}`, (text, { checks }) =>
    checks.some((check) => check.kind === "format" && check.format === format)
      ? change(text.replace(/[\r\n]|=+$/g, ""))
      : text,
  );
}

export const SPELLING: Operator[] = [
  onText("is not in lower case", (text) => inCase(text, text.toLowerCase()), {
    ...method("toLowerCase", "Lower the case first"),
    trust: "guess",
  }),
  onText("is not in capitals", (text) => inCase(text, text.toUpperCase()), {
    ...method("toUpperCase", "Raise the case first"),
    trust: "guess",
  }),
  nearValue,
  withZeros,
  slip(
    "has a space where a `+` was, as happens in a query string",
    /^ (?=\d)|(?<=^\S+) (?=\S*(@|=$)|\d\d:?\d\d$)/g,
    "+",
  ),
  onText(
    "has separators between its digits",
    (text) =>
      /^([A-Z]{0,2}[\d\s()+.-]{4,40}|[A-Z]{2}\d\d[A-Z\d ]{4,40})$/.test(text) && /\d{3}/.test(text)
        ? text.replace(/[\s().-]/g, "")
        : text,
    { code: 'value.replace(/[\\s().-]/g, "")' },
  ),
  slip("starts with `00` in place of `+`", /^00(?=[1-9]\d{6})/, "+"),
  slip("ends with a stray mark", /(?<=\w)[.,;/]$/, "", { trust: "guess", weight: 1 }),
  slip("has a dot or an `@` too many", /(?<=^\S+)\.(?=[.@])|@(?=@)/g, "", { trust: "guess" }),
  slip("has a comma in place of a dot", /(?<=@[\w.-]+),(?=\w+$)/, "."),
  slip("has no hyphens", /^(\w{8})(\w{4})(\w{4})(\w{4})(\w{12})$/, "$1-$2-$3-$4-$5"),
  slip("has spaces in place of hyphens", /(?<=^[\w ]+) (?=\w)/g, "-", { trust: "guess", weight: 1 }),
  slip("does not start with a scheme such as `https://`", /^(\/\/)?(?=[\w-]+(\.[\w-]+)+(:\d+)?($|[/?]))/, "https://"),
  onText("has a `#`, `?` or `/` in its password, which ends the host too early", (text) =>
    text.replace(
      /^([\w+.-]+:\/\/[^/@:]*:)([^@]*)@/,
      (_, start, password) => `${start}${password.replace(/[#?/]/g, encodeURIComponent)}@`,
    ),
  ),
  base64("base64url", (text) => text.replaceAll("+", "-").replaceAll("/", "_")),
  base64("base64", (text) =>
    text
      .replaceAll("-", "+")
      .replaceAll("_", "/")
      .padEnd(Math.ceil(text.length / 4) * 4, "="),
  ),
];
