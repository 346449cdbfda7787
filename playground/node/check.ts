import { type Case, caseOf } from "../engine/case";
import type { EngineHost } from "../engine/host";
import type { Report } from "../engine/run-report";
import type { Brief } from "../sandbox/protocol";
import { LIMITS } from "../snippet/limits";
import type { Provider } from "../snippet/snippet";
import { type Tools, toolsOn } from "../tools/registry";
import { DEFAULT_VERSION } from "../zod/versions";
import { additionsTo } from "./additions";
import type { Answer, CheckedProvider, CheckOptions, CheckResult, Progress } from "./api";
import { type DescribedInput, describeFix, describeInput } from "./describe-input";
import { followRecords } from "./follow-records";
import { withHost } from "./host";
import { type Loaded, loadSnippet } from "./load-snippet";
import { checkedOptions, OptionError } from "./options";
import { hostFor, runSnippet } from "./run";

/** `result` is the library's answer. The rest is what the command needs to print it and to watch its files. */
export type CheckRun = { result: CheckResult; inputs: DescribedInput[]; loaded: Loaded };

/** Why this version ran, as a clause. */
export function versionReason({ snippet: { zod }, zodSource, isProject }: Loaded, version: string): string {
  if (zodSource) return zod === version ? zodSource : `the nearest bundled version to ${zod}, which is ${zodSource}`;
  if (version !== DEFAULT_VERSION) return "since the code runs only on Zod 3";
  return `the default, since the ${isProject ? "project" : "snippet"} names none`;
}

async function checkProvider(tools: Tools, loaded: Loaded, subject: Case, name: Provider): Promise<CheckedProvider> {
  const { issues, sources } = await tools.checkProvider(subject, name);
  return {
    name,
    issues: issues.map(({ path, text, by, use, place, fix }) => ({
      ...{ path, message: text, by, use, file: loaded.paths.get(place?.file ?? ""), line: place?.line },
      fix: fix && describeFix(loaded, subject.input, fix),
    })),
    sources,
  };
}

/** The answers that are about the schema, and so the same for every input. */
async function schemaAnswers(
  tools: Tools,
  loaded: Loaded,
  report: Report,
  show: Answer[],
): Promise<Partial<CheckResult>> {
  const { version, outline, jsonSchema } = report;
  if (outline?.selected === undefined || outline.problem) return {};
  const { provider } = loaded.snippet;
  const exported = show.includes("json-schema") ? jsonSchema : undefined;
  return {
    provider: provider && (await checkProvider(tools, loaded, caseOf(loaded.snippet, report), provider)),
    // TypeScript takes a while to load, so only this answer does that.
    types: show.includes("types")
      ? await (await import("./infer-types")).inferTypes(loaded, version, outline.selected)
      : undefined,
    jsonSchema: exported?.text ? JSON.parse(exported.text) : undefined,
    jsonSchemaNotes: exported?.notes,
  };
}

/** Printing an output, or an error in every form, takes longer than the parse, so it is done only when wanted. */
function briefFor(show: Answer[], isForText: boolean): Brief | undefined {
  if (show.includes("flattened") || show.includes("json-schema")) return undefined;
  return isForText && !show.includes("output") ? "issues" : "output";
}

function isAboutSchema({ provider, show = [] }: CheckOptions): boolean {
  return provider !== undefined || show.includes("types") || show.includes("json-schema");
}

type How = {
  /** The result may leave out the output and all but the first issues, which the text does not print. */
  isForText?: boolean;
  /** It will be run again, on the same standard input. */
  isWatched?: boolean;
  progress?: Progress;
};

export async function runCheck(
  given: unknown,
  { isForText = false, isWatched = false, progress = () => undefined }: How = {},
): Promise<CheckRun> {
  const options = checkedOptions(given);
  const { inputs: listed = [], provider = options.provider } = "snippet" in options ? options.snippet : options;
  if (listed.length === 0 && !isAboutSchema({ ...options, provider }))
    throw new OptionError("inputs", "needs at least one input to check against the schema.");
  const { show = [], timeout = LIMITS.runMs / 1000 } = options;
  const limitMs = timeout * 1000;
  const work = async (bare: EngineHost): Promise<CheckRun> => {
    const loaded = await loadSnippet({ ...options, isReadAgain: isWatched });
    const watchFor = followRecords(loaded, progress, options.failures);
    const host = hostFor(bare, loaded);
    const tools = toolsOn(host);
    const reports = await runSnippet(loaded.snippet, host, { limitMs, brief: briefFor(show, isForText) }, (index) => ({
      watch: watchFor(index),
    }));
    const [first] = reports as [Report];
    // With no input there is no result, unless one is needed to say why the schema does not run.
    const isSchemaBroken = !first.outline || first.outline.problem !== undefined;
    const inputs: DescribedInput[] = [];
    const shown = loaded.hasInputs || isSchemaBroken ? reports : [];
    for (const [index, additions] of (await additionsTo(shown, loaded.snippet, tools)).entries()) {
      const report = shown[index] as Report;
      const { explanation, errors, records } = report.result;
      let described = describeInput(loaded, index, report, additions);
      if (records) {
        const { withRecords, aboutSavedRecords } = await import("./describe-records");
        described = await withRecords(host, loaded, index, report, described, limitMs);
        if (options.failures) described.checked.notices.push(...aboutSavedRecords(records, options.failures));
      } else if (options.failures)
        described.checked.notices.push(`It holds no records, so none went to ${options.failures}.`);
      if (errors && show.includes("flattened")) described.checked.flattened = JSON.parse(errors.flattened);
      if (explanation?.disagreement && show.includes("json-schema"))
        described.checked.notices.push(explanation.disagreement);
      inputs.push(described);
    }
    const result: CheckResult = {
      zod: first.version,
      zodReason: versionReason(loaded, first.version),
      schema: first.outline?.selected,
      results: inputs.map(({ checked }) => checked),
      ...(await schemaAnswers(tools, loaded, first, show)),
    };
    return { result, inputs, loaded };
  };
  return withHost(work, { startsEarly: true });
}
