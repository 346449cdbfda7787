import type { EngineHost } from "../../engine/host";
import { type Plans, plansOf } from "../../engine/run-case";
import type { Input, Snippet } from "../../snippet/snippet";
import { schemaId } from "../../source/plan";
import { notCompared, type Options } from "./compare";
import type { Comparison } from "./difference";
import { haveSameSurroundings, type Loaded, type Program, Programs } from "./programs";
import type { Traffic } from "./replay";
import { codeOf, comesFromZod, isSameCode } from "./schema-code";
import type { Pair } from "./side";

export type ModulesRequest = {
  /** A module that exists on one side only has no files on the other. */
  snippets: Pair<Snippet>;
  inputs?: Input[];
  /** Only the schema of this name. */
  only?: string;
  /** Only exported schemas, and of those only the ones whose code or surroundings differ. */
  onlyChanged?: boolean;
};

/** Without `comparison`, the schema is on one side only. */
export type SchemaChange = { name: string; line?: number; onlyIn?: "before" | "after"; comparison?: Comparison };

/** The ids of what may be a module's schemas, by the names that others know them by. */
type Named = Map<string, string>;

function exportsOf(plans: Plans, index: number): Named {
  const plan = plans[index];
  const named = plan?.candidates.filter(({ holder, inline }) => holder !== "options" && !inline) ?? [];
  const entries = named.flatMap(({ id, binding }): [string, string][] => {
    const names =
      plan?.format === "commonjs" && !id.startsWith("@")
        ? [id]
        : (plan?.exports ?? []).flatMap((item) =>
            item.kind === "local" && item.local === binding ? item.exported : [],
          );
    return names.map((name) => [name, schemaId(index, plan?.name ?? "", id)]);
  });
  return new Map(entries);
}

/** A file that is named on the command line need not export anything, or may only pass on what others export. */
function namesToCompare({ plans, schemas }: Loaded, only: string | undefined): Named {
  const isSchema = ([, id]: [string, string]): boolean => schemas.some((listed) => listed.id === id);
  const topLevel = schemas.flatMap(({ id, holder }): [string, string][] =>
    /[@:]/.test(id) || holder === "options" ? [] : [[id, id]],
  );
  const exported = [...exportsOf(plans, 0)].filter(isSchema);
  const passedOn = plans.flatMap((_, index) => [...exportsOf(plans, index)]).filter(isSchema);
  if (only)
    return new Map(
      [...passedOn, ...schemas.map(({ id }): [string, string] => [id, id]), ...exported].filter(
        ([name]) => name === only,
      ),
    );
  return new Map([exported, topLevel, passedOn].find((list) => list.length > 0));
}

/** The exports that may behave differently, going by the text alone. Undefined if a side cannot be parsed. */
function changedExports(snippets: Pair<Snippet>): Set<string> | undefined {
  const [before, after] = snippets.map(plansOf) as Pair<Plans>;
  if (before.includes(undefined) || after.includes(undefined)) return undefined;
  const [old, now] = [exportsOf(before, 0), exportsOf(after, 0)];
  const isSettled = haveSameSurroundings(
    snippets.map((snippet) => ({ snippet, version: snippet.zod })) as Pair<Program>,
  );
  const isUnchanged = (name: string): boolean => {
    const [was, is] = [old.get(name), now.get(name)];
    return isSettled && was !== undefined && is !== undefined && isSameCode([codeOf(before, was), codeOf(after, is)]);
  };
  return new Set([...old.keys(), ...now.keys()].filter((name) => !isUnchanged(name)));
}

/** Real traffic is for one schema, so each input's records go only to the schemas that know the most of their keys. */
async function trafficByName(
  programs: Programs,
  inputs: Input[],
  named: Named,
): Promise<Map<string, (Traffic | undefined)[]>> {
  const all = new Map<string, (Traffic | undefined)[]>();
  for (const [name, id] of inputs.length > 0 ? named : []) all.set(name, await programs.trafficIn(inputs, id));
  const keysKnown = (traffic: Traffic | undefined): number =>
    traffic?.plan.spots.find(({ path }) => path === traffic.plan.at)?.known ?? 0;
  const best = inputs.map((_, index) =>
    Math.max(0, ...Array.from(all.values(), (traffic) => keysKnown(traffic[index]))),
  );
  for (const [name, traffic] of all)
    all.set(
      name,
      traffic.map((one, index) => (keysKnown(one) === best[index] ? one : undefined)),
    );
  return all;
}

