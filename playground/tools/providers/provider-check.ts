import { array, object, string } from "zod/mini";
import type { Case } from "../../engine/case";
import type { Evaluation } from "../../engine/evaluation";
import type { EngineHost } from "../../engine/host";
import { evaluationOf, plansOf, sandboxSide, withSandbox } from "../../engine/run-case";
import { changeOfEveryCall, codeChange } from "../../hints/edits/code-edits";
import { type Fix, previewOf, textToChange, withChange } from "../../hints/edits/edits";
import type { Place } from "../../report/verdict/replies";
import { place } from "../../report/verdict/replies";
import type { Provider } from "../../snippet/snippet";
import type { Path } from "../../text/path";
import { positionAt } from "../../text/position";
import { RULES, type Rule, type Source } from "./rules";
import type { answer } from "./sandbox";
import { partsOf } from "./walk-json-schema";

export type ProviderIssue = { path: Path; text: string; source: Source; place?: Place & { line: number }; fix?: Fix };

/** `sources` are all that the provider's rules rest on. */
export type ProviderReport = { issues: ProviderIssue[]; sources: Source[] };

type Broken = { rule: Rule; path: Path; key: string; text: string };

const MAX_ISSUES = 100;
const MAX_FIXES = 12;

const placesOfParts = sandboxSide<typeof answer>("providers", array(object({ path: string(), places: array(place) })));

async function brokenRules(evaluation: Evaluation, provider: Provider): Promise<Broken[]> {
  const { problem } = await evaluation.inspect();
  if (problem) throw new Error(problem.message);
  const input = await evaluation.jsonSchema({ io: "input" });
  // The helpers of these two describe a Zod 4 schema by its output.
  const byOutput = /openai|anthropic/.test(provider) && input?.target === "draft-2020-12";
  const exported = byOutput ? await evaluation.jsonSchema({ io: "output" }) : input;
  if (!exported?.text) throw new Error(exported?.notes[0]?.text ?? "There is no JSON Schema to check.");
  const found = partsOf(JSON.parse(exported.text)).flatMap((part) =>
    RULES[provider].flatMap((rule) => {
      const text = rule.check(part);
      return text ? [[`${part.key} ${text}`, { rule, path: part.path, key: part.key, text }] as const] : [];
    }),
  );
  return [...new Map(found).values()];
}

/** Checks the case's JSON Schema against a provider's rules. A fix is offered only if it ends its issue and breaks no other rule. */
export function checkProvider(host: EngineHost, subject: Case, provider: Provider): Promise<ProviderReport> {
  return withSandbox(host, async (sandbox) => {
    const { snippet } = subject;
    const traced = await evaluationOf(host, sandbox, subject, true);
    const broken = await brokenRules(traced, provider);
    const { schemas, selected = "" } = await traced.inspect();
    const parts = broken.length > 0 ? await placesOfParts(host, traced, { schema: selected }) : [];
    const plans = plansOf(snippet);
    const fixFor = async (issue: Broken, places: Place[]): Promise<Fix | undefined> => {
      for (const [label, op, text, target] of issue.rule.fixes ?? []) {
        // One rule can be broken by several calls, such as a minimum and a maximum.
        const change = (op === "remove" ? changeOfEveryCall : codeChange)(plans, places, { op, text, target });
        // Only for a whole number is "more than 0" the same as "at least 1".
        if (
          !change ||
          (/^(min|max)\(/.test(text) && !codeChange(plans, places, { op: "rename", text: "int", target: "int(32)?" }))
        )
          continue;
        const evaluation = await evaluationOf(host, sandbox, {
          ...subject,
          snippet: withChange(snippet, 0, change),
        }).catch(() => undefined);
        const after = evaluation && (await brokenRules(evaluation, provider).catch(() => undefined));
        const isOld = ({ rule, key }: Broken): boolean =>
          broken.some((old) => old !== issue && old.rule === rule && (old.key === key || issue.key === ""));
        if (after?.every(isOld))
          return { ...change, label, preview: previewOf(textToChange(snippet, 0, change), change.edits) };
      }
      return undefined;
    };
    const issues: ProviderIssue[] = [];
    for (const issue of broken.slice(0, MAX_ISSUES)) {
      const places = parts.filter(({ path }) => path === issue.key).flatMap((part) => part.places);
      const { file, range } = places[0] ?? schemas.find(({ id }) => id === selected) ?? {};
      const text = snippet.files.find(({ name }) => name === file)?.text ?? "";
      const at = file && range ? { file, range, line: positionAt(text, range.start).line } : undefined;
      issues.push({
        path: issue.path,
        text: issue.text,
        source: issue.rule.source,
        place: at,
        fix: issues.length < MAX_FIXES ? await fixFor(issue, places) : undefined,
      });
    }
    return { issues, sources: [...new Set(RULES[provider].map(({ source }) => source))] };
  });
}
