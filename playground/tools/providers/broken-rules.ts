import { array, number, object, enum as oneOf, string } from "zod/mini";
import type { Evaluation } from "../../engine/evaluation";
import type { EngineHost } from "../../engine/host";
import { sandboxSide } from "../../engine/run-case";
import { type Place, place } from "../../report/verdict/replies";
import type { Provider } from "../../snippet/snippet";
import type { Path } from "../../text/path";
import { RULES } from "./rules";
import type { Rule } from "./rules/rule";
import type { answer, ZodPart } from "./sandbox";
import { TRAITS } from "./sandbox/traits";
import { isNullable, partsOf } from "./walk-json-schema";

/** `places` are the calls that built the part, and `around` those that built the object which has it as a key. */
export type Broken = {
  rule: Rule;
  by: string;
  path: Path;
  key: string;
  text: string;
  places: Place[];
  around: Place[];
  /** The keys of that object which may be absent but not null. */
  optionalKeys: string[];
};

const zodPart = object({ key: string(), kind: string(), traits: array(oneOf(TRAITS)), places: array(place) });
const zodPartsOf = sandboxSide<typeof answer>("providers", object({ major: number(), parts: array(zodPart) }));

/** The last key of a path such as `lines[].sku`. */
const LAST_KEY = /(^|\.)[\w$]+$|\["(?:[^"\\]|\\.)*"\]$/;

export async function brokenRules(host: EngineHost, evaluation: Evaluation, provider: Provider): Promise<Broken[]> {
  const { problem, selected = "" } = await evaluation.inspect();
  if (problem) throw new Error(problem.message);
  const input = await evaluation.jsonSchema({ io: "input" });
  // The helpers of these two describe a Zod 4 schema by its output.
  const io = /openai|anthropic/.test(provider) && input?.target === "draft-2020-12" ? "output" : "input";
  const exported = await evaluation.jsonSchema({ io });
  if (!exported?.text) throw new Error(exported?.notes[0]?.text ?? "There is no JSON Schema to check.");
  const { major, parts } = await zodPartsOf(host, evaluation, { schema: selected, io });
  const byKey = new Map<string, ZodPart[]>();
  for (const part of parts) byKey.set(part.key, [...(byKey.get(part.key) ?? []), part]);
  const placesAt = (key: string): Place[] => (byKey.get(key) ?? []).flatMap(({ places }) => places);
  const all = partsOf(JSON.parse(exported.text));
  const optionalKeys = new Map<string, string[]>();
  for (const { key, path } of all.filter(({ isOptional, resolved }) => isOptional && !isNullable(resolved))) {
    const owner = key.replace(LAST_KEY, "");
    optionalKeys.set(owner, [...(optionalKeys.get(owner) ?? []), String(path.at(-1))]);
  }
  const found = new Map<string, Broken>();
  for (const part of all) {
    const { path, key } = part;
    const owner = key.replace(LAST_KEY, "");
    for (const rule of RULES[provider]) {
      const text = rule.check({ ...part, all, major, zod: byKey.get(key) ?? [] });
      if (text)
        found.set(`${key} ${text}`, {
          rule,
          by: (major === 3 && rule.byOnZod3) || rule.by,
          path,
          key,
          text,
          places: placesAt(key),
          around: placesAt(owner),
          optionalKeys: optionalKeys.get(owner) ?? [],
        });
    }
  }
  return [...found.values()];
}
