import type { ModuleStep, ProgramSchema } from "../../compile/program";
import type { Problem, RunNotice } from "../../report/verdict/replies";
import type { Mention } from "../../source/mentions";
import { isInstallable } from "../../source/node-built-ins";
import { listOf } from "../../text/words";
import { type Absent, findMember, listExports, targetOf } from "./find-export";
import type { ModuleState } from "./module-state";
import type { Realm } from "./realm";

// Follows the text of a schema through every name it mentions, since a run stops at the first that is missing.

type Needs = { absent: (Absent & { name: string })[]; variables: Set<string>; states: Set<ModuleState> };

function needsOf(realm: Realm, schema: ProgramSchema): Needs {
  const needs: Needs = { absent: [], variables: new Set(), states: new Set() };
  const seen = new Set<ModuleStep>();
  const start = realm.states.get(schema.file);
  const queue: [ModuleState, Mention[]][] = start ? [[start, schema.mentions]] : [];
  for (const [state, mentions] of queue) {
    needs.states.add(state);
    for (const { name, path, use, key } of mentions) {
      if (name === "process" && path[0] === "env" && use !== "write") needs.variables.add(path[1] ?? "");
      const [source] = findMember(realm, state, name, key === undefined ? path : [...path, key]);
      const absent =
        source.kind === "absent"
          ? source.from
          : source.kind === "namespace"
            ? listExports(realm, source.state).missing
            : [];
      if (realm.provided.has(name)) continue;
      needs.absent.push(...absent.map((item) => ({ ...item, name })));
      for (const step of source.kind === "variable" ? source.state.stepsDeclaring(source.name) : []) {
        if (!seen.has(step) && "state" in source) queue.push([source.state, step.mentions]);
        seen.add(step);
      }
    }
  }
  return needs;
}

/** Adds to a `blocked` problem the other modules that the schema would ask for next. */
export function withAllMissing(realm: Realm, schema: ProgramSchema, problem: Problem): Problem {
  if (!problem.missing?.fillable) return problem;
  const others = new Map<string, Needs["absent"]>();
  for (const item of needsOf(realm, schema).absent) {
    const { specifier } = item;
    if (specifier !== problem.missing.specifier) others.set(specifier, [...(others.get(specifier) ?? []), item]);
  }
  const unnamed = [...others].filter(([specifier]) => !problem.message.includes(`"${specifier}"`));
  const described = unnamed.map(
    ([specifier, items]) => `${listOf([...new Set(items.map(({ name }) => name))].slice(0, 4))} from "${specifier}"`,
  );
  return {
    ...problem,
    message:
      described.length > 0 ? `${problem.message} The schema also needs ${described.join("; ")}.` : problem.message,
    alsoMissing: [...others.values()].flatMap(([item]) =>
      item
        ? {
            name: item.name,
            specifier: item.specifier,
            importer: item.importer.name,
            fillable: true,
            installable: isInstallable(item.specifier),
          }
        : [],
    ),
  };
}

/** Names the variables that the schema reads and `process.env` lacks. */
export function unsetVariables(realm: Realm, schema: ProgramSchema): RunNotice[] {
  if (!realm.program.modules.some(({ undeclared }) => undeclared.includes("process"))) return [];
  const isEmpty = Object.keys(realm.program.env ?? {}).length === 0;
  const unset = [...needsOf(realm, schema).variables].filter((name) =>
    name ? !Object.hasOwn(realm.env, name) : isEmpty,
  );
  const names = unset.filter(Boolean).slice(0, 5);
  const state = isEmpty ? "is empty here" : "holds only what was set";
  const effect = names.length > 0 ? `, so the schema was built without ${listOf(names)}` : ", and the schema reads it";
  return unset.length > 0 ? [{ kind: "environment", text: `process.env ${state}${effect}.`, names }] : [];
}

/** What was assumed in building this schema. */
export function assumptionsOf(realm: Realm, schema: ProgramSchema): string[] {
  const guesses = [...realm.states.values()].flatMap(({ module }) =>
    module.targets.flatMap(([specifier]) => {
      const target = targetOf(module, specifier);
      const isGuess = target.kind === "file" && target.guessed && realm.states.has(target.name);
      return isGuess ? `"${specifier}" is taken to be ${target.name}, going by its name alone.` : [];
    }),
  );
  const wrapper = realm.program.schemas.find(
    ({ wrapper: name, uses, file, binding }) =>
      name && uses.includes(schema.id) && realm.states.get(file)?.failed.has(binding),
  );
  return [
    ...new Set(guesses),
    ...(schema.environment ? [schema.environment.notice] : []),
    ...(wrapper
      ? [
          `This schema is passed to ${wrapper.wrapper}() on line ${wrapper.line}, which could not run. Anything that the call adds is not checked.`,
        ]
      : []),
  ];
}
