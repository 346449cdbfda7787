import type { Case } from "../../engine/case";
import type { EngineHost } from "../../engine/host";
import { evaluationOf, type Plans, plansOf, withSandbox } from "../../engine/run-case";
import { callAt, changeOfEveryCall, codeChange, type FoundCall, nameNode } from "../../hints/edits/code-edits";
import { type Fix, previewOf, type TextChange, textToChange, withChange } from "../../hints/edits/edits";
import type { Place } from "../../report/verdict/replies";
import type { Provider } from "../../snippet/snippet";
import { rangeOf } from "../../source/ast";
import type { Path } from "../../text/path";
import { positionAt } from "../../text/position";
import { type Broken, brokenRules } from "./broken-rules";
import { nullableKeys, recordAsList } from "./edits";
import { RULES } from "./rules";
import type { RuleFix, Scope, Source } from "./rules/rule";

export type ProviderIssue = Omit<Scope, "byOnZod3"> & {
  path: Path;
  text: string;
  place?: Place & { line: number };
  fix?: Fix;
};

/** `sources` are all that the provider's rules rest on. */
export type ProviderReport = { issues: ProviderIssue[]; sources: Source[] };

const MAX_ISSUES = 100;
const MAX_FIXES = 12;

function findCall(plans: Plans, places: Place[], pattern: string): FoundCall | undefined {
  return places.map((place) => callAt(plans, place, pattern)).find(Boolean);
}

function changeFor(fix: RuleFix, issue: Broken, plans: Plans): TextChange | undefined {
  const { places, around, optionalKeys } = issue;
  if (fix.length === 2) {
    const isPartial = fix[1] === "nullableKeys";
    const found = isPartial ? findCall(plans, around, "partial") : findCall(plans, places, "record|partialRecord");
    const edits = found && (isPartial ? nullableKeys(found, [...new Set(optionalKeys)]) : recordAsList(found));
    return found && edits?.length ? { file: found.file, edits } : undefined;
  }
  const [, op, text, target] = fix;
  // Only for a whole number is "more than 0" the same as "at least 1".
  if (/^(min|max)\(/.test(text) && !findCall(plans, places, "int(32)?")) return undefined;
  // The bounds of a date would become bounds on the length of a text.
  if (target === "date" && findCall(plans, places, "min|max")) return undefined;
  // One rule can be broken by several calls, such as a minimum and a maximum.
  return (op === "remove" ? changeOfEveryCall : codeChange)(plans, places, { op, text, target });
}

/** Checks the case's schema against a provider's rules. A fix is offered only if it ends its issue and breaks no other rule. */
export function checkProvider(host: EngineHost, subject: Case, provider: Provider): Promise<ProviderReport> {
  return withSandbox(host, async (sandbox) => {
    const { snippet } = subject;
    const traced = await evaluationOf(host, sandbox, subject, true);
    const broken = await brokenRules(host, traced, provider);
    const { schemas, selected } = await traced.inspect();
    const plans = plansOf(snippet);
    const fixFor = async (issue: Broken): Promise<Fix | undefined> => {
      for (const fix of issue.rule.fixes ?? []) {
        const change = changeFor(fix, issue, plans);
        if (!change) continue;
        const after = await evaluationOf(host, sandbox, { ...subject, snippet: withChange(snippet, 0, change) })
          .then((evaluation) => brokenRules(host, evaluation, provider))
          .catch(() => undefined);
        // A fix may move the other issues, as wrapping the schema or a record's values does.
        const isOld = ({ rule, key }: Broken): boolean =>
          broken.some(
            (old) => old !== issue && old.rule === rule && (old.key === key || old.key.startsWith(issue.key)),
          );
        if (after?.every(isOld))
          return { ...change, label: fix[0], preview: previewOf(textToChange(snippet, 0, change), change.edits) };
      }
      return undefined;
    };
    const placeOf = ({ rule: { calls }, places, around }: Broken): ProviderIssue["place"] => {
      const blamed = calls && findCall(plans, [...places, ...around], calls);
      const { file, range } = blamed
        ? { file: blamed.plan.name, range: rangeOf(nameNode(blamed.call)) }
        : (places[0] ?? around[0] ?? schemas.find(({ id }) => id === selected) ?? {});
      const text = snippet.files.find(({ name }) => name === file)?.text ?? "";
      return file && range ? { file, range, line: positionAt(text, range.start).line } : undefined;
    };
    const issues: ProviderIssue[] = [];
    for (const issue of broken.slice(0, MAX_ISSUES)) {
      const { path, text, rule, by } = issue;
      const fix = issues.length < MAX_FIXES ? await fixFor(issue) : undefined;
      issues.push({ path, text, source: rule.source, by, use: rule.use, place: placeOf(issue), fix });
    }
    return { issues, sources: [...new Set(RULES[provider].map(({ source }) => source))] };
  });
}