async function changesIn(
  programs: Programs,
  { inputs = [], only, onlyChanged }: ModulesRequest,
  changed: Set<string> | undefined,
  progress?: (name: string) => unknown,
): Promise<SchemaChange[]> {
  const { sides } = programs;
  const progressOf =
    (name: string): Options["progress"] =>
    (share) =>
      void progress?.(`${name}, ${Math.floor(share * 100)}%`);
  const [old, now] = sides.map((side) =>
    onlyChanged ? exportsOf(side.plans, 0) : namesToCompare(side, only),
  ) as Pair<Named>;
  const listed = (side: 0 | 1, id: string | undefined): Loaded["schemas"][number] | undefined =>
    sides[side].schemas.find((schema) => schema.id === id);
  const isBroken = ({ evaluation, snippet, schemas, plans }: Loaded): boolean =>
    snippet.files.length > 0 &&
    (!evaluation || (schemas.length === 0 && plans.some((plan) => plan?.candidates.some(({ likely }) => likely))));
  const problems = {
    before: isBroken(sides[0]) ? sides[0].problem : undefined,
    after: isBroken(sides[1]) ? sides[1].problem : undefined,
  };
  const changes: SchemaChange[] = [];
  // Two files with no name in common are two versions of their main schemas.
  if (
    !onlyChanged &&
    !only &&
    ![...old.keys()].some((name) => now.has(name)) &&
    (old.size < 2 || now.size < 2 || problems.before || problems.after)
  ) {
    const name = [...new Set(sides.flatMap(({ selected }) => selected ?? []))].join(" → ") || "(no schema)";
    return [
      {
        name,
        line: listed(1, sides[1].selected)?.line,
        comparison: await programs.compare(await programs.read(inputs, 1), {
          traffic: await programs.trafficIn(inputs),
          progress: progressOf(name),
        }),
      },
    ];
  }
  const seeds = await programs.read(inputs, 1, only && now.get(only));
  const traffic = await trafficByName(programs, inputs, now);
  for (const name of new Set([...now.keys(), ...old.keys()])) {
    if (onlyChanged && (changed?.has(name) === false || (only && only !== name))) continue;
    const [was, is] = [old.get(name), now.get(name)];
    const [before, after] = [listed(0, was), listed(1, is)];
    const line = (after ?? before)?.line;
    const isLikely = sides.some(({ plans }) =>
      plans[0]?.candidates.some(({ id, likely }) => likely && (id === was || id === is)),
    );
    if (!before && !after && !(isLikely && (problems.before || problems.after))) continue;
    if (!before?.runs && !after?.runs && !comesFromZod(sides[0].plans, was) && !comesFromZod(sides[1].plans, is))
      continue;
    progress?.(name);
    if (problems.before || problems.after) changes.push({ name, line, comparison: notCompared(inputs, problems) });
    else if (was === undefined || is === undefined)
      changes.push({ name, line, onlyIn: was === undefined ? "after" : "before" });
    else
      changes.push({
        name,
        line,
        comparison: await programs.compare(
          seeds,
          { onlyWhereChanged: onlyChanged, traffic: traffic.get(name), progress: progressOf(name) },
          [was, is],
        ),
      });
  }
  return changes;
}

/**
 * Compares the schemas of two versions of a module, pairing them by name. Each version takes its packages from its own
 * host. `progress` gets the name of each schema as its turn comes.
 */
export async function diffModules(
  host: EngineHost,
  oldHost: EngineHost,
  request: ModulesRequest,
  progress?: (name: string) => unknown,
): Promise<{ changes: SchemaChange[]; notices: string[] }> {
  const changed = request.onlyChanged ? changedExports(request.snippets) : undefined;
  if (changed?.size === 0) return { changes: [], notices: [] };
  const [before, after] = request.snippets;
  return Programs.open([oldHost, host], [{ snippet: before }, { snippet: after }], async (programs) => {
    const changes = await changesIn(programs, request, changed, progress);
    return { changes, notices: changes.length > 0 ? programs.notices : [] };
  });
}
