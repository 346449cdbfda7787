import type { ModuleStep } from "../../compile/program";
import { type Mention, SET_UP_CALL } from "../../source/mentions";
import { isSchema } from "../../zod/recognise";
import { findExport, findMember, findName, listExports, type Source } from "./find-export";
import { isReference, objectsIn, valueAt } from "./heap";
import type { Binding, ModuleState } from "./module-state";
import type { Realm } from "./realm";

// Works out what a statement could have changed had it run, from what its text mentions and what those names hold now.

/** A mention in the statement, or in code that the statement may call. */
export type Reached = Mention & { state: ModuleState; source: Source; rest: string[] };

export type Changes = {
  /** Each object, and whether code that we can see writes to it. If not, it is only handed to code that is missing. */
  objects: Map<object, boolean>;
  variables: Binding[];
  /** Writes to globals, to Zod and to a CommonJS module's exports. */
  outside: Reached[];
  reached: Reached[];
};

function heldBy(source: Source): unknown {
  if (source.kind === "variable") return source.state.peek(source.name);
  if (source.kind !== "commonjs") return undefined;
  return valueAt(source.state.commonJs.exports, source.name === "default" ? [] : [source.name]);
}

function stepsBehind(source: Source): ModuleStep[] {
  if (source.kind === "variable") return source.state.stepsDeclaring(source.name);
  return source.kind === "commonjs" ? source.state.module.steps.filter(({ isAction }) => isAction) : [];
}

/** A whole namespace stands for each of its exports. */
function sourcesOf(realm: Realm, state: ModuleState, { name, path, key, use }: Mention): [Source, string[]][] {
  const [source, rest] = findMember(realm, state, name, path);
  if (source.kind !== "namespace") return [[source, rest]];
  const names = use === "call" && key !== undefined ? [key] : listExports(realm, source.state).names;
  return names.flatMap((member): [Source, string[]][] => {
    const found = findExport(realm, source.state, member);
    return found ? [[found, []]] : [];
  });
}

function reachFrom(realm: Realm, start: ModuleState, step: ModuleStep): { reached: Reached[]; writes: boolean } {
  const reached: Reached[] = [];
  const followed = new Map<ModuleStep, boolean>([[step, false]]);
  let writes = step.writes === "now";
  const visit = (state: ModuleState, mention: Mention): void => {
    for (const [source, rest] of sourcesOf(realm, state, mention)) {
      reached.push({ ...mention, state, source, rest });
      if (!("state" in source) || mention.use === "read") continue;
      const value = valueAt(heldBy(source), rest);
      const hasFailed = source.kind === "variable" && source.state.failed.has(source.name);
      const isCalled = mention.use === "call" || mention.use === "write";
      const hasCode =
        typeof value === "function" || (isCalled && isReference(value) && !isSchema(value) && !Array.isArray(value));
      if (!(hasFailed ? isCalled || mention.use === "pass" : hasCode && mention.use !== "zod")) continue;
      const deferred = mention.deferred || (!isCalled && !step.isAction);
      for (const next of stepsBehind(source)) {
        if (followed.has(next) && (deferred || !followed.get(next))) continue;
        followed.set(next, deferred);
        writes ||= !deferred && (hasFailed ? mention.use === "write" : next.writes !== undefined);
        // A failed statement's own effects are known already. What is new is a change through the names it declares.
        const inner = next.mentions.filter(
          ({ use }) => !hasFailed || next.kind === "function" || use === "alias" || use === "members" || use === "call",
        );
        for (const item of inner)
          visit(source.state, {
            ...item,
            deferred: deferred || (hasFailed && item.deferred),
            use: hasFailed && item.use === "alias" && mention.use === "pass" ? "pass" : item.use,
          });
      }
    }
  };
  for (const mention of step.mentions) visit(start, mention);
  return { reached, writes };
}

/** Whether the function that receives a value is here, and changes what it is given. */
function receiverWrites(realm: Realm, { state, receiver = "" }: Reached): boolean {
  return stepsBehind(findName(realm, state, receiver)).some(({ writes, kind }) => writes && kind === "function");
}

function isCollection(value: unknown): boolean {
  return Array.isArray(value) || value instanceof Map || value instanceof Set || value instanceof RegExp;
}

export function possibleChanges(realm: Realm, state: ModuleState, step: ModuleStep): Changes {
  const { reached, writes } = reachFrom(realm, state, step);
  const changes: Changes = { objects: new Map(), variables: [], outside: [], reached };
  const suspect = (objects: Iterable<object>, written: boolean): void => {
    for (const object of objects) {
      const isInert = !written && (typeof object === "function" || object instanceof RegExp);
      if (!Object.isFrozen(object) && !isInert)
        changes.objects.set(object, written || changes.objects.get(object) === true);
    }
  };
  for (const item of reached) {
    const { source, use, deferred, key } = item;
    const steps = stepsBehind(source);
    const value = valueAt(heldBy(source), item.rest);
    const isOutside =
      source.kind === "zod" || (source.kind === "variable" && steps.length === 0) || value === globalThis;
    if (isOutside && (use === "write" || use === "assign")) changes.outside.push(item);
    else if (use === "assign" && source.kind === "variable") changes.variables.push(source);
    // A package keeps what it is told where we cannot see it.
    const setsUpPackage = step.isAction && !deferred && use === "call" && SET_UP_CALL.test(key ?? item.name);
    if (setsUpPackage && "state" in source && source.state.module.library)
      changes.variables.push({ state: source.state, name: source.kind === "variable" ? source.name : "module" });
    if (isOutside || !isReference(value) || isSchema(value)) continue;
    const isChangedIndirectly = writes && !deferred;
    const inside = (): object[] => [...objectsIn(value)];
    // Without a known key the write may be to a member of the object.
    if (use === "write") suspect(key === undefined ? inside() : [value], true);
    else if (steps.some(({ kind }) => kind === "readonly")) continue;
    else if (use === "pass" && (isChangedIndirectly || receiverWrites(realm, item)))
      suspect(
        inside().filter((object) => typeof object !== "function"),
        true,
      );
    else if (use === "pass" && !deferred) suspect(inside(), false);
    else if (!isChangedIndirectly || use === "zod" || use === "read") continue;
    else if (use === "members" || (use === "call" && isCollection(value))) suspect(inside().slice(1), true);
    else if (typeof value !== "function" || key !== undefined) suspect(inside(), true);
    // A function that another function made may share hidden state with those made along with it.
    if (use === "call" && isChangedIndirectly && source.kind === "variable" && !isCollection(value)) {
      const made = steps.filter(({ kind }) => kind === undefined).flatMap(({ declares }) => declares);
      changes.variables.push(...made.map((name) => ({ state: source.state, name })));
    }
  }
  return changes;
}
