import { reachable } from "../source/names";
import { SourceError } from "../source/parse";
import { type FilePlan, schemaId } from "../source/plan";
import { resolveModule } from "../source/resolve";
import type { CompiledFile } from "./module";
import type { Program, ProgramSchema } from "./program";

function schemasOf(plan: FilePlan, fileIndex: number): ProgramSchema[] {
  const idOf = new Map(plan.candidates.map(({ binding, id }) => [binding, schemaId(fileIndex, plan.name, id)]));
  const helpers = new Map(plan.steps.flatMap((step) => step.declares.map((name) => [name, step.uses] as const)));
  const likely = new Set(plan.candidates.flatMap((candidate) => (candidate.likely ? [candidate.binding] : [])));
  return plan.candidates.map((candidate) => {
    // A schema is also used through a helper function; what other schemas use, they report themselves.
    const used = reachable(candidate.uses, (name) => (likely.has(name) ? [] : (helpers.get(name) ?? [])));
    const built = plan.candidates.filter(({ inline }) => inline?.step.declares.some((name) => used.has(name)));
    const parts = [...used, ...candidate.contains, ...built.map(({ binding }) => binding)];
    return {
      id: schemaId(fileIndex, plan.name, candidate.id),
      label: candidate.label,
      file: plan.name,
      line: candidate.line,
      range: candidate.range,
      binding: candidate.binding,
      inline: candidate.inline !== undefined,
      likely: candidate.likely,
      rank: candidate.rank,
      uses: parts.flatMap((name) => (name === candidate.binding ? [] : (idOf.get(name) ?? []))),
    };
  });
}

/** Joins the files into a program. A broken file stops it only if the entry, or the chosen schema, needs that file. */
export async function linkProgram(
  plans: (FilePlan | SourceError)[],
  wantedSchema: string | undefined,
  compile: (plan: FilePlan) => Promise<CompiledFile>,
): Promise<Program> {
  const nameOf = (plan: FilePlan | SourceError): string => (plan instanceof SourceError ? plan.file : plan.name);
  const names = plans.map(nameOf);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated !== undefined) throw new SourceError(`Two files are called ${repeated}. Rename one.`, repeated);
  const targetsOf = (plan: FilePlan): Program["modules"][number]["targets"] =>
    plan.specifiers.map((specifier) => [specifier, resolveModule(specifier, plan, names)]);
  const importsOf = (plan: FilePlan | SourceError): (FilePlan | SourceError)[] =>
    plan instanceof SourceError
      ? []
      : targetsOf(plan).flatMap(([, target]) =>
          plans.filter((other) => target.kind === "file" && nameOf(other) === target.name),
        );
  const brokenFrom = (plan: FilePlan | SourceError): SourceError | undefined =>
    [...reachable([plan], importsOf)].find((needed) => needed instanceof SourceError);

  const program: Program = { modules: [], schemas: [] };
  for (const [index, plan] of plans.entries()) {
    const broken = brokenFrom(plan);
    if (broken && (index === 0 || wantedSchema?.startsWith(`${nameOf(plan)}:`))) throw broken;
    if (broken || plan instanceof SourceError) continue;
    program.modules.push({ ...(await compile(plan)), targets: targetsOf(plan) });
    program.schemas.push(...schemasOf(plan, index));
  }
  return program;
}
