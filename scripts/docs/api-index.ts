import * as z from "zod";
import * as mini from "zod/mini";
import { anchorOf } from "../../site/example/example-data";
import { docsPages, examplesOf, type Page } from "./pages";
import { type Entry, entryUrl, isReferenceFile, referenceEntries } from "./reference-entries";

export type ApiUse = { page: Page; example: string; title: string };

/** Everything in `zod` that is called rather than constructed, as it is written: `z.string`, `z.iso.date`. */
export function exportedFunctions(): string[] {
  const namesIn = (library: object, prefix: string): string[] =>
    Object.entries(library).flatMap(([name, value]) =>
      typeof value === "function" && !/^[_$]?[A-Z]/.test(name) ? `${prefix}${name}` : [],
    );
  return [...namesIn(z, "z."), ...namesIn(z.iso, "z.iso."), ...namesIn(z.coerce, "z.coerce.")];
}

function schemaMethods(): Set<string> {
  const samples = [
    z.string(),
    z.number(),
    z.object({}),
    z.array(z.any()),
    z.tuple([]),
    z.enum(["a"]),
    z.set(z.any()),
    z.file(),
    z.function(),
  ];
  const names = new Set<string>();
  for (const sample of samples) {
    for (let owner: object = sample; owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
      for (const name of Object.getOwnPropertyNames(owner))
        if (typeof Reflect.get(sample, name) === "function") names.add(`.${name}`);
    }
  }
  // These are far more often called on strings and arrays than on schemas.
  for (const name of [
    ".includes",
    ".startsWith",
    ".endsWith",
    ".toLowerCase",
    ".toUpperCase",
    ".apply",
    ".constructor",
  ])
    names.delete(name);
  return names;
}

/** For each function and method of Zod, the examples outside the reference that call it, in the order of the pages. */
export function apiUses(): Map<string, ApiUse[]> {
  const known = new Set([...exportedFunctions(), ...Object.keys(mini).map((name) => `z.${name}`), ...schemaMethods()]);
  const uses = new Map<string, ApiUse[]>();
  for (const page of docsPages().filter(({ file }) => !isReferenceFile(file))) {
    for (const { id, title = id, variants, layout } of examplesOf(page)) {
      const current = layout === "compare" ? variants.slice(1) : variants;
      const code = current
        .flatMap(({ snippet }) => snippet.files.map(({ text }) => text.replace(/\/\/.*/g, "")))
        .join("\n");
      const called = code.matchAll(
        /(\bz\s*(?:\.iso|\.coerce)?|\b[A-Z]{4}\b|\bPromise)?\s*(\.\w+)(?=\(|<[^()\n=;]*>\()/g,
      );
      const names = new Set(Array.from(called, ([, owner = "", member]) => owner.replace(/\s/g, "") + member));
      // An example may give one of its own classes or objects a method of the same name.
      const isOwn = (name: string): boolean =>
        new RegExp(`^\\s+${name.slice(1)}\\(.*\\{$|"\\]\\${name}\\(`, "m").test(code);
      for (const name of names)
        if (known.has(name) && !(name.startsWith(".") && isOwn(name)))
          uses.set(name, [...(uses.get(name) ?? []), { page, example: anchorOf(id), title }]);
    }
  }
  return new Map([...uses].sort(([a], [b]) => a.localeCompare(b, "en")));
}

/** The first example on each of the pages that say most about a name, lessons before guides. */
function bestUses(name: string, uses: ApiUse[], count: number): ApiUse[] {
  const mentions = (page: ApiUse["page"]): number => page.text.split(`\`${name}(`).length - 1;
  const isTitled = new RegExp(`\\b${name.split(".").at(-1)}(s|ments)?\\b`, "i");
  const weight = ({ page }: ApiUse): number =>
    (isTitled.test(page.title) ? 200 : 0) +
    10 * Math.min(mentions(page), 9) +
    Math.min(uses.filter((use) => use.page === page).length, 9) +
    (page.file.includes("(learn)") ? 100 : 0);
  const firstOnPage = uses.filter((use, index) => uses.findIndex(({ page }) => page === use.page) === index);
  return firstOnPage.sort((a, b) => weight(b) - weight(a)).slice(0, count);
}

/** Every name, linked to its reference entry and then to the lessons that use it. */
export function apiIndexMarkdown(): string {
  const uses = apiUses();
  const entries = referenceEntries();
  const item = (entry: Entry): string => {
    const lessons = bestUses(entry.name, uses.get(entry.name) ?? [], 3)
      .map(({ page, example }) => `[${page.title}](${page.url}#${example})`)
      .join(", ");
    return `- [\`${entry.label}\`](${entryUrl(entry)})${lessons && `: ${lessons}`}`;
  };
  const isFunction = ({ label }: Entry): boolean => /^z\..*\(\)$/.test(label);
  const lists = {
    Functions: entries.filter(isFunction),
    Methods: entries.filter(({ name }) => name.startsWith(".")),
    "Types, classes and values": entries.filter((entry) => !isFunction(entry) && !entry.name.startsWith(".")),
  };
  return Object.entries(lists)
    .map(([title, list]) => `## ${title}\n\n${list.map(item).join("\n")}`)
    .join("\n\n");
}
