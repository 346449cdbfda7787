import { readFileSync } from "node:fs";
import { load } from "js-yaml";
import type { Facts } from "./gather-facts";
import type { Option } from "./plain-signatures";

const OPTIONS_FILE = "content/options.yaml";

/** `of` are the names that it holds for, without what stands before their last dot. `parsing` stands for all that parse. */
export type OptionText = { of?: string[]; text: string; default?: string };

export type OptionTexts = Record<string, OptionText[]>;

export function readOptionTexts(): OptionTexts {
  return load(readFileSync(OPTIONS_FILE, "utf8")) as OptionTexts;
}

/** The first of an option's texts that holds for this name. */
export function textFor(
  texts: OptionTexts,
  { name, options }: Pick<Facts, "name" | "options">,
  option: Option,
): OptionText | undefined {
  const parses = options.some((one) => one.name === "reportInput");
  const names = [name.replace(/^.*\./, ""), ...(parses ? ["parsing"] : [])];
  return texts[option.name]?.find(({ of }) => !of || of.some((one) => names.includes(one)));
}

/** Options without a sentence or a default, and sentences without an option. */
export function optionFaults(texts: OptionTexts, allFacts: Facts[]): string[] {
  const used = new Set<OptionText | undefined>();
  const missing = allFacts.flatMap((facts) =>
    facts.options.flatMap((option) => {
      const found = textFor(texts, facts, option);
      used.add(found);
      const lack = !found?.text ? "a sentence" : !option.isRequired && !found.default ? "a default" : undefined;
      return lack ? `${OPTIONS_FILE}: the option ${option.name} of ${facts.name} needs ${lack}.` : [];
    }),
  );
  const unused = Object.entries(texts).flatMap(([name, list]) =>
    list.flatMap((one) =>
      used.has(one) ? [] : `${OPTIONS_FILE}: nothing has the option ${name} that "${one.text}" describes.`,
    ),
  );
  return [...missing, ...unused];
}
