import { environmentNotice } from "../source/create-env";
import { reachable } from "../source/names";
import { SourceError } from "../source/parse";
import { type FilePlan, schemaId } from "../source/plan";
import { resolveModule } from "../source/resolve";
import type { CompiledFile } from "./module";
import type { Module, Program, ProgramSchema } from "./program";

function schemasOf(plan: FilePlan, fileIndex: number): ProgramSchema[] {
  const idOf = new Map(plan.candidates.map(({ binding, id }) => [binding, schemaId(fileIndex, plan.name, id)]));
  const helpers = new Map(plan.steps.flatMap((step) => step.declares.map((name) => [name, step.uses] as const)));
  const schemas = new Set(plan.candidates.flatMap((candidate) => (candidate.likely ? [candidate.binding] : [])));
  const inlines = plan.candidates.filter(({ inline }) => inline);
  return plan.candidates.map((candidate) => {
    const { label, line, range, binding, likely, rank, holder, wrapper, written, mentions, inline } = candidate;
    // A schema is also used through a helper function; what other schemas use, they report themselves.
    const used = reachable(candidate.uses, (name) => (schemas.has(name) ? [] : (helpers.get(name) ?? [])));
    const built = inlines.filter((other) => other.inline?.step.declares.some((name) => used.has(name)));
    const parts = [...used, ...candidate.contains, ...built.map((other) => other.binding)];
    const environment = inline?.environment;
    return {
      id: schemaId(fileIndex, plan.name, candidate.id),
      ...{ label, line, range, binding, likely, rank, holder, wrapper, written, mentions },
      file: plan.name,
      inline: inline !== undefined,
      needs: inline?.needs,
      isUncertain: inline?.isUncertain,
      factory: inline?.factory,
      environment: environment && { dropsEmpty: environment.dropsEmpty, notice: environmentNotice(environment) },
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
  const byName = new Map(plans.map((plan) => [nameOf(plan), plan]));
  const targets = new Map(
    plans.map((plan): [typeof plan, Module["targets"]] => [
      plan,
      plan instanceof SourceError
        ? []
        : plan.specifiers.map((specifier) => [specifier, resolveModule(specifier, plan, names)]),
    ]),
  );
  const importsOf = (plan: FilePlan | SourceError): (FilePlan | SourceError)[] =>
    (targets.get(plan) ?? []).flatMap(([, target]) => (target.kind === "file" && byName.get(target.name)) || []);
  const hasBroken = plans.some((plan) => plan instanceof SourceError);
  const brokenFrom = (plan: FilePlan | SourceError): SourceError | undefined =>
    hasBroken ? [...reachable([plan], importsOf)].find((needed) => needed instanceof SourceError) : undefined;

  const program: Program = { modules: [], schemas: [] };
  for (const [index, plan] of plans.entries()) {
    const broken = brokenFrom(plan);
    if (broken && (index === 0 || wantedSchema?.startsWith(`${nameOf(plan)}:`))) throw broken;
    if (broken || plan instanceof SourceError) continue;
    program.modules.push({ ...(await compile(plan)), targets: targets.get(plan) ?? [] });
    program.schemas.push(...schemasOf(plan, index));
  }
  return program;
}
