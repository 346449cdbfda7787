import type { Reading, Span } from "../reading";
import { checkDepth } from "../warnings";
import { pairSpan, pairsReading } from "./pairs";

export type Field = { name: string; value: string; span: Span };

/** A key's values, or the keys below it. `isList` if it was written with `[]` or with positions. */
type Branch = { leaves: Field[]; below: Map<string, Branch>; isList: boolean };

/** What stands before the query in an address, with or without its scheme and host. */
export const ADDRESS = /^\s*(?:(?:GET|POST|PUT|PATCH|DELETE) )?[^\s?=&]*\?/;

const newBranch = (): Branch => ({ leaves: [], below: new Map(), isList: false });

function add(root: Branch, keys: string[], field: Field): void {
  checkDepth(keys.length, field.span.range.start);
  let branch = root;
  for (const [index, written] of keys.entries()) {
    const isPosition = index > 0 && /^\d*$/.test(written);
    branch.isList = isPosition && (branch.isList || branch.below.size === 0);
    // `a[][b]=1&a[][c]=2` fills one element until a key comes again.
    const last = branch.below.get(String(branch.below.size - 1));
    const staysInLast = last && keys[index + 1] && !last.below.has(keys[index + 1] ?? "");
    const key = isPosition && written === "" ? String(branch.below.size - Number(Boolean(staysInLast))) : written;
    const next = branch.below.get(key) ?? newBranch();
    branch.below.set(key, next);
    branch = next;
  }
  branch.leaves.push(field);
}

function settle({ leaves, below, isList }: Branch): [unknown, Span] {
  const [only] = leaves;
  if (only && leaves.length === 1 && below.size === 0) return [only.value, only.span];
  const inner = [...below].map(([key, branch]): [string, unknown, Span] => [key, ...settle(branch)]);
  if (isList) inner.sort(([a], [b]) => Number(a) - Number(b));
  const members = [
    ...leaves.map(({ value, span }, index): [string, unknown, Span] => [String(index), value, span]),
    ...inner,
  ];
  const asList = isList || below.size === 0;
  const spans = new Map(members.map(([key, , span], index) => [asList ? String(index) : key, span]));
  const value = asList
    ? members.map(([, item]) => item)
    : Object.fromEntries(members.map(([key, item]) => [key, item]));
  return [value, { ...(members[0]?.[2] as Span), children: () => spans }];
}

/** A repeated key, or one that ends in `[]`, gives a list. Other brackets give two readings: as written, and nested. */
export function fieldReadings(label: string, text: string, fields: Field[], notices: string[]): Reading[] {
  const read = (nests: boolean, about: Partial<Reading>, ...more: string[]): Reading => {
    const root = newBranch();
    for (const field of fields) {
      const [, first, brackets] = (nests ? /^([^[]+)((?:\[[^[\]]*\])+)$/ : /^(.+)(\[\])$/).exec(field.name) ?? [];
      add(root, first && brackets ? [first, ...brackets.slice(1, -1).split("][")] : [field.name], field);
    }
    const settled = [...root.below].map(([key, branch]) => [key, settle(branch)] as const);
    const values = new Map(settled.map(([key, [value]]) => [key, value]));
    const spans = new Map(settled.map(([key, [, span]]) => [key, span]));
    return pairsReading({ label, format: "query", notices: [...notices, ...more], ...about }, text, values, spans);
  };
  if (!fields.some(({ name }) => /\[.+\]/.test(name))) return [read(false, {})];
  return [
    read(false, { variant: "flat" }, "Brackets in a key are kept as written, as URLSearchParams does."),
    read(
      true,
      { variant: "nested", label: `${label}, nested` },
      "Brackets in a key nest, as they do in Express, PHP and Rails.",
    ),
  ];
}

export function readQuery(text: string): Reading[] {
  const lead = (ADDRESS.exec(text) ?? /^\s*/.exec(text))?.[0] ?? "";
  const notices = new Set<string>();
  let query = text.slice(lead.length).trimEnd();
  // Only an address has a fragment. In a form's body, # is a character like any other.
  const fragment = lead.endsWith("?") ? query.indexOf("#") : -1;
  if (fragment >= 0 && /[=&]/.test(query.slice(fragment)))
    notices.add("What follows # is the address's fragment, which a server never gets. Write %23 for a # in a value.");
  if (fragment >= 0) query = query.slice(0, fragment);
  if (query.includes("+")) notices.add("In a query string, + is read as a space. Write %2B for a plus sign.");
  const fields = Array.from(query.matchAll(/[^&]+/g), ({ 0: pair, index }): Field => {
    const [[name, value] = ["", ""]] = new URLSearchParams(`&${pair}`);
    const start = lead.length + index;
    const keyLength = pair.includes("=") ? pair.indexOf("=") : pair.length;
    return { name, value, span: pairSpan(start, keyLength, start + keyLength + 1, start + pair.length) };
  });
  return fieldReadings("Query string", text, fields, [...notices]);
}
