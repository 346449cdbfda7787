import type { EngineHost } from "../engine/host";
import type { Input, Snippet } from "../snippet/snippet";
import { sharingPlans } from "../source/plan";
import { type Comparison, isBreaking } from "../tools/diff/difference";
import { summaryOf } from "../tools/diff/summary";
import { type ToolResult, toolsOn } from "../tools/registry";
import type { DiffedSchema, DiffOptions, DiffResult, Progress } from "./api";
import { type ChangedModule, changedModules } from "./changed-modules";
import { withHost } from "./host";
import { type Loaded, loadSnippet } from "./load-snippet";
import { checkedDiffOptions } from "./options";
import { hostFor } from "./run";

type Change = ToolResult<"diffModules">["changes"][number];
type Sides = [before?: Loaded, after?: Loaded];

const NO_CODE: Snippet = { files: [], inputs: [] };

function statusOf({ problems, differences, isSame, tried }: Comparison): DiffedSchema["status"] {
  if (problems || (tried === 0 && !isSame)) return "notCompared";
  return differences.length > 0 ? "changed" : isSame ? "same" : "noDifference";
}

function describe(
  { name, line, onlyIn, comparison }: Change,
  file: string,
  inputs: Input[],
  hasRecords: (input: number) => boolean,
): DiffedSchema {
  const about = { name, file, line };
  if (!comparison) {
    const [status, summary] =
      onlyIn === "before"
        ? (["removed", "It was removed, or is no longer exported."] as const)
        : (["added", "It is new."] as const);
    return { ...about, status, summary, breaking: status === "removed", tried: 0, differences: [], notes: [] };
  }
  const { differences, problems = {}, tried, unlisted } = comparison;
  const unread = inputs.flatMap((input, index) =>
    comparison.problems || comparison.inputs[index]?.before || hasRecords(index)
      ? []
      : `${input.name} could not be read, so it was not tried.`,
  );
  const { before, after } = problems;
  const causes = before === after ? [before] : [before && `Old: ${before}`, after && `New: ${after}`];
  return {
    ...{ ...about, status: statusOf(comparison), summary: summaryOf(comparison), tried },
    breaking: differences.some(isBreaking),
    differences: differences.map(({ kind, path, input, text, before, after, own, records, encodes }) => ({
      kind,
      path,
      input,
      text,
      before,
      after,
      inputName: inputs[own ?? -1]?.name,
      records,
      encodes,
    })),
    notes: [
      ...causes,
      ...comparison.notes,
      ...unread,
      unlisted > 0 && `Only the first ${differences.length} are listed.`,
    ].filter((note) => typeof note === "string"),
  };
}

class Differ {
  readonly notices = new Set<string>();

  constructor(
    private readonly host: EngineHost,
    private readonly options: DiffOptions,
    private readonly progress: Progress,
  ) {}

  async compare(
    [before, after]: Sides,
    file: string,
    label: string,
    only = this.options.schema,
  ): Promise<DiffedSchema[]> {
    const [oldHost, newHost] = [before ?? after, after ?? before].map((loaded) =>
      hostFor(this.host, loaded as Loaded),
    ) as [EngineHost, EngineHost];
    const inputs = after?.hasInputs ? after.snippet.inputs : [];
    const snippets: [Snippet, Snippet] = [before?.snippet ?? NO_CODE, after?.snippet ?? NO_CODE];
    const request = { snippets, inputs, only, onlyChanged: "base" in this.options };
    const { changes, notices } = await toolsOn(newHost).diffModules(oldHost, request, (name) =>
      this.progress(`${label}: ${name}`),
    );
    // Passing without having tried the traffic would be a wrong answer.
    for (const { wrongPath } of changes.flatMap(({ comparison }) => comparison?.inputs ?? []))
      if (wrongPath) throw new Error(wrongPath);
    const hasRecords = (index: number): boolean =>
      changes.some(({ comparison }) => comparison?.inputs[index]?.hasRecords);
    const ofFiles =
      changes.length > 0
        ? [
            ...snippets.flatMap(({ files }) => files.map(({ note }) => note)),
            ...(after?.notices.map(({ text }) => text) ?? []),
            ...inputs.map(({ large }, index) => (hasRecords(index) ? undefined : large?.refusal)),
          ]
        : [];
    for (const notice of [...notices, ...ofFiles]) if (notice) this.notices.add(notice);
    return changes.map((change) => describe(change, file, inputs, hasRecords));
  }

  async load({ file, disks, oldZod }: ChangedModule): Promise<Sides> {
    const { zod, env, provide, runWithout } = this.options;
    const on = async (side: 0 | 1): Promise<Loaded | undefined> =>
      disks[side] &&
      loadSnippet({ file, env, provide, runWithout, zod: zod ?? (side === 0 ? oldZod : undefined) }, disks[side]);
    return [await on(0), await on(1)];
  }

  async sinceCommit(base: string, paths: string[]): Promise<DiffedSchema[]> {
    this.progress("Looking for changed schemas");
    const found = new Map<string, ChangedModule>();
    for (const path of paths) for (const module of await changedModules(path, base)) found.set(module.file, module);
    let schemas: DiffedSchema[] = [];
    for (const [index, module] of [...found.values()].entries()) {
      const label = `${index + 1} of ${found.size}, ${module.file}`;
      this.progress(label);
      schemas.push(...(await this.compare(await this.load(module), module.file, label)));
    }
    // A schema that left one file and came to one other has moved, and is compared with what it was.
    const only = (status: string, name: string): DiffedSchema | undefined => {
      const [first, second] = schemas.filter((schema) => schema.status === status && schema.name === name);
      return second || name === "default" ? undefined : first;
    };
    for (const { name } of schemas.filter(({ status }) => status === "removed")) {
      const [gone, come] = [only("removed", name), only("added", name)];
      if (!gone || !come) continue;
      const [[before], [, after]] = [
        await this.load(found.get(gone.file) as ChangedModule),
        await this.load(found.get(come.file) as ChangedModule),
      ];
      const [moved = { ...come, status: "same" as const, summary: "The schemas are the same." }] = await this.compare(
        [before, after],
        come.file,
        come.file,
        name,
      );
      schemas = schemas.flatMap((schema) =>
        schema === gone
          ? []
          : schema === come
            ? { ...moved, notes: [`It moved from ${gone.file}.`, ...moved.notes] }
            : schema,
      );
    }
    return schemas;
  }
}

export async function runDiff(given: unknown, progress: Progress = () => undefined): Promise<DiffResult> {
  const options = checkedDiffOptions(given);
  const compare = async (host: EngineHost): Promise<DiffResult> => {
    const differ = new Differ(host, options, progress);
    if ("base" in options)
      return { schemas: await differ.sinceCommit(options.base, options.paths ?? ["."]), notices: [...differ.notices] };
    const { before, after, inputs, schema, ...settings } = options;
    const sides: Sides = [
      await loadSnippet({ ...settings, file: before }),
      await loadSnippet({ ...settings, file: after, inputs, isReadAgain: true }),
    ];
    const schemas = await differ.compare(sides, after, after);
    if (schemas.length === 0) throw new Error(`Neither file has a schema${schema ? ` called ${schema}` : ""}.`);
    return { schemas, notices: [...differ.notices] };
  };
  return sharingPlans(() => withHost(compare));
}
